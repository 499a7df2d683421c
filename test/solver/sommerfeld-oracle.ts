// A short dipole's reflected field as a plain sum of plane waves, each reflected by Fresnel's laws. It is slow, and has
// none of the solver's Bessel functions, complex paths, images or tables. Lengths are in units of 1/k.
import { add, complex, div, exp, mul, polar, scale, sub, ZERO } from "../../src/numerics/complex.ts";

const root = ({ re, im }) => polar(Math.sqrt(Math.hypot(re, im)), Math.atan2(im + 0, re) / 2);
const GAUSS = [-1, 0, 1].map((side) => [(1 + side * Math.sqrt(0.6)) / 2, (side ? 5 : 8) / 18]);

/** Waves with the level wavenumber λ, from all azimuths. γ is their decay with height. */
function ringOf(permittivity, radial, air, source, probe) {
  const soil = root(sub(complex(radial ** 2), permittivity));
  const vertical = div(sub(mul(permittivity, air), soil), add(mul(permittivity, air), soil));
  const horizontal = div(sub(air, soil), add(air, soil));
  const [x, y] = [0, 1].map((axis) => probe.pointM[axis] - source.pointM[axis]);
  const count = 24 + 2 * Math.ceil(0.7 * radial * Math.hypot(x, y));
  let sum = ZERO;
  for (let i = 0; i < count; i++) {
    const [cos, sin] = [Math.cos((2 * Math.PI * i) / count), Math.sin((2 * Math.PI * i) / count)];
    const across = ({ along }) => along[1] * cos - along[0] * sin;
    // The unit vector in the plane of incidence, of the wave that goes down (−1) or up (1).
    const inPlane = ({ along }, up) =>
      add(mul(air, complex(0, up * (along[0] * cos + along[1] * sin))), complex(radial * along[2]));
    const coupling = add(
      scale(horizontal, across(source) * across(probe)),
      mul(vertical, mul(inPlane(source, -1), inPlane(probe, 1))),
    );
    sum = add(sum, mul(coupling, polar(1 / count, -radial * (x * cos + y * sin))));
  }
  return mul(sum, exp(scale(air, -(source.pointM[2] + probe.pointM[2]))));
}

/** In units of k²Z₀/4π. */
export function reflectedByPlaneWaves(permittivity, source, probe) {
  const height = source.pointM[2] + probe.pointM[2];
  const range = Math.hypot(height, ...[0, 1].map((axis) => probe.pointM[axis] - source.pointM[axis]));
  const [lastDecay, soilDecay] = [22 / height, root(sub(permittivity, complex(1))).re];
  // γ runs from i to 0, then along the real axis. The points crowd towards the ends, where the coefficients turn.
  const corners = [complex(0, 1), ZERO, complex(Math.min(soilDecay, lastDecay)), complex(lastDecay)];
  let sum = ZERO;
  for (let leg = 0; leg < 3; leg++) {
    const span = sub(corners[leg + 1], corners[leg]);
    const steps = 40 + Math.ceil(Math.abs(span.re + span.im) * range);
    for (let step = 0; step < steps; step++) {
      for (const [share, weight] of GAUSS) {
        const angle = (Math.PI * (step + share)) / steps;
        const air = add(corners[leg], scale(span, (1 - Math.cos(angle)) / 2));
        const ring = ringOf(permittivity, Math.sqrt(1 + mul(air, air).re), air, source, probe);
        sum = add(sum, mul(ring, scale(span, (weight * Math.PI * Math.sin(angle)) / 2 / steps)));
      }
    }
  }
  return mul(complex(0, -1), sum);
}
