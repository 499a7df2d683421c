// What the summary, the warnings and the report say of a reconstruction.

import type { SkyFailure, SkyLine, SkyLines } from "../../schemas/sky.ts";
import type { Notice } from "../../src/common/input.ts";
import type { Headline } from "../../src/common/stage.ts";
import { plural } from "../../src/common/text.ts";
import { formatPercent } from "../../src/formats/headline.ts";
import { extent, median } from "../../src/numerics/statistics.ts";

const byFrequency = (a: { frequencyMhz: number }, b: { frequencyMhz: number }): number =>
  a.frequencyMhz - b.frequencyMhz;

/** All tasks' lines, in order. */
export const joined = (tasks: SkyLines[]): SkyLines => ({
  lines: tasks.flatMap((task) => task.lines).sort(byFrequency),
  failures: tasks.flatMap((task) => task.failures).sort(byFrequency),
});

const linesText = (lines: { frequencyMhz: number }[]): string =>
  `${lines.map((line) => line.frequencyMhz).join(", ")} MHz`;

const CHECK_GEOMETRY =
  "Check the antenna's bearing and model, the site's coordinates, and each flight's dipole and clock_offset_s.";

const CAUSES: Record<SkyFailure["kind"], (size: number) => [cause: string, remedy: string]> = {
  "few-samples": (count) => [
    count === 0 ? "no flight has a dipole of known direction" : `${plural(count, "sample")} are too few`,
    count === 0
      ? "State each flight's dipole, and its heading_deg if the log has no attitude."
      : "Fly longer, or sweep faster.",
  ],
  "no-signal": () => [
    "the signal is below the background over most of the main lobe",
    "Send more power, or fly nearer.",
  ],
  "too-large": (wavelengths) => [
    `the antenna is ${wavelengths.toFixed(1)} wavelengths across, which is too many for the modes of a fit`,
    "Use the measured maps. Or raise sky.max_modes, if the flights resolve every lobe.",
  ],
  "too-near": (rangeM) => [
    `the flights come within ${rangeM.toFixed(1)} m, which is less than the antenna's size`,
    "Fly further out, and check the deck's units.",
  ],
  misfit: (errorRel) => [
    `the fit fails: it predicts the readings only to ${formatPercent(errorRel, 0)}`,
    CHECK_GEOMETRY,
  ],
  singular: () => ["the fit fails: its equations have no solution", CHECK_GEOMETRY],
};

/** Why a line has no fit, and what to do about it. */
export const causeOf = ({ kind, size }: Pick<SkyFailure, "kind" | "size">): [cause: string, remedy: string] =>
  CAUSES[kind](size);

/** One for each kind of failure. */
export function failureNotices({ lines, failures }: SkyLines): Notice[] {
  return [...new Set(failures.map(({ kind }) => kind))].map((kind) => {
    const own = failures.filter((failure) => failure.kind === kind);
    const [cause, remedy] = causeOf({ kind, size: extent(own.map(({ size }) => size))[0] });
    const outcome =
      lines.length > 0
        ? `the pattern at ${linesText(own)} is only carried over from other lines`
        : `method: sky gives no pattern at ${linesText(own)}`;
    return { message: `${outcome}, because ${cause}.`, remedy };
  });
}

export const whyNoPattern = (fits: SkyLines): string =>
  failureNotices(fits)
    .map(({ message }) => message)
    .join(" ");

const POOR_FACTOR = 2;
const MANY_WILD_REL = 0.05;

export function qualityNotices(lines: SkyLine[]): Notice[] {
  const poor = lines.filter(({ quality }) => quality.leftOutErrorRel > POOR_FACTOR * quality.statedErrorRel);
  const wild = lines.filter(({ quality }) => quality.wildRel > MANY_WILD_REL);
  const most = (some: SkyLine[], key: "leftOutErrorRel" | "wildRel"): string =>
    formatPercent(extent(some.map(({ quality }) => quality[key]))[1]);
  const notices = [
    poor.length > 0 && {
      message: `at ${linesText(poor)}, stretches of flight are predicted only to ${most(poor, "leftOutErrorRel")}, over twice what the stated uncertainties explain. The pattern's uncertainty is wider for it.`,
      remedy: `Look at the figure of the residuals. ${CHECK_GEOMETRY}`,
    },
    wild.length > 0 && {
      message: `at ${linesText(wild)}, up to ${most(wild, "wildRel")} of the readings are far from the fit, and have little or no say in it.`,
      remedy:
        "Look at the figure of the residuals: bursts in time are interference, and patches of sky are structure that the fit misses.",
    },
  ];
  return notices.filter((notice) => notice !== false);
}

export function fitHeadlines({ lines, failures }: SkyLines): Headline[] {
  const label = "Whole sky";
  if (lines.length === 0) return [{ label, text: "NOT RECONSTRUCTED: the warnings say why" }];
  const usual = (key: "leftOutErrorRel" | "modelErrorRel" | "statedErrorRel"): string =>
    formatPercent(median(lines.map(({ quality }) => quality[key])));
  const level = lines[0].absolute ? "" : "; RELATIVE, at the model's level";
  return [
    {
      label,
      text: `${lines.length} of ${plural(lines.length + failures.length, "line")} reconstructed${level}; phases rest mostly on the model`,
    },
    {
      label: "  left-out stretches",
      text: `predicted to ${usual("leftOutErrorRel")} (the model alone: ${usual("modelErrorRel")}; the stated noise: ${usual("statedErrorRel")})`,
    },
  ];
}
