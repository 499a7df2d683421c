// What a build says about a far-field model: what was assumed, and how well the equivalent currents fit.

import { RADII_WAVELENGTHS, USABLE_FIT_REL } from "../../../src/analysis/far-field/currents.ts";
import type { FittedRadiator } from "../../../src/analysis/far-field/radiator.ts";
import type { Spectrum } from "../../../src/analysis/far-field/spectrum.ts";
import type { Warn } from "../../../src/common/input.ts";
import type { StageOutput } from "../../../src/common/stage.ts";
import type { FarFieldFormat } from "../../../src/formats/far-field/block.ts";
import { exact, writeCsv } from "../../../src/formats/write-csv.ts";
import { extent } from "../../../src/numerics/statistics.ts";
import { wavelengthM } from "../../../src/physics/constants.ts";
import type { Tuned } from "./blocks.ts";
import type { Level } from "./level.ts";
import { KEY, type Placement } from "./placement.ts";

export type Report = Required<Omit<StageOutput<never>, "value">>;

interface Model {
  format: FarFieldFormat;
  blocks: Tuned[];
  placements: Placement[];
  levels: Level[];
  spectrum: Spectrum;
  heightM: number;
  /** One for each line. */
  radiators: FittedRadiator[];
}

const GROUNDS = { soil: "with its soil", perfect: "with its perfect ground", none: "set over the site's soil" };
/** Between patterns that differ by more, interpolation errs by a few percent. */
const MAX_GAP_REL = 0.1;

/** Nearer to the soil, a horizontal dipole's impedance is far from that in free space. */
const LOW_WAVELENGTHS = 0.15;

const percent = (share: number): string => `${(100 * share).toPrecision(2)} %`;
const isUsable = (radiator: FittedRadiator): boolean => radiator.currents().errorRel <= USABLE_FIT_REL;
const linesOf = (radiators: FittedRadiator[]): string => `${radiators.map((one) => one.frequencyMhz).join(", ")} MHz`;

function warnOfDoubts(
  { blocks: [{ file }], placements, levels, spectrum, heightM, radiators }: Model,
  warn: Warn,
): void {
  const assumed = new Map(
    [...placements, ...levels].flatMap((one) => one.assumed).map(({ text, keys }) => [text, keys]),
  );
  for (const [text, keys] of assumed)
    warn({
      key: "antenna.model",
      message: `assumed of the far field: ${text}.`,
      remedy: `State ${keys.join(" and ")} under ${KEY}.`,
    });
  const low = radiators.filter(({ frequencyMhz }) => heightM < LOW_WAVELENGTHS * wavelengthM(frequencyMhz));
  if (placements[0].ground === "none" && low.length > 0) {
    const message = `at ${linesOf(low)}, the antenna stands below ${LOW_WAVELENGTHS} wavelengths, where the soil changes its currents. A far field in free space lacks that.`;
    warn({
      file,
      message,
      remedy: "Simulate it over the ground. The flights mend the magnitudes, but not the phases.",
    });
  }
  const unfitted = radiators.filter((radiator) => !isUsable(radiator));
  if (unfitted.length > 0) {
    warn({
      file,
      message: `at ${linesOf(unfitted)}, no currents within ${RADII_WAVELENGTHS.at(-1)} wavelengths of the reference point give this far field, so the drone is taken to be infinitely far away.`,
      remedy: `If the antenna is that large, fly beyond 2·size²/λ. If not, check reference_height_m and ${KEY}, and export finer angles.`,
    });
  }
  const bridged = radiators.filter(({ frequencyMhz }) => spectrum.gapRel(frequencyMhz) > MAX_GAP_REL);
  if (bridged.length > 0) {
    const message = `at ${linesOf(bridged)}, the far field is interpolated between patterns that differ by over ${percent(MAX_GAP_REL)}.`;
    warn({ file, message, remedy: "Export it at the transmitter's lines." });
  }
}

function fitText(radiators: FittedRadiator[]): string {
  const fits = radiators.filter(isUsable).map((radiator) => radiator.currents());
  if (fits.length === 0) return "none fit: the far field stands in at every range";
  const [errorRel, radiusM] = (["errorRel", "radiusM"] as const).map((key) => extent(fits.map((fit) => fit[key]))[1]);
  const lines = fits.length < radiators.length ? `, at ${fits.length} of ${radiators.length} lines` : "";
  return `miss the far field by at most ${percent(errorRel)} rms, within ${radiusM.toPrecision(2)} m${lines}`;
}

export function reportOf(model: Model, warn: Warn): Report {
  const { format, blocks, placements, levels, radiators } = model;
  warnOfDoubts(model, warn);
  const { basis } = levels.find((level) => level.basis === "shape") ?? levels[0];
  const level =
    basis === "shape"
      ? "its shape only"
      : blocks[0].quantity === "vel"
        ? "read-out included"
        : `level from its ${basis}`;
  const csv = writeCsv(radiators, {
    frequency_mhz: ({ frequencyMhz }) => exact(frequencyMhz),
    in_file: ({ frequencyMhz }) => blocks.some((block) => block.frequencyMhz === frequencyMhz),
    radius_m: (radiator) => radiator.currents().radiusM,
    dipoles: (radiator) => radiator.currents().dipoles.length,
    fit_error_rel: (radiator) => radiator.currents().errorRel,
    used: isUsable,
  });
  return {
    files: { "results/equivalent-currents.csv": csv },
    headlines: [
      { label: "Model", text: `${format.name}, ${GROUNDS[placements[0].ground]}, ${level}` },
      { label: "Equivalent currents", text: fitText(radiators) },
    ],
  };
}
