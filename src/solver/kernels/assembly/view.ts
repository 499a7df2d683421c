// Where each link lies as seen from a probe, and how much of its axial and radial field the probe takes.
import {
  AXIAL,
  AXIS_ACROSS,
  AXIS_WEIGHT,
  AXIS_X,
  AXIS_Y,
  AXIS_Z,
  END_X,
  END_Y,
  END_Z,
  EXACT_GROUND,
  EXTENDED,
  INCIDENCE,
  LENGTH,
  RADIUS2,
  RANGE2,
  RECORD,
  RHO_ACROSS,
  RHO_WEIGHT,
  RHO2,
} from "../layout";
import { add, both, diff2, div, dot, get, getBoth, half, lane, mul, put, small, sub, sum2, tiny } from "./lanes";
import {
  extendedKernel,
  FREE_SPACE_OHM,
  firstRecord,
  ground,
  HORIZONTAL,
  imageShare,
  k,
  recordsEnd,
  reflect,
  VERTICAL,
} from "./state";

/** With `flip` −1 the probe is mirrored in the ground, which gives the field of the structure's image. */
export function view(probe: usize, flip: f64, lossy: bool): void {
  const gain = (flip * FREE_SPACE_OHM) / (4 * Math.PI * k);
  const px = getBoth(probe),
    py = getBoth(probe + 8),
    pz = both(flip * load<f64>(probe, 16));
  const ex = both(gain * load<f64>(probe, 24)),
    ey = both(gain * load<f64>(probe, 32));
  const ez = both(gain * flip * load<f64>(probe, 40));
  const radius2 = mul(getBoth(probe + 48), getBoth(probe + 48));
  const extended = extendedKernel;
  for (let at = firstRecord, end = recordsEnd; at < end; at += RECORD) {
    const dx = get(at + AXIS_X),
      dy = get(at + AXIS_Y),
      dz = get(at + AXIS_Z);
    const x = sub(px, get(at + END_X)),
      y = sub(py, get(at + END_Y)),
      z = sub(pz, get(at + END_Z));
    const past = dot(x, y, z, dx, dy, dz);
    const rx = sub(x, mul(past, dx)),
      ry = sub(y, mul(past, dy)),
      rz = sub(z, mul(past, dz));
    // The floor keeps a point on the wire's extended axis, where E_ρ vanishes, from dividing by zero.
    const rho2 = f64x2.pmax(add(dot(rx, ry, rz, rx, ry, rz), radius2), mul(small(), get(at + RADIUS2)));
    put(at + AXIAL, f64x2.neg(past));
    put(at + RHO2, rho2);
    const tube2 = extended ? f64x2.pmax(rho2, mul(get(at + RADIUS2), get(at + EXTENDED + 16))) : rho2;
    put(at + RANGE2, add(mul(past, past), tube2));
    put(at + AXIS_WEIGHT, dot(dx, dy, dz, ex, ey, ez));
    put(at + RHO_WEIGHT, dot(rx, ry, rz, ex, ey, ez));
    if (!lossy || ground === EXACT_GROUND) continue;
    const back = mul(half(), get(at + LENGTH));
    const cx = add(x, mul(back, dx)),
      cy = add(y, mul(back, dy)),
      cz = add(z, mul(back, dz));
    // Straight above the image there is no plane of incidence, but both coefficients are equal.
    const level2 = add(sum2(cx, cx, cy, cy), tiny());
    const across = div(diff2(cx, ey, cy, ex), level2);
    put(at + INCIDENCE, div(f64x2.abs(cz), f64x2.sqrt(add(level2, mul(cz, cz)))));
    put(at + AXIS_ACROSS, mul(across, diff2(cx, dy, cy, dx)));
    put(at + RHO_ACROSS, mul(across, diff2(cx, ry, cy, rx)));
  }
  if (ground === EXACT_GROUND && lossy) weighByShare();
  else if (lossy) weighByGround();
}

// @inline
function weigh(weight: usize, across: v128): void {
  const inPlane = sub(get(weight), across);
  put(weight, sum2(get(VERTICAL), inPlane, get(HORIZONTAL), across));
  put(weight + 16, sum2(get(VERTICAL + 16), inPlane, get(HORIZONTAL + 16), across));
}

function weighByShare(): void {
  const re = both(lane(imageShare, 0)),
    im = both(lane(imageShare, 1));
  for (let at = firstRecord, end = recordsEnd; at < end; at += RECORD) {
    put(at + AXIS_WEIGHT + 16, mul(im, get(at + AXIS_WEIGHT)));
    put(at + AXIS_WEIGHT, mul(re, get(at + AXIS_WEIGHT)));
    put(at + RHO_WEIGHT + 16, mul(im, get(at + RHO_WEIGHT)));
    put(at + RHO_WEIGHT, mul(re, get(at + RHO_WEIGHT)));
  }
}

function weighByGround(): void {
  for (let at = firstRecord, end = recordsEnd; at < end; at += RECORD) {
    reflect(get(at + INCIDENCE));
    weigh(at + AXIS_WEIGHT, get(at + AXIS_ACROSS));
    weigh(at + RHO_WEIGHT, get(at + RHO_ACROSS));
  }
}
