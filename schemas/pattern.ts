// What `simulate`, `ratio` and `propagate` hand on.
import { BOOLEAN, FLOATS, type Infer, list, NUMBER, NUMBERS, object, STRING, titled } from "../src/common/schema.ts";

/** Real and imaginary parts in metres, interleaved, by frequency, then zenith, then azimuth. */
export const patternSchema = titled(
  "Pattern",
  object({ frequenciesMhz: NUMBERS, zenithsDeg: NUMBERS, azimuthsDeg: NUMBERS, theta: NUMBERS, phi: NUMBERS }),
);

const byLineRangeZenith = list(list(NUMBERS));

/** |H| as a flight would measure it. Zenith angles are negative on a plane's far side, and the first inverse range is zero. */
export const setupSchema = object({
  frequenciesMhz: NUMBERS,
  inverseRangesPerM: NUMBERS,
  zenithsDeg: NUMBERS,
  velM: object({ phi: byLineRangeZenith, "theta-horizontal": byLineRangeZenith, "theta-vertical": byLineRangeZenith }),
});

/** `backend` is "builtin", "far-field", or nec2c with its version. With `shapeOnly`, the level says nothing. */
export const simulationSchema = titled(
  "Simulation",
  object({ pattern: patternSchema, setup: setupSchema, backend: STRING }, { shapeOnly: BOOLEAN }),
);

export const POLARISATIONS = ["phi", "theta"] as const;
export const polarisationSchema = { enum: POLARISATIONS } as const;

const ratioSchema = object(
  {
    component: polarisationSchema,
    frequencyMhz: NUMBER,
    zenithDeg: NUMBER,
    measuredM: NUMBER,
    simulatedM: NUMBER,
    ratio: NUMBER,
    uncertaintyRel: NUMBER,
    limit: BOOLEAN,
  },
  {
    /** `uncertaintyRel` is the paper's budget, and this the whole one. */
    wholeRel: NUMBER,
    farSide: NUMBER,
  },
);

const factorSchema = object({
  ratio: NUMBER,
  uncertaintyRel: NUMBER,
  basis: { enum: ["measured", "bridged", "held"] },
});

/** The ratio with the paper's budget, by the pattern's frequency and zenith. Absent for a component without ratios. */
const factorsSchema = object({}, { phi: list(list(factorSchema)), theta: list(list(factorSchema)) });

/**
 * What a magnitude rests on: flights in that direction on that comb line, a ratio interpolated across a gap or held
 * beyond the last bin, or the model, for a direction or a frequency that was not flown.
 */
export const BASES = ["measured", "bridged", "held", "modelled"] as const;

/** For each of the pattern's points, in its order: the magnitude's whole uncertainty, and an index into `BASES`. */
const cellsSchema = object({ uncertaintiesM: FLOATS, bases: FLOATS });

export const calibrationSchema = titled(
  "Calibration",
  object(
    { ratios: list(ratioSchema), pattern: patternSchema, factors: factorsSchema },
    {
      /** A component that is absent is not calibrated. A study's own stage may give only factors: use `cellsOf`. */
      cells: object({}, { phi: cellsSchema, theta: cellsSchema }),
      /** The level is arbitrary at each frequency, so nothing is in metres. */
      relative: BOOLEAN,
      // Under another method, for comparison.
      paperRatios: list(ratioSchema),
      paperFactors: factorsSchema,
    },
  ),
);

const skyPointSchema = object(
  { zenithDeg: NUMBER, azimuthDeg: NUMBER, calibrationRel: NUMBER, groundRel: NUMBER, totalRel: NUMBER, held: BOOLEAN },
  // The total by the paper's budget, where the pattern has one.
  { paperRel: NUMBER },
);

export const skyMapSchema = titled("SkyMap", object({ points: list(skyPointSchema) }));

export type Pattern = Infer<typeof patternSchema>;
export type Setup = Infer<typeof setupSchema>;
export type Polarisation = Infer<typeof polarisationSchema>;
export type Ratio = Infer<typeof ratioSchema>;
export type Factor = Infer<typeof factorSchema>;
export type Basis = (typeof BASES)[number];
export type Cells = Infer<typeof cellsSchema>;
export type Calibration = Infer<typeof calibrationSchema>;
export type SkyPoint = Infer<typeof skyPointSchema>;
