// What the stages for flights on any path hand on. Long series are typed arrays, with one entry for each sample,
// or with several in a row where a comment says so.
import {
  BOOLEAN,
  FLOATS,
  type Infer,
  list,
  NUMBER,
  NUMBERS,
  object,
  positive,
  quantity,
  STRING,
  titled,
} from "../src/common/schema.ts";
import { dipoleSchema } from "./flight.ts";

const counts = { type: "object", additionalProperties: NUMBER } as const;

/** A flight's samples in the antenna's frame, from its reference point. */
export const placedSchema = titled(
  "PlacedFlight",
  object(
    {
      id: STRING,
      frequenciesMhz: NUMBERS,
      /** The transmitter is calibrated and the receiver reads dBm, so `signal` is in m². */
      absolute: BOOLEAN,
      timeS: FLOATS,
      /** x, y and z of the transmitter, and of its velocity. */
      positionM: FLOATS,
      velocityMPerS: FLOATS,
      /** The drone's yaw, pitch and roll, and x, y and z of its dipole. Both are empty where that is not known. */
      attitudeDeg: FLOATS,
      dipoleAxis: FLOATS,
      /**
       * For each line: (P − B)·R², scaled as in eq. 2.5 so that it is |H·d|² for a short dipole d. The transmitter's
       * pattern is not divided out. Noise may take it below zero.
       */
      signal: FLOATS,
      /** For each line: B·R² on the same scale. Zero where there is no background. */
      background: FLOATS,
      /** The transmitter's power towards the antenna over its broadside power: one value, or one for each line. 1 if unknown. */
      transmittedRel: FLOATS,
      backgroundFrom: { enum: ["none", "run", "neighbours", "pauses"] },
      /** For each line, as shares of the background: the scatter of one reading, and the error common to all. */
      noiseRel: NUMBERS,
      backgroundErrorRel: NUMBERS,
      /** What was added to the log's times. */
      clockOffsetS: NUMBER,
      dropped: counts,
    },
    {
      dipole: dipoleSchema,
      /** Of a transmitter with a pattern: six numbers beside each of `transmittedRel`. `departureAt` reads them. */
      departure: FLOATS,
      clockUncertaintyS: NUMBER,
      /** Of a chopped source: when it first comes on, and the share of each period that it stays on. */
      chop: object({ onAtS: NUMBER, dutyRel: NUMBER }),
    },
  ),
);

const beamSchema = object({
  frequencyMhz: NUMBER,
  /** Each as a value and its uncertainty. x is Θ cos Φ and y is Θ sin Φ. */
  centreXDeg: NUMBERS,
  centreYDeg: NUMBERS,
  fwhmXDeg: NUMBERS,
  fwhmYDeg: NUMBERS,
});

const mapSchema = object(
  {
    name: STRING,
    /** The dipole's direction, in words. */
    polarisation: STRING,
    flights: list(STRING),
    /** For each of those flights and each of its samples: 1 if it is in the map. */
    used: list(FLOATS),
    /** The cells have equal areas, those of squares about this wide. */
    cellDeg: NUMBER,
    /** For each flown cell: its centre, its edges (inner and outer zenith, first and last azimuth) and its samples. */
    zenithDeg: FLOATS,
    azimuthDeg: FLOATS,
    edgesDeg: FLOATS,
    samples: FLOATS,
    /**
     * By line and then cell, in linear power over the line's `peak`. `limit` is 1 where `level` is an upper limit, and
     * elsewhere `level` is the `mean`.
     */
    level: FLOATS,
    mean: FLOATS,
    uncertainty: FLOATS,
    limit: FLOATS,
    /** For each line, what 0 dB stands for: |H|² in m² if the maps are absolute. */
    peak: NUMBERS,
    /** What all cells share, as a fraction of the power. It cancels in `level`. */
    commonRel: NUMBER,
    beams: list(beamSchema),
    noBeams: list(object({ frequencyMhz: NUMBER, reason: STRING })),
  },
  {
    /** The direction of the transmitting dipole, in the antenna's frame, where it stayed the same. */
    dipoleAxis: NUMBERS,
    /** Like `mean`, from the model at each sample's own position and attitude. A relative map scales it to fit. */
    simulated: FLOATS,
    /** For each line, the factor that did so. */
    simulatedScale: NUMBERS,
  },
);

export const mapsSchema = titled(
  "MeasuredMaps",
  object({ frequenciesMhz: NUMBERS, absolute: BOOLEAN, bearingDeg: NUMBER, maps: list(mapSchema) }),
);

/** |H·d|² from the model, laid out as the flight's `signal`. Empty if the dipole's direction is not known. */
export const simulatedSamplesSchema = titled(
  "SimulatedSamples",
  object({ id: STRING, signal: FLOATS, shapeOnly: BOOLEAN }),
);

export const mapsParams = object({
  cell_deg: {
    type: ["number", "string"],
    minimum: 0.05,
    maximum: 30,
    pattern: "^auto$",
    description: 'The width of a cell, or "auto" for the finest that the flights fill.',
  },
  min_range_rel: quantity("Samples nearer than this share of the flight's usual range are dropped, as on the way up.", {
    minimum: 0,
    maximum: 1,
  }),
  max_range_rel: quantity(
    "Samples further than this many times the usual range are dropped: R² would multiply any error of the background.",
    { minimum: 1 },
  ),
  min_transmitted_db: quantity(
    "Samples are dropped where the transmitter sends less than this towards the antenna, against broadside.",
    { maximum: 0 },
  ),
  burst_db: positive(
    "Sweeps between an abrupt step up and one down, each of this size on one line, are dropped as interference.",
  ),
  max_turn_deg: positive("Samples whose dipole is further from their map's direction are dropped.", 90),
});

export type MapsParams = Infer<typeof mapsParams>;
export type SimulatedSamples = Infer<typeof simulatedSamplesSchema>;
export type PlacedFlight = Infer<typeof placedSchema>;
export type Beam = Infer<typeof beamSchema>;
export type MeasuredMap = Infer<typeof mapSchema>;
export type MeasuredMaps = Infer<typeof mapsSchema>;
