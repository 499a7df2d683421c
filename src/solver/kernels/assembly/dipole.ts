// The field of short dipoles of 1 A·m. By reciprocity, what a probe takes from a dipole is the probe's own field along it.
import { DIPOLE_BYTES, EXACT_GROUND, LOSSY_GROUND, NO_GROUND, PERFECT_GROUND } from "../layout";
import { product, real, scaled, turn } from "./complex";
import { add, addTo, both, dot, get, getBoth, put, sub, timesI } from "./lanes";
import { REMAINDER } from "./patch";
import { FREE_SPACE_OHM, ground, HORIZONTAL, imageShare, k, reflect, VERTICAL } from "./state";
import { lookUp } from "./table";

/** The probe's complex field at a place, in x, y and z. */
const FIELD = memory.data(48, 16);

/** −ikZ₀/4π · exp(−ikR)/R */
// @inline
function sphericalWave(rangeM: f64, inverse: f64): v128 {
  return timesI(scaled(turn(-k * rangeM), -k * (FREE_SPACE_OHM / (4 * Math.PI)) * inverse));
}

// @inline
function coefficient(at: usize): v128 {
  return f64x2(load<f64>(at), load<f64>(at + 16));
}

/** A dipole's field is these two times its own direction, and times the ray's with the dipole's share along the ray. */
// @inline
function alongDipole(s: f64): v128 {
  return f64x2(1 - s * s, -s);
}
// @inline
function alongRay(s: f64): v128 {
  return f64x2(3 * s * s - 1, 3 * s);
}

function putDirect(probe: usize, place: usize): void {
  const x = load<f64>(place) - load<f64>(probe),
    y = load<f64>(place, 8) - load<f64>(probe, 8),
    z = load<f64>(place, 16) - load<f64>(probe, 16);
  const ex = load<f64>(probe, 24),
    ey = load<f64>(probe, 32),
    ez = load<f64>(probe, 40);
  const rangeM = sqrt(x * x + y * y + z * z),
    inverse = 1 / rangeM,
    wave = sphericalWave(rangeM, inverse);
  const own = product(wave, alongDipole(inverse / k)),
    ray = scaled(product(wave, alongRay(inverse / k)), (ex * x + ey * y + ez * z) * inverse * inverse);
  put(FIELD, add(scaled(own, ex), scaled(ray, x)));
  put(FIELD + 16, add(scaled(own, ey), scaled(ray, y)));
  put(FIELD + 32, add(scaled(own, ez), scaled(ray, z)));
}

/** Adds the ground's reflection to FIELD, in the form of spectrum.ts. The image in closed form may be left out. */
// @inline
function addReflected(probe: usize, px: f64, py: f64, pz: f64, radiusM: f64, withImage: bool): void {
  const x = px - load<f64>(probe),
    y = py - load<f64>(probe, 8),
    z = pz + load<f64>(probe, 16);
  const rangeM = sqrt(x * x + y * y + z * z + radiusM * radiusM),
    inverse = 1 / rangeM,
    s = inverse / k;
  const dx = x * inverse,
    dy = y * inverse,
    cos = max(z * inverse, 0);
  let a = both(0),
    b = a,
    c = a,
    d = a;
  if (!withImage || ground === EXACT_GROUND) {
    lookUp(s, cos);
    a = get(REMAINDER);
    b = get(REMAINDER + 16);
    c = get(REMAINDER + 32);
    d = get(REMAINDER + 48);
  }
  if (withImage) {
    if (ground === LOSSY_GROUND) reflect(both(cos));
    const share = ground === LOSSY_GROUND ? coefficient(VERTICAL) : imageShare;
    const own = product(share, alongDipole(s)),
      ray = product(share, alongRay(s));
    if (ground === LOSSY_GROUND) {
      // The part across the plane of incidence has the other coefficient.
      a = product(sub(coefficient(HORIZONTAL), share), alongDipole(s));
      b = scaled(a, -1 / (dx * dx + dy * dy + 1e-20));
    }
    a = add(a, own);
    b = add(b, ray);
    c = add(c, scaled(ray, cos));
    d = add(d, add(own, scaled(ray, cos * cos)));
  }
  const qx = -load<f64>(probe, 24),
    qy = -load<f64>(probe, 32),
    qz = load<f64>(probe, 40),
    outward = qx * dx + qy * dy;
  const wave = sphericalWave(rangeM, inverse),
    level = product(wave, a),
    radial = product(wave, add(scaled(b, outward), scaled(c, qz)));
  addTo(FIELD, add(scaled(level, qx), scaled(radial, dx)));
  addTo(FIELD + 16, add(scaled(level, qy), scaled(radial, dy)));
  addTo(FIELD + 32, product(wave, add(scaled(c, outward), scaled(d, qz))));
}

// @inline
function fieldAlong(direction: usize): v128 {
  return dot(
    getBoth(direction),
    getBoth(direction + 8),
    getBoth(direction + 16),
    get(FIELD),
    get(FIELD + 16),
    get(FIELD + 32),
  );
}

/** What an exact ground adds to its image in closed form, from a dipole at a distance along a wire. */
export function remainderFrom(probe: usize, wire: usize, alongM: f64): v128 {
  for (let at = FIELD; at < FIELD + 48; at += 16) put(at, both(0));
  const x = load<f64>(wire) + alongM * load<f64>(wire, 24),
    y = load<f64>(wire, 8) + alongM * load<f64>(wire, 32),
    z = load<f64>(wire, 16) + alongM * load<f64>(wire, 40);
  addReflected(probe, x, y, z, load<f64>(probe, 48), false);
  return fieldAlong(wire + 24);
}

/** Writes the complex field in V/m at a probe from each dipole. Neighbours at one place share the work. */
export function dipoleFields(probe: usize, dipoles: usize, count: i32, result: usize): void {
  for (let at = dipoles; at < dipoles + count * DIPOLE_BYTES; at += DIPOLE_BYTES, result += 16) {
    const last = at - DIPOLE_BYTES;
    if (at === dipoles || v128.any_true(v128.xor(get(at), get(last))) || load<f64>(at, 16) !== load<f64>(last, 16)) {
      putDirect(probe, at);
      if (ground !== NO_GROUND) addReflected(probe, load<f64>(at), load<f64>(at, 8), load<f64>(at, 16), 0, true);
    }
    put(result, fieldAlong(at + 24));
  }
}

/** A vector's product with another, after its z is multiplied by `flip`. */
// @inline
function project(vector: usize, flip: f64, other: usize): f64 {
  const level = load<f64>(vector) * load<f64>(other) + load<f64>(vector, 8) * load<f64>(other, 8);
  return level + flip * load<f64>(vector, 16) * load<f64>(other, 16);
}

/** `basis` holds e_r, e_θ and e_φ. Writes each dipole's complex r·E_θ in volts to one list, and r·E_φ to another. */
export function dipoleFarFields(basis: usize, dipoles: usize, count: i32, theta: usize, phi: usize): void {
  const lossy = ground > PERFECT_GROUND;
  if (lossy) reflect(getBoth(basis + 16));
  const vertical = lossy ? coefficient(VERTICAL) : real(ground === NO_GROUND ? 0 : 1),
    horizontal = lossy ? coefficient(HORIZONTAL) : vertical,
    factor = (-k * FREE_SPACE_OHM) / (4 * Math.PI);
  for (let at = dipoles; at < dipoles + count * DIPOLE_BYTES; at += DIPOLE_BYTES, theta += 16, phi += 16) {
    const direct = timesI(scaled(turn(k * project(at, 1, basis)), factor)),
      image = timesI(scaled(turn(k * project(at, -1, basis)), factor));
    const reflected = scaled(product(vertical, image), project(at + 24, -1, basis + 24));
    put(theta, sub(scaled(direct, project(at + 24, 1, basis + 24)), reflected));
    put(phi, scaled(sub(direct, product(horizontal, image)), project(at + 24, 1, basis + 48)));
  }
}
