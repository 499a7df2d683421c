import fc from "fast-check";
import { sphericalBasis, toRad } from "../../src/numerics/angles.ts";
import { abs, complex, polar, sub } from "../../src/numerics/complex.ts";
import { readDeck } from "../../src/solver/deck.ts";
import { deckJob } from "../../src/solver/deck-job.ts";
import { farField } from "../../src/solver/far-field.ts";
import { nearField } from "../../src/solver/near-field.ts";
import { solve } from "../../src/solver/solve.ts";
import { buildStructure } from "../../src/solver/structure.ts";
import { textFile } from "../support/files.ts";

export const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);
export const soil = (permittivity, conductivitySPerM) => ({ kind: "sommerfeld", permittivity, conductivitySPerM });
/** From dry sand to sea water. */
export const soils = fc.constantFrom(soil(2.5, 0), soil(4, 0.001), soil(13, 0.005), soil(30, 0.1), soil(81, 5));

export function solveDeck(deck, frequencyMhz, ground = { kind: "none" }) {
  const model = readDeck(textFile(deck, "antenna.nec"));
  return solve(model, buildStructure(model), frequencyMhz, ground);
}

/** A deck as `solve` runs it, with its warnings. */
export function jobOf(deck, options = {}) {
  const warnings = [];
  const file = typeof deck === "string" ? textFile(deck, "antenna.nec") : deck;
  return {
    ...deckJob(file, { backend: "auto", hasNec2c: true, warn: (notice) => warnings.push(notice), ...options }),
    warnings,
  };
}

const phasor = (row, at) => polar(row[at], toRad(row[at + 1]));
export const gapOfPeak = (pairs) =>
  Math.max(...pairs.map(([a, b]) => abs(sub(a, b)))) / Math.max(...pairs.map(([, b]) => abs(b)));
export const AXES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Complex differences from one nec2c run: of its impedance, of its pattern's peak, of each point's field. */
export function gapsFromNec2c(deck, run) {
  const solution = solveDeck(deck, run.frequencyMhz, run.ground);
  const far = run.far.flatMap((row) => {
    const { theta, phi } = farField(solution, sphericalBasis(row[0], row[1]));
    return [
      [theta, phasor(row, 2)],
      [phi, phasor(row, 4)],
    ];
  });
  const fieldAt = nearField(solution);
  const near = run.near.map((row) =>
    gapOfPeak(AXES.map((axis, i) => [fieldAt(row.slice(0, 3), axis), phasor(row, 3 + 2 * i)])),
  );
  return {
    impedance: gapOfPeak([[solution.sources[0].impedanceOhm, complex(...run.impedanceOhm)]]),
    far: gapOfPeak(far),
    near: Math.max(...near),
  };
}
