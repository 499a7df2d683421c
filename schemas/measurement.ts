// What the stages from `comb` to `combine` hand on. Lists of numbers in a sample have one entry for each comb line.
import { BOOLEAN, type Infer, list, NUMBER, NUMBERS, object, STRING, titled } from "../src/common/schema.ts";
import { componentSchema } from "./flight.ts";
import { uncertaintiesParams } from "./params.ts";

export const aboutSchema = titled("About", object({ title: STRING, synthetic: BOOLEAN }));

/** With `channelMhz`, the source is broadband, and the frequencies are its channels' centres. */
export const combSchema = titled("Comb", object({ frequenciesMhz: NUMBERS }, { channelMhz: NUMBER }));

/** Empty for a model without wires. */
export const modelSizeSchema = titled("ModelSize", object({}, { halfHeightM: NUMBER }));

const labLineSchema = object(
  {
    frequencyMhz: NUMBER,
    injectedW: NUMBER,
    gainDbi: NUMBER,
    /** |S21|² */
    cableTransmission: NUMBER,
    influence: object({ zenithsDeg: NUMBERS, changesDb: NUMBERS }),
  },
  { lengthM: NUMBER },
);
export const labSchema = titled("Lab", object({ lines: list(labLineSchema) }));

const attitude = { yawDeg: NUMBER, pitchDeg: NUMBER, rollDeg: NUMBER } as const;
const pose = { timeS: NUMBER, eastM: NUMBER, northM: NUMBER, heightM: NUMBER, ...attitude } as const;
const poseSchema = object(pose);
const counts = { type: "object", additionalProperties: NUMBER } as const;

export const ingestedSchema = titled(
  "IngestedFlight",
  object(
    {
      track: list(poseSchema),
      samples: list(object({ ...pose, powersW: NUMBERS })),
      dropped: counts,
      clockOffsetS: NUMBER,
    },
    { backgroundW: NUMBERS, withoutAttitude: BOOLEAN, trueHeights: BOOLEAN },
  ),
);

const sampleSchema = object({
  timeS: NUMBER,
  /** The transmitter in the antenna frame, from the reference point. */
  xM: NUMBER,
  yM: NUMBER,
  zM: NUMBER,
  zenithDeg: NUMBER,
  ...attitude,
  /** The η by which the VEL was divided: 1 without the misalignment correction. */
  alignment: NUMBER,
  powersW: NUMBERS,
  velM: NUMBERS,
  /** The VEL that half the measured power gives, for bins that the background dominates. */
  limitM: NUMBERS,
});

export const correctedSchema = titled(
  "CorrectedFlight",
  object({
    id: STRING,
    component: componentSchema,
    samples: list(sampleSchema),
    backgroundW: NUMBERS,
    dropped: counts,
    applied: object({
      takeOffM: NUMBER,
      landingM: NUMBER,
      shiftEastM: NUMBER,
      shiftNorthM: NUMBER,
      heightScale: NUMBER,
      optical: BOOLEAN,
    }),
  }),
);

const bin = {
  frequencyMhz: NUMBER,
  zenithDeg: NUMBER,
  velM: NUMBER,
  limit: BOOLEAN,
  rangeM: NUMBER,
  /** The share of samples on the plane's negative side, −x or −y. */
  farSide: NUMBER,
} as const;

const flightBinSchema = object(
  {
    ...bin,
    samples: NUMBER,
    statisticalRel: NUMBER,
    systematicRel: NUMBER,
    systematicTermsRel: counts,
    expectedTermsRel: counts,
  },
  {
    /** The field twist without the part that errors of position cause. */
    attitudeRel: NUMBER,
  },
);

/** Enough of a flight's samples to recognise it under another id: one line's level, and the horizontal position. */
const recordingSchema = object({ timesS: NUMBERS, levels: NUMBERS, xM: NUMBERS, yM: NUMBERS });

export const binnedSchema = titled(
  "BinnedFlight",
  object(
    {
      id: STRING,
      component: componentSchema,
      bins: list(flightBinSchema),
      ratioBins: list(flightBinSchema),
      sampleCount: NUMBER,
      dropped: counts,
      applied: correctedSchema.properties.applied,
    },
    { uncertainties: uncertaintiesParams, analyzer: STRING, keep: BOOLEAN, recording: recordingSchema },
  ),
);

/** The errors of a mean over flights, as the pattern's uncertainty needs them. */
const binBudgetSchema = object({
  /** Each flight's part of its analyzer's error. */
  analyzers: list(object({ analyzer: STRING, rel: NUMBER })),
  /** From what is new in each flight, but for its position: as stated, and as the flights scatter. */
  ownRel: NUMBER,
  scatterRel: NUMBER,
  horizontalM: NUMBER,
  heightM: NUMBER,
});

const combinedBinSchema = object(
  {
    ...bin,
    component: { enum: [...componentSchema.enum, "theta"] },
    flights: NUMBER,
    flightUncertaintyRel: NUMBER,
    uncertaintyRel: NUMBER,
  },
  { budget: binBudgetSchema },
);

export const combinedSchema = titled(
  "CombinedFlights",
  object(
    { bins: list(combinedBinSchema), ratioBins: list(combinedBinSchema), globalRel: NUMBER },
    { leftOut: list(STRING) },
  ),
);

export type Comb = Infer<typeof combSchema>;
export type Component = Infer<typeof componentSchema>;
export type LabLine = Infer<typeof labLineSchema>;
export type Pose = Infer<typeof poseSchema>;
export type IngestedFlight = Infer<typeof ingestedSchema>;
export type Sample = Infer<typeof sampleSchema>;
export type CorrectedFlight = Infer<typeof correctedSchema>;
export type FlightBin = Infer<typeof flightBinSchema>;
export type BinnedFlight = Infer<typeof binnedSchema>;
export type Recording = Infer<typeof recordingSchema>;
export type BinBudget = Infer<typeof binBudgetSchema>;
export type CombinedFlights = Infer<typeof combinedSchema>;
export type CombinedBin = Infer<typeof combinedBinSchema>;
