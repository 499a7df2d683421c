// One comb line of one antenna, made ready for a fit. Fields are in units of their typical size.
import type { SphericalBasis } from "../../numerics/angles.ts";
import { inner, type Matrix } from "../../numerics/matrix.ts";
import { mean, median, spread } from "../../numerics/statistics.ts";
import { norm } from "../../numerics/vector.ts";
import { wavelengthM } from "../../physics/constants.ts";
import { thinned } from "../flights/readings.ts";
import { antennaClouds, type Box, radiusOf } from "./clouds.ts";
import { type Medium, modesOf } from "./modes.ts";
import { asRead, type Probe, probesOf, type Survey, slopesOf } from "./samples.ts";

/** The model's complex response in metres, with real and imaginary parts in turn. */
export interface Model extends Box {
  near(probes: Probe[]): Promise<Float64Array>;
  /** H_θ in every direction, and then H_φ. */
  far(directions: SphericalBasis[]): Promise<Float64Array>;
}

export interface Setting extends Survey, Medium {
  model: Model;
  /** What is expected of each of a flight's `OFFSETS`, and of each of the `NOISES` as a variance. */
  offsetSigmas: number[];
  variances: Float64Array;
  maxModes: number;
}

/** Powers as |H·d|², in any unit. The signal is without the background. */
export interface Powers {
  signal: Float64Array;
  background: Float64Array;
}

export interface Line extends Setting {
  measured: Float64Array;
  background: Float64Array;
  /** The typical |H| of the model and of the readings. */
  modelM: number;
  measuredM: number;
  /** Currents are looked for this far from the antenna, which is well short of the transmitter. */
  reachM: number;
}

/** The samples' geometry at some offsets, about which the readings are linear in their change. */
export interface Frame {
  offsets: Float64Array;
  probes: Probe[];
  model: Float64Array;
}

/** Why a line has no fit. */
export type Failure = {
  kind: "few-samples" | "no-signal" | "too-large" | "too-near" | "misfit" | "singular";
  /** The number of samples, the antenna's size in wavelengths, the range in metres, or the relative error. */
  size: number;
};

export class LineFails extends Error {
  readonly failure: Failure;

  constructor(failure: Failure) {
    super(failure.kind);
    this.failure = failure;
  }
}

/** The model is solved once for all these sets of offsets. */
export async function framesAt(setting: Setting, modelM: number, sets: Float64Array[]): Promise<Frame[]> {
  const probes = sets.map((offsets) => probesOf(setting, offsets));
  const fields = (await setting.model.near(probes.flat())).map((value) => value / modelM);
  const width = 2 * setting.samples.length;
  return sets.map((offsets, i) => ({
    offsets,
    probes: probes[i],
    model: asRead(setting, offsets, probes[i], fields.slice(i * width, (i + 1) * width)),
  }));
}

/** The slopes of the field that `fieldIn` gives in any frame. */
export function slopesIn(line: Line, frame: Frame, fieldIn: (frame: Frame) => Float64Array): Promise<Matrix> {
  return slopesOf(line, frame.offsets, fieldIn(frame), async (sets) =>
    (await framesAt(line, line.modelM, sets)).map(fieldIn),
  );
}

const MIN_SAMPLES = 50;

/** The modes must hold this share of what the antenna's own cloud radiates. */
const HELD_REL = 0.99;

function requireFeasible({ model, frequencyMhz, maxModes }: Setting, reachM: number): void {
  const lengthM = wavelengthM(frequencyMhz);
  const [{ pointsM }] = antennaClouds(model, lengthM);
  const { left } = modesOf(
    pointsM,
    new Float64Array(pointsM.length).fill(1),
    frequencyMhz,
    (1 - HELD_REL) * pointsM.length,
    maxModes,
  );
  if (mean([...left]) > 1 - HELD_REL) throw new LineFails({ kind: "too-large", size: (2 * radiusOf(model)) / lengthM });
  if (radiusOf(model) > reachM) throw new LineFails({ kind: "too-near", size: 2 * reachM });
}

/** Without a signal, the readings are those that the model predicts. */
export async function prepareLine(
  setting: Setting,
  offsets: Float64Array,
  powers: Partial<Powers>,
): Promise<[Line, Frame]> {
  const count = setting.samples.length;
  if (count < MIN_SAMPLES) throw new LineFails({ kind: "few-samples", size: count });
  const reachM = spread(setting.samples.map((sample) => norm(sample.positionM))).low / 2;
  requireFeasible(setting, reachM);
  const [frame] = await framesAt(setting, 1, [offsets]);
  const modelM = Math.sqrt(inner(frame.model, frame.model) / count);
  const modelled = setting.samples.map((_, n) => frame.model[2 * n] ** 2 + frame.model[2 * n + 1] ** 2);
  const { signal = Float64Array.from(modelled), background = new Float64Array(count) } = powers;
  const strong = [...signal.keys()].filter((n) => modelled[n] > modelM ** 2 / 2);
  const measuredM = modelM * Math.sqrt(median(strong.map((n) => signal[n] / modelled[n])));
  if (!(measuredM ** 2 > median([...background]))) throw new LineFails({ kind: "no-signal", size: 0 });
  const line = {
    ...setting,
    measured: signal.map((power, n) => Math.sqrt(Math.max(0, power + background[n])) / measuredM),
    background: background.map((power) => power / measuredM ** 2),
    modelM,
    measuredM,
    reachM,
  };
  return [line, { ...frame, model: frame.model.map((value) => value / modelM) }];
}

/** At most this many of the samples, evenly spread. */
export function thinnedLine(line: Line, frame: Frame, most: number): [Line, Frame] {
  const kept = thinned([...line.samples.keys()], most);
  const [measured, background] = [line.measured, line.background].map((values) =>
    Float64Array.from(kept, (n) => values[n]),
  );
  const model = Float64Array.from(kept.flatMap((n) => [frame.model[2 * n], frame.model[2 * n + 1]]));
  return [
    { ...line, samples: kept.map((n) => line.samples[n]), measured, background },
    { ...frame, probes: kept.map((n) => frame.probes[n]), model },
  ];
}
