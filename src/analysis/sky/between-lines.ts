// The pattern at every frequency of the model's grid, from the lines that were reconstructed.
import type { Pattern } from "../../../schemas/pattern.ts";
import { abs, arg, type Complex, complex, polar } from "../../numerics/complex.ts";
import { blend, bracket } from "../../numerics/interpolate.ts";
import { addMultiple, inner, magnitudesOf, turnAll } from "../../numerics/matrix.ts";
import { mean } from "../../numerics/statistics.ts";
import { unseenVariances } from "./ripple.ts";

/** H_θ in every direction of the grid and then H_φ, complex, and the uncertainty of each magnitude. */
export interface Slice {
  frequencyMhz: number;
  fieldM: Float64Array;
  sigmasM: Float64Array;
}

/** The model at one frequency, as a factor times a shape of norm one whose phase follows that of the shape before. */
interface Modelled {
  factorM: Complex;
  shape: Float64Array;
}

/** A line over the model: the logarithm of its level, and what it adds to the shape. */
interface Correction {
  frequencyMhz: number;
  level: number;
  added: Float64Array;
  sigmas: Float64Array;
}

/** Σ conj(a)·b */
function overlap(a: Float64Array, b: Float64Array): Complex {
  return complex(inner(a, b), inner(turnAll(a.slice(), complex(0, 1)), b));
}

export function sliceOf({ zenithsDeg, azimuthsDeg, theta, phi }: Pattern, frequency: number): Float64Array {
  const width = 2 * zenithsDeg.length * azimuthsDeg.length;
  return Float64Array.from([theta, phi].flatMap((part) => part.slice(frequency * width, (frequency + 1) * width)));
}

function modelledOf(model: Pattern): Modelled[] {
  const all: Modelled[] = [];
  for (const frequency of model.frequenciesMhz.keys()) {
    const fieldM = sliceOf(model, frequency);
    const [sizeM, phaseRad] = [Math.sqrt(inner(fieldM, fieldM)), arg(overlap(all.at(-1)?.shape ?? fieldM, fieldM))];
    all.push({ factorM: polar(sizeM, phaseRad), shape: turnAll(fieldM, polar(1 / sizeM, -phaseRad)) });
  }
  return all;
}

/** No reading sees the phase of a whole line, so that is set to the model's. */
function correctionOf({ frequencyMhz, fieldM, sigmasM }: Slice, { shape }: Modelled, unitM: number): Correction {
  const along = overlap(shape, fieldM);
  return {
    frequencyMhz,
    level: Math.log(abs(along) / unitM),
    added: addMultiple(turnAll(fieldM.slice(), polar(1 / abs(along), -arg(along))), -1, shape),
    sigmas: sigmasM.map((sigmaM) => sigmaM / abs(along)),
  };
}

/** Linear, and held beyond the ends. The error's variance grows with `gapMhz` as that of a random walk would. */
function interpolated(lines: Correction[], frequencyMhz: number): Correction & { gapMhz: number; nearest: number[] } {
  const at = bracket(
    lines.map((line) => line.frequencyMhz),
    frequencyMhz,
  );
  const [below, above] = [lines[at.lower], lines[at.upper]];
  const between = (key: "added" | "sigmas"): Float64Array =>
    below[key].map((_, i) => blend(at, (line) => lines[line][key][i]));
  return {
    frequencyMhz,
    level: blend(at, (line) => lines[line].level),
    added: between("added"),
    sigmas: between("sigmas"),
    gapMhz: Math.abs(frequencyMhz - below.frequencyMhz) * (below === above ? 1 : 1 - at.share),
    nearest: [at.lower, at.upper],
  };
}

const shapeOf = ({ added }: Correction, { shape }: Modelled): Float64Array => addMultiple(added.slice(), 1, shape);

/** For each line, left out in turn: the square of each magnitude's error, per MHz of gap. Rings hold `ring` cells. */
function ratesOf(lines: Correction[], modelled: Modelled[], ring: number, stepMhz: number): Float64Array[] {
  return lines.map((line, left) => {
    const others = lines.toSpliced(left, 1);
    const guess =
      others.length > 0
        ? interpolated(others, line.frequencyMhz)
        : { ...line, level: 0, added: line.added.map(() => 0), gapMhz: stepMhz };
    const [own, guessed] = [line, guess].map((one) => magnitudesOf(shapeOf(one, modelled[left])));
    const rates = own.map((size, i) => (size - Math.exp(guess.level - line.level) * guessed[i]) ** 2 / guess.gapMhz);
    // One error says little of the next, so a cell shares with its ring of equal zenith angle.
    const rings = Array.from({ length: rates.length / ring }, (_, i) =>
      mean([...rates.subarray(i * ring, (i + 1) * ring)]),
    );
    return rates.map((rate, i) => (rate + rings[Math.floor(i / ring)]) / 2);
  });
}

export interface Levels {
  /** The model's level means something from one frequency to the next. */
  modelKnown: boolean;
  /** So does the lines'. Without that, the result has the model's. */
  measured: boolean;
}

/** `lines` ascend, and lie on the model's grid. */
export function acrossBand(model: Pattern, lines: Slice[], levels: Levels): Slice[] {
  const modelled = modelledOf(model);
  const unitM = ({ factorM }: Modelled): number => (levels.modelKnown || !levels.measured ? abs(factorM) : 1);
  const atLines = lines.map((line) => modelled[model.frequenciesMhz.indexOf(line.frequencyMhz)]);
  const corrections = lines
    .map((line, i) => correctionOf(line, atLines[i], unitM(atLines[i])))
    .map((correction) => (levels.measured ? correction : { ...correction, level: 0 }));
  const [firstMhz, nextMhz = firstMhz + 1] = model.frequenciesMhz;
  const rates = ratesOf(corrections, atLines, model.azimuthsDeg.length, nextMhz - firstMhz);
  const usual = rates.reduce(
    (total, own) => addMultiple(total, 1 / rates.length, own),
    new Float64Array(rates[0].length),
  );
  const unseen = unseenVariances(
    model.frequenciesMhz,
    modelled.map((one) => Math.log(unitM(one))),
    lines.map((line) => line.frequencyMhz),
  );
  return model.frequenciesMhz.map((frequencyMhz, frequency) => {
    const { nearest, gapMhz, ...correction } = interpolated(corrections, frequencyMhz);
    const sizeM = Math.exp(correction.level) * unitM(modelled[frequency]);
    const rate = (i: number): number => (rates[nearest[0]][i] + rates[nearest[1]][i] + usual[i]) / 3;
    const shape = shapeOf(correction, modelled[frequency]);
    const sizes = magnitudesOf(shape);
    return {
      frequencyMhz,
      fieldM: turnAll(shape, polar(sizeM, arg(modelled[frequency].factorM))),
      sigmasM: correction.sigmas.map(
        (sigma, i) => sizeM * Math.sqrt(sigma ** 2 + gapMhz * rate(i) + unseen[frequency] * sizes[i] ** 2),
      ),
    };
  });
}

/** The factor on the model's slice that comes closest to a line's. */
export const levelOver = (modelM: Float64Array, fieldM: Float64Array): number =>
  abs(overlap(modelM, fieldM)) / inner(modelM, modelM);
