// What an exact ground adds to the image in closed form, integrated over each segment's three current terms.
import { TERMS_BYTES, WIRE_BYTES } from "../layout";
import { scaled, turn } from "./complex";
import { remainderFrom } from "./dipole";
import { add, addTo, lane, sub } from "./lanes";
import { k, wires, wiresEnd } from "./state";

/** Gauss's two points, as shares of a length from its centre. */
const GAUSS = 0.28867513459481287;
/** The remainder peaks as 1/R, so a piece may be no longer than this share of its distance from the probe's image. */
const SHARE_OF_RANGE = 0.3;
/** Nor may its phase change by more than this. */
const MAX_RAD = 0.7;

/** Where the probe's image stands along the wire from its start, and the square of its distance from the wire's line. */
let footM: f64 = 0;
let offM2: f64 = 0;

// @inline
function isShortEnough(alongM: f64, lengthM: f64): bool {
  const range2 = (alongM - footM) * (alongM - footM) + offM2;
  return lengthM * lengthM <= SHARE_OF_RANGE * SHARE_OF_RANGE * range2 && k * lengthM <= MAX_RAD;
}

/** A piece of a segment, whose middle is `offsetM` from the segment's centre. */
function addPiece(probe: usize, wire: usize, centreM: f64, offsetM: f64, lengthM: f64, terms: usize): void {
  if (!isShortEnough(centreM + offsetM, lengthM) && lengthM > 1e-5 * load<f64>(wire, 48)) {
    addPiece(probe, wire, centreM, offsetM - lengthM / 4, lengthM / 2, terms);
    addPiece(probe, wire, centreM, offsetM + lengthM / 4, lengthM / 2, terms);
    return;
  }
  for (let side = -GAUSS; side < 0.5; side += 2 * GAUSS) {
    const atM = offsetM + side * lengthM,
      phase = turn(k * atM),
      field = scaled(remainderFrom(probe, wire, centreM + atM), lengthM / 2);
    addTo(terms, field);
    addTo(terms + 16, scaled(field, lane(phase, 1)));
    addTo(terms + 32, scaled(field, lane(phase, 0)));
  }
}

export function addRemainders(probe: usize, fields: usize): void {
  for (let wire = wires; wire < wiresEnd; wire += WIRE_BYTES) {
    const x = load<f64>(probe) - load<f64>(wire),
      y = load<f64>(probe, 8) - load<f64>(wire, 8),
      z = -load<f64>(probe, 16) - load<f64>(wire, 16);
    footM = x * load<f64>(wire, 24) + y * load<f64>(wire, 32) + z * load<f64>(wire, 40);
    offM2 = x * x + y * y + z * z - footM * footM;
    const lengthM = load<f64>(wire, 48),
      phase = scaled(turn(k * GAUSS * lengthM), lengthM / 2);
    for (let segment = 0.5; segment < load<f64>(wire, 56); segment++, fields += TERMS_BYTES) {
      const centreM = segment * lengthM;
      if (!isShortEnough(centreM, lengthM)) {
        addPiece(probe, wire, centreM, 0, lengthM, fields);
        continue;
      }
      const before = remainderFrom(probe, wire, centreM - GAUSS * lengthM),
        after = remainderFrom(probe, wire, centreM + GAUSS * lengthM);
      addTo(fields, scaled(add(after, before), lengthM / 2));
      addTo(fields + 16, scaled(sub(after, before), lane(phase, 1)));
      addTo(fields + 32, scaled(add(after, before), lane(phase, 0)));
    }
  }
}
