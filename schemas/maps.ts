// What the stages for flights on any path hand on. Long series are typed arrays, with one entry for each sample,
// or with several in a row where a comment says so.
import { BOOLEAN, FLOATS, type Infer, list, NUMBER, NUMBERS, object, STRING, titled } from "../src/common/schema.ts";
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
    flights: list(STRING),
    /** The cells have equal areas, those of squares about this wide. */
    cellDeg: NUMBER,
    /** For each flown cell: its centre, its edges (inner and outer zenith, first and last azimuth) and its samples. */
    zenithDeg: FLOATS,
    azimuthDeg: FLOATS,
    edgesDeg: FLOATS,
    samples: FLOATS,
    /** By line and then cell, in linear power over the line's `peak`. `limit` is 1 where `level` is an upper limit. */
    level: FLOATS,
    uncertainty: FLOATS,
    limit: FLOATS,
    /** For each line, what 0 dB stands for: |H|² in m² if the maps are absolute. */
    peak: NUMBERS,
    beams: list(beamSchema),
    noBeams: list(object({ frequencyMhz: NUMBER, reason: STRING })),
  },
  {
    /** The direction of the transmitting dipole, in the antenna's frame, where it stayed the same. */
    dipoleAxis: NUMBERS,
    /** By line and then cell: measured over simulated power, and its uncertainty. Zero for a limit. */
    ratio: FLOATS,
    ratioUncertainty: FLOATS,
  },
);

export const mapsSchema = titled(
  "MeasuredMaps",
  object({ frequenciesMhz: NUMBERS, absolute: BOOLEAN, bearingDeg: NUMBER, maps: list(mapSchema) }),
);

export type PlacedFlight = Infer<typeof placedSchema>;
export type Beam = Infer<typeof beamSchema>;
export type MeasuredMap = Infer<typeof mapSchema>;
export type MeasuredMaps = Infer<typeof mapsSchema>;
