// What the WebAssembly module exports. ../workspace.ts places the data and calls it.
import { PIECE_BYTES, TERMS_BYTES } from "../layout";
import { segmentFields } from "./field";
import { add, addTo, both, dot, get, getBoth, mul, put, sub, timesI } from "./lanes";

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

/** Point matching: adds each basis function's field at a segment's centre, less the drop across its load, to a row. */
export function fillRow(
  row: usize,
  segment: i32,
  probe: usize,
  loadOhmPerM: usize,
  fields: usize,
  pieces: usize,
  count: i32,
): void {
  segmentFields(probe, fields);
  const own = fields + TERMS_BYTES * segment;
  put(own, sub(get(own), get(loadOhmPerM)));
  put(own + 32, sub(get(own + 32), get(loadOhmPerM)));
  for (let at = pieces, end = pieces + count * PIECE_BYTES; at < end; at += PIECE_BYTES) {
    const field = fields + TERMS_BYTES * load<i32>(at, 28);
    const share = dot(getBoth(at), getBoth(at + 8), getBoth(at + 16), get(field), get(field + 16), get(field + 32));
    addTo(row + 16 * load<i32>(at, 24), share);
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
