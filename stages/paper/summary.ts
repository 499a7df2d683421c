import { type Shower, showerSchema } from "../../schemas/events.ts";
import { aboutSchema, combinedSchema } from "../../schemas/measurement.ts";
import { type Result, summarySchema } from "../../schemas/paper.ts";
import { skyMapParams, zenithLimitsParams } from "../../schemas/params.ts";
import { calibrationSchema, skyMapSchema } from "../../schemas/pattern.ts";
import { ratioSpread } from "../../src/analysis/paper/ratio.ts";
import {
  onPaperBudget,
  PATTERN_MAX_ZENITH_DEG,
  patternSpread,
  skySpread,
  uncertaintySpread,
} from "../../src/analysis/paper/summaries.ts";
import { list, object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { formatSpread, SYMBOLS } from "../../src/formats/headline.ts";
import { latexMacros, latexText } from "../../src/formats/latex.ts";
import type { Spread } from "../../src/numerics/statistics.ts";

/** JINST 12 (2017) T10005. Shown for comparison, and used in no calculation. */
const PUBLISHED = {
  uncertainty: { phi: "7.4 +0.9/−0.3 % (to 85°)", theta: "10.3 +2.8/−1.7 % (to 65°)" },
  ratio: { phi: "within 1 %, spread 12 %", theta: "within 5 %, spread 26 %" },
  fluence: "8.8 +2.1/−1.3 % (below 60°)",
  highestFluence: "14.2 %",
  eastWestEvPerM2: "100 → 112 eV/m²",
  totalEvPerM2: "141 → 156 eV/m²",
  energy: "7.96 → 8.54 MeV",
};

interface Entry extends Result {
  macros: Record<string, string>;
}

function spreadEntry(
  name: string,
  macro: string,
  summary: Spread | undefined,
  inPercent: boolean,
  published: string,
): Entry {
  if (!summary) return { name, ours: "not measured", published, macros: {} };
  const text = formatSpread(summary, inPercent ? 100 : 1, inPercent ? 1 : 3);
  const latex = `\\ensuremath{${text.replace(/ (\+.*)\/−(.*)/, "^{$1}_{-$2}")}${inPercent ? "\\,\\%" : ""}}`;
  return { name, ours: inPercent ? `${text} %` : text, published, macros: { [macro]: latex } };
}

function showerEntries({ id, strongest, simulated, calibrated }: Shower): Entry[] {
  const entry = (
    name: string,
    macro: string,
    values: (number | undefined)[],
    unit: string,
    published: string,
  ): Entry[] => {
    const [before, after] = values.map((value) => value && String(Number(value.toPrecision(3))));
    if (!before || !after) return [];
    return [
      {
        name: `${name}, simulated → calibrated (${id})`,
        ours: `${before} → ${after} ${unit}`,
        published,
        macros: { [`${macro}Simulated`]: before, [`${macro}Calibrated`]: after },
      },
    ];
  };
  const stations = [simulated, calibrated].map((one) => one?.stations.find((station) => station.id === strongest));
  return [
    ...entry(
      "Strongest station's east–west fluence",
      "EastWestFluence",
      stations.map((station) => station?.eastWestEvPerM2),
      "eV/m²",
      PUBLISHED.eastWestEvPerM2,
    ),
    ...entry(
      "Strongest station's total fluence",
      "TotalFluence",
      stations.map((station) => station?.totalEvPerM2),
      "eV/m²",
      PUBLISHED.totalEvPerM2,
    ),
    ...entry(
      "Radiation energy",
      "Energy",
      [simulated.fit?.energyMev, calibrated?.fit?.energyMev],
      "MeV",
      PUBLISHED.energy,
    ),
  ];
}

/** The headline numbers: beside the paper's for the report, and as LaTeX macros. */
export default defineStage({
  inputs: object(
    { about: aboutSchema, measured: combinedSchema },
    { calibration: calibrationSchema, sky: skyMapSchema, showers: list(showerSchema) },
  ),
  params: object({ summaries: zenithLimitsParams, sky_map: skyMapParams }),
  result: summarySchema,
  run({ inputs: { about, measured, calibration, sky, showers = [] }, params }) {
    const parts = [
      ["phi", "Phi"],
      ["theta", "Theta"],
    ] as const;
    const skyDeg = params.sky_map.summary_max_zenith_deg;
    const fluence = skySpread(onPaperBudget(sky?.points ?? []), skyDeg);
    const highest = fluence && (100 * fluence.highest).toFixed(1);
    const whole = calibration && patternSpread(calibration);
    const wholeName = `Uncertainty of the pattern, median over the sky to ${PATTERN_MAX_ZENITH_DEG}°`;
    const entries: Entry[] = [
      ...(whole ? [spreadEntry(wholeName, "PatternUncertainty", whole, true, "")] : []),
      ...parts.map(([part, macro]) => {
        const maxDeg = params.summaries[`${part}_max_zenith_deg`];
        const name = `Uncertainty of ${SYMBOLS[part]} by the paper's budget, median to ${maxDeg}°`;
        return spreadEntry(
          name,
          `${macro}Uncertainty`,
          uncertaintySpread(measured.bins, part, maxDeg),
          true,
          PUBLISHED.uncertainty[part],
        );
      }),
      ...parts.map(([part, macro]) => {
        const ratios = (calibration?.ratios ?? []).filter(({ component, limit }) => component === part && !limit);
        return spreadEntry(
          `Measured over simulated ${SYMBOLS[part]}`,
          `${macro}Ratio`,
          ratios.length > 0 ? ratioSpread(ratios) : undefined,
          false,
          PUBLISHED.ratio[part],
        );
      }),
      spreadEntry(
        `Uncertainty of √fluence by the paper's budget, median below ${skyDeg}°`,
        "FluenceUncertainty",
        fluence,
        true,
        PUBLISHED.fluence,
      ),
      ...(highest
        ? [
            {
              name: "Its highest value there",
              ours: `${highest} %`,
              published: PUBLISHED.highestFluence,
              macros: { HighestFluenceUncertainty: `${highest}\\,\\%` },
            },
          ]
        : []),
      ...showers.slice(0, 1).flatMap(showerEntries),
    ];
    const macros = {
      Title: latexText(about.title),
      DataKind: about.synthetic ? "synthetic" : "measured",
      GlobalUncertainty: `${(100 * measured.globalRel).toFixed(1)}\\,\\%`,
    };
    const text =
      (about.synthetic ? "% SYNTHETIC data.\n" : "") +
      latexMacros(Object.assign(macros, ...entries.map((entry) => entry.macros)));
    return {
      value: { results: entries.map(({ name, ours, published }) => ({ name, ours, published })) },
      files: { "tables/headlines.tex": text },
    };
  },
});
