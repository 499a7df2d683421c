// Writes a synthetic far field in each simulator's layout. `field(mhz, thetaDeg, phiDeg)` gives { theta, phi } in volts.
import { cosDeg, sinDeg, sphericalBasis, toDeg } from "../../src/numerics/angles.ts";
import { abs, abs2, add, arg, complex, mul, polar, scale } from "../../src/numerics/complex.ts";
import { steps } from "../../src/numerics/interpolate.ts";
import { dot } from "../../src/numerics/vector.ts";

export const ETA = 376.730313;
export const SPHERE = { thetas: steps(0, 180, 15), phis: steps(0, 360, 15) };
export const UPPER = { thetas: steps(0, 90, 5), phis: steps(0, 360, 10) };

/** Short dipoles in free space, each { at, along, volts }: volts is its broadside r·E. */
export const fieldOfDipoles = (dipoles) => (mhz, thetaDeg, phiDeg) => {
  const basis = sphericalBasis(thetaDeg, phiDeg);
  const part = (unit) =>
    dipoles
      .map(({ at, along, volts }) =>
        mul(scale(volts, dot(along, unit)), polar(1, ((2 * Math.PI * mhz) / 299.792458) * dot(at, basis.radial))),
      )
      .reduce(add);
  return { theta: part(basis.theta), phi: part(basis.phi) };
};

/** Along z, with a sinusoidal current. */
export const uprightDipole = (lengthM) => (mhz, thetaDeg) => {
  const half = (Math.PI * mhz * lengthM) / 299.792458;
  const volts = thetaDeg % 180 ? (Math.cos(half * cosDeg(thetaDeg)) - Math.cos(half)) / sinDeg(thetaDeg) : 0;
  return { theta: complex(0, volts), phi: complex(0) };
};

/** Without any symmetry. */
export const LOPSIDED = fieldOfDipoles([
  { at: [0.1, 0, 0.2], along: [1, 0, 0], volts: complex(1, 0.5) },
  { at: [-0.2, 0.5, -0.3], along: [0, 0.6, 0.8], volts: complex(-0.2, 0.6) },
]);

const e = (value) => value.toExponential(7).padStart(16);
const parts = ({ theta, phi }) => [theta.re, theta.im, phi.re, phi.im];
const db = (ratio) => Math.max(-200, 10 * Math.log10(ratio));
const gainOf = (value, powerW) => (2 * Math.PI * abs2(value)) / (ETA * powerW);
const thetaFastest = ({ thetas, phis }, row) => phis.flatMap((phi) => thetas.map((theta) => row(theta, phi)));
const phiFastest = ({ thetas, phis }, row) => thetas.flatMap((theta) => phis.map((phi) => row(theta, phi)));
const text = (lines) => `${lines.flat(3).join("\n")}\n`;

export function ffe(field, frequenciesMhz, { grid = SPHERE, kind = "Gain", powerW = () => 1, keys = [] } = {}) {
  const block = (mhz) => [
    ...keys,
    `#Frequency: ${e(1e6 * mhz)}`,
    `#No. of Theta Samples: ${grid.thetas.length}`,
    `#No. of Phi Samples: ${grid.phis.length}`,
    `#Result Type: ${kind}`,
    `# "Theta" "Phi" "Re(Etheta)" "Im(Etheta)" "Re(Ephi)" "Im(Ephi)" "${kind}(Theta)" "${kind}(Phi)" "${kind}(Total)"`,
    thetaFastest(grid, (theta, phi) => {
      const value = field(mhz, theta, phi);
      const gains = [value.theta, value.phi].map((part) => gainOf(part, powerW(mhz)));
      return [theta, phi, ...parts(value), ...[...gains, gains[0] + gains[1]].map(db)].map(e).join("");
    }),
  ];
  return text(["##File Type: Far field", "** Synthetic", frequenciesMhz.map(block)]);
}

export function cstTxt(field, mhz, { grid = SPHERE, kind = "Grlz", unit = "dBi", powerW = 0.5 } = {}) {
  const isField = kind.startsWith("E");
  const level = (value) => {
    const squared = isField ? abs2(value) : gainOf(value, powerW);
    return unit.startsWith("dB") ? db(squared) : isField ? Math.sqrt(squared) : squared;
  };
  return text([
    `Theta [deg.]  Phi   [deg.]  Abs(${kind})[${unit}]   Abs(Theta)[${unit}]  Phase(Theta)[deg.]  Abs(Phi  )[${unit}]  Phase(Phi  )[deg.]  Ax.Ratio[dB    ]`,
    "-".repeat(150),
    thetaFastest(grid, (thetaDeg, phiDeg) => {
      const { theta, phi } = field(mhz, thetaDeg, phiDeg);
      const both = [theta, phi].flatMap((part) => [level(part), toDeg(arg(part))]);
      return [thetaDeg, phiDeg, level(complex(abs(theta), abs(phi))), ...both, 40].map(e).join("");
    }),
  ]);
}

export function ffs(field, frequenciesMhz, { grid = SPHERE, powersW = () => [-1, -1, 0.5], frame } = {}) {
  return text([
    "// CST Farfield Source File\n\n// Version:\n3.0 \n\n// Data Type\nFarfield \n\n// #Frequencies",
    frequenciesMhz.length,
    "// Position, zAxis, xAxis",
    frame ?? ["0 0 0", "0 0 1", "1 0 0"],
    frequenciesMhz.map((mhz) => [...powersW(mhz), 1e6 * mhz].map(e)),
    frequenciesMhz.map((mhz) => [
      `// >> Total #phi samples, total #theta samples\n${grid.phis.length} ${grid.thetas.length}`,
      thetaFastest(grid, (theta, phi) => [phi, theta, ...parts(field(mhz, theta, phi))].map(e).join("")),
    ]),
  ]);
}

export function ffd(field, frequenciesMhz, { grid = SPHERE } = {}) {
  return text([
    [grid.thetas, grid.phis].map((axis) => `${axis[0]} ${axis.at(-1)} ${axis.length}`),
    `Frequencies ${frequenciesMhz.length}`,
    frequenciesMhz.map((mhz) => [
      `Frequency ${1e6 * mhz}`,
      phiFastest(grid, (theta, phi) =>
        parts(field(mhz, theta, phi))
          .map(e)
          .join(""),
      ),
    ]),
  ]);
}

export function hfssCsv(field, frequenciesMhz, { grid = SPHERE } = {}) {
  return text([
    '"Freq [GHz]","Phi [deg]","Theta [deg]","mag(rEPhi) [mV]","ang_rad(rEPhi) [rad]","re(rETheta) [V]","im(rETheta) [V]"',
    frequenciesMhz.map((mhz) =>
      phiFastest(grid, (thetaDeg, phiDeg) => {
        const { theta, phi } = field(mhz, thetaDeg, phiDeg);
        return [
          mhz / 1e3,
          phiDeg,
          thetaDeg,
          ...[1e3 * abs(phi), arg(phi), theta.re, theta.im].map((value) => value.toFixed(7)),
        ].join();
      }),
    ),
  ]);
}
