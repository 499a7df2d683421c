import { type Calibration, POLARISATIONS } from "../../schemas/pattern.ts";
import { ratioSpread } from "../../src/analysis/paper/ratio.ts";
import { PATTERN_MAX_ZENITH_DEG, patternSpread } from "../../src/analysis/paper/summaries.ts";
import type { Warn } from "../../src/common/input.ts";
import type { Headline } from "../../src/common/stage.ts";
import { formatSpread, SYMBOLS } from "../../src/formats/headline.ts";
import { cellsOf } from "../../src/physics/cells.ts";

const NEEDS = {
  phi: "a phi flight",
  theta: "a theta-horizontal and a theta-vertical flight that cover the same angles",
};

/** The whole uncertainty, which leads the summary. */
export function patternHeadlines(calibration: Calibration, synthetic = false): Headline[] {
  const summary = patternSpread(calibration);
  if (!summary) return [];
  const cells = cellsOf(calibration);
  const parts = POLARISATIONS.filter((part) => cells[part]);
  const subject = parts.length === 1 ? `${SYMBOLS[parts[0]]} alone` : "|H|";
  const text = `${formatSpread(summary, 100, 1)} % of ${calibration.relative ? "the RELATIVE " : ""}${subject} (median over the sky to ${PATTERN_MAX_ZENITH_DEG}° and the band${synthetic ? "; SYNTHETIC" : ""})`;
  return [{ label: "Uncertainty of the pattern", text, first: true }];
}

export function ratioHeadlines(calibration: Calibration, levelKnown: boolean, warn: Warn): Headline[] {
  return POLARISATIONS.map((part) => {
    const label = `Measured/simulated ${SYMBOLS[part]}`;
    const usable = calibration.ratios.filter(({ component, limit }) => component === part && !limit);
    if (!cellsOf(calibration)[part]) {
      const message = `${SYMBOLS[part]} is not calibrated: pattern.csv holds it as simulated.`;
      warn({ message, remedy: `It needs ${NEEDS[part]}, with the signal above the background.` });
    }
    if (usable.length === 0) return { label, text: "not measured" };
    const note = levelKnown ? "" : "; it includes the gain that the simulation lacks";
    return { label, text: `${formatSpread(ratioSpread(usable), 1, 3)} (median, central 68 %${note})` };
  });
}
