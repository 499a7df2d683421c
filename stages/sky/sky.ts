import { type PlacedFlight, placedSchema } from "../../schemas/maps.ts";
import { binnedSchema } from "../../schemas/measurement.ts";
import { globalUncertaintiesParams, uncertaintiesParams } from "../../schemas/params.ts";
import { calibrationSchema, type Pattern, simulationSchema } from "../../schemas/pattern.ts";
import { type SkyLine, skyLinesSchema } from "../../schemas/sky.ts";
import { calibrationsRel } from "../../src/analysis/maps/budget.ts";
import { vectorAt } from "../../src/analysis/maps/place.ts";
import { PATTERN_MAX_ZENITH_DEG } from "../../src/analysis/paper/summaries.ts";
import { acrossBand, levelOver, sliceOf } from "../../src/analysis/sky/between-lines.ts";
import { calibrationOf } from "../../src/analysis/sky/calibration.ts";
import { flownOf, flownShares, NEAR_DEG } from "../../src/analysis/sky/coverage.ts";
import type { Warn } from "../../src/common/input.ts";
import { list, object } from "../../src/common/schema.ts";
import { defineStage, type Headline } from "../../src/common/stage.ts";
import { formatPercent, SYMBOLS } from "../../src/formats/headline.ts";
import { writeCsv } from "../../src/formats/write-csv.ts";
import { median } from "../../src/numerics/statistics.ts";
import { directionsOf } from "../../src/physics/pattern.ts";
import { missingReadOut, readOutSchema } from "../campaign/read-out.ts";
import { usableOf } from "./flights.ts";
import { failureNotices, fitHeadlines, joined, qualityNotices } from "./words.ts";

const WHOLE_SKY_REL = 0.9;
/** A model is seldom off by more than this factor, so a wrong unit or file is the likelier cause. */
const PLAUSIBLE_FACTOR = 2;

function warnOfUnused(flights: PlacedFlight[], planesUnused: boolean, warn: Warn): void {
  const usable: PlacedFlight[] = usableOf(flights);
  for (const { id, dipoleAxis } of usable.length > 0 ? flights.filter((flight) => !usable.includes(flight)) : []) {
    const cause =
      dipoleAxis.length === 0 ? "its dipole's direction is unknown" : "its sweeps are in plain dB, and others in dBm";
    warn({ message: `flight "${id}" is not in the pattern, because ${cause}.` });
  }
  if (!planesUnused) return;
  warn({
    message: "the pattern comes from the flights on free paths alone.",
    remedy: "Set method: sky to fit the paper's flights with them, or method: paper to use only those.",
  });
}

function coverageHeadline(model: Pattern, flown: Float64Array, warn: Warn): Headline {
  const shares = flownShares(model, flown, PATTERN_MAX_ZENITH_DEG);
  const [theta, phi] = shares.map((share) => formatPercent(share, 0));
  const text = `${SYMBOLS.theta} over ${theta} and ${SYMBOLS.phi} over ${phi} of the sky to ${PATTERN_MAX_ZENITH_DEG}°`;
  if (Math.min(...shares) < WHOLE_SKY_REL) {
    warn({
      message: `the flights fix only ${text}. Elsewhere the pattern rests on the model and on the rest of the sky, and is labelled "modelled".`,
      remedy: `Fly within ${NEAR_DEG}° of every direction, with the dipole at two headings and upright.`,
    });
  }
  return { label: "  measured", text };
}

const fitCsv = (lines: SkyLine[], levels: number[]): string =>
  writeCsv(lines, {
    frequency_mhz: (line) => line.frequencyMhz,
    samples: ({ quality }) => quality.residuals.length,
    modes: ({ quality }) => quality.modes,
    unknowns_fixed: ({ quality }) => quality.spent,
    level_over_model: (line) => (line.absolute ? levels[lines.indexOf(line)] : undefined),
    model_error_rel: ({ quality }) => quality.modelErrorRel,
    left_out_error_rel: ({ quality }) => quality.leftOutErrorRel,
    stated_error_rel: ({ quality }) => quality.statedErrorRel,
    unexplained_rel: ({ quality }) => quality.floorRel,
    wild_rel: ({ quality }) => quality.wildRel,
    band_factor: ({ quality }) => Math.sqrt(quality.widening),
  });

/** The lines' patterns as one calibration across the band. It has no cells if no line could be fitted. */
export default defineStage({
  inputs: object(
    {
      tasks: list(skyLinesSchema),
      flights: list(placedSchema),
      simulated: simulationSchema,
      antenna: readOutSchema,
    },
    { inPlanes: list(binnedSchema) },
  ),
  params: object({ uncertainties: uncertaintiesParams, global_uncertainties: globalUncertaintiesParams }),
  result: calibrationSchema,
  run({ inputs: { tasks, flights, inPlanes = [], simulated, antenna }, params, warn }) {
    const [fits, model] = [joined(tasks), simulated.pattern];
    const { lines } = fits;
    for (const notice of [...failureNotices(fits), ...qualityNotices(lines)]) warn(notice);
    if (lines.length === 0) {
      if (inPlanes.length > 0) warn({ message: "pattern.csv holds the result of the paper's method instead." });
      return { value: { ratios: [], factors: {}, pattern: model, cells: {} }, headlines: fitHeadlines(fits) };
    }
    warnOfUnused(
      flights,
      inPlanes.some(({ id }) => !flights.some((flight) => flight.id === id)),
      warn,
    );
    const [{ absolute }] = lines;
    const levels = lines.map((line) =>
      levelOver(sliceOf(model, model.frequenciesMhz.indexOf(line.frequencyMhz)), line.fieldM),
    );
    const levelKnown = absolute && !simulated.shapeOnly && missingReadOut(antenna).length === 0;
    if (levelKnown && Math.abs(Math.log(median(levels))) > Math.log(PLAUSIBLE_FACTOR)) {
      const remedy = "Check the transmitter's power and gain, the cable, attenuators, the amplifier and the model.";
      warn({ message: `the measured pattern is ${median(levels).toPrecision(3)} times the simulated one.`, remedy });
    }
    const probes = usableOf(flights).flatMap(({ timeS, positionM, dipoleAxis }) =>
      Array.from(timeS, (_, sample) => ({
        positionM: vectorAt(positionM, sample),
        dipole: vectorAt(dipoleAxis, sample),
      })),
    );
    const flown = flownOf(probes, directionsOf(model));
    const slices = acrossBand(model, lines, { modelKnown: !simulated.shapeOnly, measured: absolute });
    const globalRel = absolute ? calibrationsRel(params.uncertainties, params.global_uncertainties) : 0;
    const calibration = calibrationOf(
      model,
      slices,
      lines.map((line) => line.frequencyMhz),
      flown,
      globalRel,
    );
    return {
      value: { ...calibration, ...(!absolute && { relative: true }) },
      files: { "results/sky-fit.csv": fitCsv(lines, levels) },
      headlines: [...fitHeadlines(fits), coverageHeadline(model, flown, warn)],
    };
  },
});
