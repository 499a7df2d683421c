// NEC-2's current expansion (Burke and Poggio, part I, section III.1). On each segment the current is
// A + B sin ks + C cos ks, with s from its centre. A basis function covers one segment, and tails off
// to zero value and slope across each segment that touches it.
import type { Junction, Structure } from "./structure.ts";
import type { Folding } from "./symmetry.ts";

const EULER = 0.5772156649;

/** Each basis function's share on each of its segments, as two views of the kernels' layout. */
export interface Pieces {
  count: number;
  /** A, B and C of piece i are at 4i, 4i + 1 and 4i + 2. */
  terms: Float64Array;
  /** Its column in the matrix is at 8i + 6, and its segment at 8i + 7. */
  owners: Int32Array;
}

/** What the segments of one wire have in common. */
interface Shape {
  sin: number;
  cos: number;
  /** At a junction, each wire's charge density goes as this (the Wu–King condition). */
  charge: number;
  /** A free end passes a little current on to its cap: J1(ka)/J0(ka). */
  cap: number;
}

function shapesOf({ runs, segments }: Structure, k: number): Shape[] {
  const shapes = new Array<Shape>(segments.length);
  for (const { first, segments: count, segmentM, radiusM } of runs) {
    const ka = k * radiusM;
    const shape = {
      sin: Math.sin((k * segmentM) / 2),
      cos: Math.cos((k * segmentM) / 2),
      charge: 1 / (Math.log(2 / ka) - EULER),
      cap: ((ka / 2) * (1 - ka ** 2 / 8)) / (1 - ka ** 2 / 4),
    };
    shapes.fill(shape, first, first + count);
  }
  return shapes;
}

/** β in the end condition α·I = ∓β·I′/k, where α is 0 at the ground and 1 elsewhere. */
function betaAt(junction: Junction, own: Shape, shapes: Shape[]): number {
  if (junction === "ground") return 1;
  if (junction.length === 0) return own.cap;
  let drawn = 0;
  for (const { segment } of junction) drawn += (shapes[segment].charge * shapes[segment].sin) / shapes[segment].cos;
  return drawn / own.charge;
}

export function basisPieces(structure: Structure, k: number, { segments, columns, signs }: Folding): Pieces {
  const { junctions, kinks } = structure;
  const shapes = shapesOf(structure, k);
  const tails = (junction: Junction): number => (junction === "ground" ? 0 : junction.length);
  const count =
    junctions.reduce((total, ends) => total + 1 + tails(ends[0]) + tails(ends[1]), 0) +
    kinks.reduce((total, { segment }) => total + 1 + tails(junctions[segment][1]), 0);
  const terms = new Float64Array(4 * count);
  const owners = new Int32Array(terms.buffer);
  let at = 0;
  const addPiece = (column: number, factor: number, segment: number, a: number, b: number, c: number): void => {
    terms[at] = factor * a;
    terms[at + 1] = factor * b;
    terms[at + 2] = factor * c;
    owners[2 * at + 6] = column;
    owners[2 * at + 7] = segment;
    at += 4;
  };
  const addTails = (column: number, factor: number, own: Shape, junction: Junction, slope: number): void => {
    if (junction === "ground") return;
    for (const { segment, side } of junction) {
      const { sin, cos, charge } = shapes[segment];
      const height = (slope * charge) / (own.charge * 2 * sin * cos);
      addPiece(column, factor, segment, side * height, height * sin, -side * height * cos);
    }
  };
  /** A kink's function starts from zero, with a slope of k times its sign. */
  const addBasis = (column: number, sign: number, segment: number, isKink: boolean): void => {
    const own = shapes[segment];
    const { sin, cos } = own;
    const ends = junctions[segment];
    const alpha1 = Number(ends[0] !== "ground");
    const alpha2 = Number(ends[1] !== "ground");
    const beta1 = isKink ? 0 : betaAt(ends[0], own, shapes);
    const beta2 = betaAt(ends[1], own, shapes);
    // With A = −1, the two end conditions fix B and C.
    const b1 = -alpha1 * sin - beta1 * cos;
    const c1 = alpha1 * cos - beta1 * sin;
    const b2 = alpha2 * sin + beta2 * cos;
    const c2 = alpha2 * cos - beta2 * sin;
    const determinant = b1 * c2 - b2 * c1;
    const b = (alpha1 * c2 - alpha2 * c1) / determinant;
    const c = (b1 * alpha2 - b2 * alpha1) / determinant;
    const factor = isKink ? sign / (b * cos + c * sin) : sign;
    addPiece(column, factor, segment, -1, b, c);
    if (!isKink) addTails(column, factor, own, ends[0], b * cos + c * sin);
    addTails(column, factor, own, ends[1], b * cos - c * sin);
  };

  for (let segment = 0; segment < junctions.length; segment++)
    addBasis(columns[segment], signs[segment], segment, false);
  for (const [index, { segment }] of kinks.entries()) addBasis(segments.length + index, 1, segment, true);
  return { count, terms, owners };
}
