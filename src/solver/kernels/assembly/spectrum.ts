// What a soil reflects of a short dipole's field, as a sum of cylindrical waves (Sommerfeld). Lengths are in units of
// 1/k. A wave has the radial wavenumber λ, and decays as γ = √(λ² − 1) in the air and γ₁ = √(λ² − ε) in the soil.
// Fresnel's coefficients weigh the wave of the image q in a perfect ground. Their limit for short ranges,
// Γ = (ε − 1)/(ε + 1), gives an image in closed form and is taken out, which leaves
//   v = (εγ − γ₁)/(εγ + γ₁) − Γ   and   h = (γ₁ − γ)/(γ₁ + γ) − Γ.
// At the range R from the image, along the unit vector d, with ′ for a vector's level part, this remainder is
//   e·E = −ik²Z₀/4π · exp(−iR)/R · (A e′·q′ + B (e′·d′)(q′·d′) + C (e′·d′ q_z + q′·d′ e_z) + D e_z q_z).
// With x = λρ, each of A to D is R·exp(iR)·∫ … exp(−γz) dγ from i to ∞, of
//   A: h·J₀ − (γ²v + h)·J₁/x    B: (γ²v + h)·λ²R²·J₂/x²    C: γv·λ²R·J₁/x    D: v·λ²·J₀
import { CYLINDER } from "./bessel";
import { abs2, product, quotient, real, scaled } from "./complex";
import { add, addTo, get, sub } from "./lanes";
import { imageShare, permittivity } from "./state";

/** The four integrands at one point of a path. */
export const INTEGRANDS = memory.data(64, 16);

/** Adds one wave, whose cylinder functions are in CYLINDER, to INTEGRANDS. */
export function addWave(air: v128, soil: v128, range: f64, weight: v128): void {
  const contrast = sub(permittivity, real(1)),
    sum = add(air, soil);
  let gap = sub(air, soil);
  // γ² − γ₁² = ε − 1, so the difference need not cancel.
  if (abs2(sum) > abs2(gap)) gap = quotient(contrast, sum);
  const share = product(gap, add(real(1), imageShare));
  const v = product(weight, quotient(share, add(product(permittivity, air), soil)));
  const h = product(f64x2.neg(weight), add(quotient(product(gap, gap), contrast), imageShare));
  const air2 = product(air, air),
    radial2 = add(air2, real(1));
  const mixed = add(product(air2, v), h),
    upright = product(radial2, v);
  addTo(INTEGRANDS, sub(product(h, get(CYLINDER)), product(mixed, get(CYLINDER + 16))));
  addTo(INTEGRANDS + 16, product(product(mixed, radial2), scaled(get(CYLINDER + 32), range * range)));
  addTo(INTEGRANDS + 32, product(product(upright, air), scaled(get(CYLINDER + 16), range)));
  addTo(INTEGRANDS + 48, product(upright, get(CYLINDER)));
}
