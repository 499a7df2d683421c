import { type Complex, complex } from "../numerics/complex.ts";
import type { Vector } from "../numerics/vector.ts";
import { FREE_SPACE_OHM, wavenumberPerM } from "../physics/constants.ts";
import { cloudNearField, type NearField } from "./dipoles.ts";
import { equivalentDipoles } from "./equivalent-dipoles.ts";
import { SOIL_WAVE_DECAY } from "./kernels/layout.ts";
import { workspace } from "./kernels/workspace.ts";
import type { Soil } from "./model.ts";
import type { Currents } from "./solve.ts";
import { boxOf } from "./structure.ts";

/** The sum over all segments, which holds at any range. */
export function segmentsNearField(solution: Currents): NearField {
  // Over many wavelengths, NEC's rounded speed of light would show in the phase.
  const wave = { ...solution, k: wavenumberPerM(solution.frequencyMhz) };
  return (pointM, along): Complex => {
    const space = workspace();
    space.select(wave);
    space.putProbe(pointM, along);
    space.kernels.nearField(space.argument, space.fields, space.currents, wave.structure.segments.length, space.result);
    return complex(space.doubles[space.result / 8], space.doubles[space.result / 8 + 1]);
  };
}

/** Takes the equivalent dipoles where they hold, as each segment costs two look-ups in the ground's table. */
function exactNearField(solution: Currents, { permittivity, conductivitySPerM }: Soil): NearField {
  const { structure, ground, frequencyMhz, k } = solution;
  const cloud = equivalentDipoles(solution);
  const [close, distant] = [segmentsNearField(solution), cloudNearField(ground, frequencyMhz, cloud)];
  const boxM = boxOf(structure.runs);
  const outsideM = (pointM: Vector, axis: number): number =>
    Math.max(0, boxM[axis][0] - pointM[axis], pointM[axis] - boxM[axis][1]);
  // The wave through the soil is too short for them.
  const loss = (conductivitySPerM * FREE_SPACE_OHM) / k;
  const levelDecayPerM = k * Math.sqrt((Math.hypot(permittivity, loss) - permittivity) / 2);
  const upwardDecayPerM = k * Math.sqrt(permittivity - 1);
  return (pointM, along) => {
    const levelM = Math.sqrt(outsideM(pointM, 0) ** 2 + outsideM(pointM, 1) ** 2);
    const isDistant =
      levelM ** 2 + outsideM(pointM, 2) ** 2 > cloud.reachM ** 2 &&
      levelDecayPerM * levelM + upwardDecayPerM * (pointM[2] + boxM[2][0]) > SOIL_WAVE_DECAY;
    return (isDistant ? distant : close)(pointM, along);
  };
}

export function nearField(solution: Currents): NearField {
  const { ground } = solution;
  let field: NearField | undefined;
  // Most solutions are never asked for their near field.
  return (pointM, along) => {
    field ??= ground.kind === "sommerfeld" ? exactNearField(solution, ground) : segmentsNearField(solution);
    return field(pointM, along);
  };
}
