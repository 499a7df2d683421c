// The integrals of spectrum.ts, along paths in the complex plane on which they hardly oscillate.
import { bessel, halfHankel } from "./bessel";
import { abs2, exponential, product, quotient, real, root, scaled } from "./complex";
import { add, addTo, both, get, lane, put, sub, timesI } from "./lanes";
import { addWave, INTEGRANDS } from "./spectrum";
import { permittivity } from "./state";

/** A straight line in γ from i, with Bessel's functions. */
const LINE = 0;
/** From the line's end, each of the two Hankel functions that make up Bessel's goes the way in which it decays. */
const TAILS = 1;
/** The path of steepest descent through the mirror ray's direction, with Hankel's function. */
const SADDLE = 2;
/** Around the cut from λ = √ε, if the path has passed below that point. This is the wave through the soil. */
const CUT = 3;

/** A path ends where its integrand has fallen by this power of e. */
const DECAY = 14.0;
/** Hankel's functions are used from about this argument on. */
const LARGE = 9.0;
/** Bounds the error of the 7-point rule. That of the 15-point rule, which is kept, is far smaller. */
const TOLERANCE = 1e-3;
/** Kronrod's 15 points by their distance from the centre, with his weight and that of Gauss's 7. */
const RULE = memory.data<f64>([
  0, 0.20948214108472782, 0.4179591836734694, 0.20778495500789848, 0.20443294007529889, 0, 0.4058451513773972,
  0.19035057806478542, 0.3818300505051189, 0.5860872354676911, 0.1690047266392679, 0, 0.7415311855993945,
  0.14065325971552592, 0.27970539148927664, 0.8648644233597691, 0.10479001032225019, 0, 0.9491079123427585,
  0.06309209262997856, 0.1294849661688697, 0.9914553711208126, 0.022935322010529224, 0,
]);
const SUMS = memory.data(128, 16);

let range: f64 = 0;
/** Of the mirror ray's zenith angle. */
let cos: f64 = 0;
let sin: f64 = 0;
let lineStep = f64x2(0, 0);
/** The branch point, in the plane in which the path is laid out. */
let branch = f64x2(0, 0);
let passesBelow = false;
let result: usize = 0;

// @inline
function soilRoot(air: v128): v128 {
  return root(add(product(air, air), sub(real(1), permittivity)));
}

/** γ₁, continued without a jump along a path that has come as far as `at`. */
function continuedRoot(air: v128, at: v128): v128 {
  const soil = soilRoot(air);
  return lane(soil, 1) < 0 && (passesBelow || lane(at, 0) < lane(branch, 0)) ? f64x2.neg(soil) : soil;
}

/** Sets Hankel's functions, and returns exp(iR − γz ± iλρ). */
function hankelWave(air: v128, radial: v128, sense: f64): v128 {
  halfHankel(scaled(radial, range * sin), sense);
  return exponential(scaled(sub(timesI(add(real(1), scaled(radial, sense * sin))), scaled(air, cos)), range));
}

function addPoint(path: i32, t: f64): void {
  if (path === LINE) {
    const moved = scaled(lineStep, t),
      air = add(f64x2(0, 1), moved);
    bessel(scaled(product(moved, add(moved, f64x2(0, 2))), range * range * sin * sin));
    const wave = exponential(scaled(sub(f64x2(0, 1 - cos), scaled(moved, cos)), range));
    addWave(air, soilRoot(air), range, product(wave, lineStep));
  } else if (path === TAILS) {
    for (let sense = -1.0; sense < 2; sense += 2) {
      const heading = f64x2(cos, sense * sin),
        air = add(add(f64x2(0, 1), lineStep), scaled(heading, t));
      const wave = hankelWave(air, root(add(product(air, air), real(1))), sense);
      addWave(air, continuedRoot(air, air), range, product(wave, heading));
    }
  } else if (path === SADDLE) {
    // λ = sin(θ + δ), where cos δ = 1 − it².
    const slope = root(f64x2(t * t, 2)),
      cosOff = f64x2(1, -t * t),
      sinOff = scaled(slope, t);
    const radial = add(scaled(cosOff, sin), scaled(sinOff, cos)),
      air = timesI(sub(scaled(cosOff, cos), scaled(sinOff, sin)));
    halfHankel(scaled(radial, range * sin), -1);
    addWave(air, continuedRoot(air, radial), range, scaled(quotient(radial, slope), 2 * Math.exp(-range * t * t)));
  } else {
    const heading = f64x2(cos, -sin),
      radial = add(root(permittivity), scaled(heading, t * t)),
      air = root(sub(product(radial, radial), real(1)));
    const weight = product(hankelWave(air, radial, -1), quotient(product(radial, scaled(heading, 2 * t)), air));
    addWave(air, soilRoot(air), range, weight);
    addWave(air, f64x2.neg(soilRoot(air)), range, f64x2.neg(weight));
  }
}

/** Over u, where t = unit·sinh u. It halves the interval until two rules agree. */
function integrateBetween(path: i32, unit: f64, from: f64, to: f64, halvings: i32): void {
  const middle = (from + to) / 2;
  memory.fill(SUMS, 0, 128);
  for (let point = -7; point <= 7; point++) {
    const rule = RULE + 24 * abs(point),
      grown = Math.exp(middle + (point < 0 ? from - middle : to - middle) * load<f64>(rule));
    for (let at: usize = 0; at < 64; at += 16) put(INTEGRANDS + at, both(0));
    addPoint(path, (unit * (grown - 1 / grown)) / 2);
    const width = (range * unit * (grown + 1 / grown) * (to - from)) / 4;
    for (let at: usize = 0; at < 64; at += 16) {
      addTo(SUMS + at, scaled(get(INTEGRANDS + at), width * load<f64>(rule, 8)));
      addTo(SUMS + 64 + at, scaled(get(INTEGRANDS + at), width * load<f64>(rule, 16)));
    }
  }
  let error2 = 0.0;
  for (let at: usize = 0; at < 64; at += 16) error2 = max(error2, abs2(sub(get(SUMS + at), get(SUMS + 64 + at))));
  if (error2 > TOLERANCE * TOLERANCE && halvings < 14) {
    integrateBetween(path, unit, from, middle, halvings + 1);
    integrateBetween(path, unit, middle, to, halvings + 1);
  } else for (let at: usize = 0; at < 64; at += 16) addTo(result + at, get(SUMS + at));
}

/** From 0 to `end`, with the points crowded within `unit` of 0. */
function integrate(path: i32, unit: f64, end: f64): void {
  const last = Math.asinh(end / unit);
  integrateBetween(path, unit, min(0, last), max(0, last), 0);
}

/** By which power of e the wave through the soil falls per unit of range, at the zenith angle with this cosine. */
export function soilWaveDecay(cosine: f64): f64 {
  return lane(root(sub(permittivity, real(1))), 0) * cosine - lane(root(permittivity), 1) * sqrt(1 - cosine * cosine);
}

/** Writes A, B, C and D for a range kR and the cosine of the mirror ray's zenith angle. */
export function sommerfeldIntegrals(electricalRange: f64, cosine: f64, to: usize): void {
  range = electricalRange;
  cos = cosine;
  sin = sqrt(1 - cos * cos);
  result = to;
  passesBelow = false;
  memory.fill(to, 0, 64);
  const level = range * sin,
    height = range * cos,
    index = root(permittivity);
  if (level * sin > LARGE) {
    branch = index;
    const tan = (lane(index, 0) - sin) / max(cos, 1e-12);
    passesBelow = (tan * (cos - sin * tan)) / sqrt(1 + tan * tan) < lane(index, 1);
    integrate(SADDLE, 2 / sqrt(range), -sqrt(DECAY / range));
    integrate(SADDLE, 2 / sqrt(range), sqrt(DECAY / range));
  } else if (level < height) {
    // Bessel's functions grow along this line, by up to exp(ρ√t).
    const growth = level / sqrt(height) / 2,
      reach = growth + sqrt(growth * growth + DECAY);
    lineStep = real(1);
    integrate(LINE, min(1, 2 / height), min(reach * reach, DECAY + level) / height);
  } else {
    lineStep = f64x2(LARGE / level, min(0, 2 / level - 1));
    branch = root(sub(permittivity, real(1)));
    const beyond = sub(branch, add(f64x2(0, 1), lineStep));
    passesBelow = lane(beyond, 0) > 0 && lane(beyond, 0) * sin + lane(beyond, 1) * cos > 0;
    integrate(LINE, level / LARGE, 1);
    integrate(TAILS, 2 / range, DECAY / range + 1);
  }
  if (passesBelow && range * soilWaveDecay(cos) < DECAY + 6) integrate(CUT, 2 / sqrt(range), sqrt((DECAY + 4) / level));
}
