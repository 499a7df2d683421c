// What the WebAssembly module exports. ../workspace.ts places the data and calls it.
import { PIECE_BYTES, TERMS_BYTES } from "../layout";
import { segmentFields } from "./field";
import { add, addTo, both, dot, get, getBoth, mul, put, sub, sum2, timesI } from "./lanes";

export { shapeBasis, superpose } from "./basis";
export { addProduct, divideByUpper, factorise } from "./dense";
export { dipoleFarFields, dipoleFields } from "./dipole";
export { farField } from "./far";
export { solveInPlace } from "./lu";
export { solveByRefinement } from "./refinement";
export { setStructure, setWave } from "./state";
export { placeTables } from "./table";

/** The first address that the kernels do not use for themselves. */
export function heapBase(): usize {
  return __heap_base;
}

/** Point matching: adds each basis function's field at a segment's centre to a row. */
export function fillRow(row: usize, probe: usize, fields: usize, pieces: usize, count: i32): void {
  segmentFields(probe, fields);
  for (let at = pieces, end = pieces + count * PIECE_BYTES; at < end; at += PIECE_BYTES) {
    const field = fields + TERMS_BYTES * load<i32>(at, 28);
    const share = dot(getBoth(at), getBoth(at + 8), getBoth(at + 16), get(field), get(field + 16), get(field + 32));
    addTo(row + 16 * load<i32>(at, 24), share);
  }
}

/** Takes the drop across each segment's load, in Ω/m, from its row. A segment without a row has the number −1. */
export function subtractLoads(
  matrix: usize,
  rowBytes: i32,
  rows: usize,
  loads: usize,
  pieces: usize,
  count: i32,
): void {
  for (let at = pieces, end = pieces + count * PIECE_BYTES; at < end; at += PIECE_BYTES) {
    const segment = load<i32>(at, 28),
      row = <i32>load<f64>(rows + 8 * segment);
    if (row < 0) continue;
    const element = matrix + rowBytes * row + 16 * load<i32>(at, 24);
    put(element, sub(get(element), mul(get(loads + 16 * segment), add(getBoth(at), getBoth(at + 16)))));
  }
}

/** Adds to the memory from `to` up to `end` a weighted sum of arrays, four at a time, that lie `stride` apart. */
export function blend(to: usize, end: usize, first: usize, stride: usize, weights: usize, count: i32): void {
  for (; count > 0; count -= 4, first += 4 * stride, weights += 32) {
    for (let at = to, from = first; at < end; at += 16, from += 16) {
      const low = sum2(getBoth(weights), get(from), getBoth(weights + 8), get(from + stride));
      const high = sum2(getBoth(weights + 16), get(from + 2 * stride), getBoth(weights + 24), get(from + 3 * stride));
      addTo(at, add(low, high));
    }
  }
}

/** Writes the complex field in V/m that the currents make at a probe. */
export function nearField(probe: usize, fields: usize, currents: usize, segments: i32, result: usize): void {
  segmentFields(probe, fields);
  let byRe = both(0),
    byIm = both(0);
  for (let at: usize = 0, end: usize = TERMS_BYTES * segments; at < end; at += 16) {
    byRe = add(byRe, mul(get(fields + at), getBoth(currents + at)));
    byIm = add(byIm, mul(get(fields + at), getBoth(currents + at + 8)));
  }
  put(result, add(byRe, timesI(byIm)));
}
