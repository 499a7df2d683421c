// A deck and a far-field file as the campaign's antenna, side by side.
import { sphericalBasis } from "../../src/numerics/angles.ts";
import { abs, sub } from "../../src/numerics/complex.ts";
import { times } from "../../src/numerics/vector.ts";
import { prepareSimulation } from "../../stages/model/simulation.ts";

/** Low, bent and off centre, so that no mirror or turn leaves it the same. */
export const BENT_WIRES = `CM Synthetic
CE
GW 1 3 -0.15 0 1.5 0.15 0 1.5 0.004
GW 2 9 0.15 0 1.5 1.1 0.5 0.7 0.004
GW 3 9 -0.15 0 1.5 -1.2 0.2 1.2 0.004
GW 4 9 0.3 -0.8 0.4 0.2 -0.7 2.1 0.004
GE 0
EX 0 1 2 0 1 0
`;
export const SOIL = { permittivity: 13, conductivity_s_per_m: 0.005 };
const READ_OUT = {
  reference_height_m: 1.2,
  balun_ratio: 2,
  feed_line: { length_m: 3, impedance_ohm: 50, velocity_factor: 0.66, loss_db_per_100m: 10 },
};

export function contextOf(model, linesMhz, far_field, warn = () => {}) {
  return {
    inputs: { antenna: { model, far_field, ...READ_OUT }, comb: { frequenciesMhz: linesMhz }, ...SOIL },
    params: { solver: { backend: "builtin", symbols: {} } },
    programs: {},
    warn,
  };
}

export function receiversOf(model, linesMhz, farField, heightM = READ_OUT.reference_height_m) {
  const context = contextOf(model, linesMhz, farField);
  context.inputs.antenna.reference_height_m = heightM;
  return prepareSimulation(context).sample(linesMhz, (receivers) => receivers);
}

const DIRECTIONS = [1, 23, 47, 62, 78, 86].flatMap((zenithDeg) =>
  [7, 98, 166, 253, 356].map((azimuthDeg) => sphericalBasis(zenithDeg, azimuthDeg)),
);

/** The largest complex difference in H, as a share of the largest H. At a finite range, that of a short dipole. */
export function worstMiss(found, wanted, rangeM = Infinity) {
  const [ours, theirs] = [found, wanted].map((receiver) =>
    DIRECTIONS.flatMap((basis) =>
      rangeM === Infinity
        ? Object.values(receiver.farVelM(basis))
        : Object.values(basis).map((dipole) => receiver.nearVelM(times(basis.radial, rangeM), dipole)),
    ),
  );
  return Math.max(...ours.map((value, i) => abs(sub(value, theirs[i])))) / Math.max(...theirs.map(abs));
}
