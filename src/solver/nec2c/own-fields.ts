// Over Sommerfeld's ground, nec2c's near field is wrong beyond a wavelength. Its currents are sound, and give our fields.
import { add, type Complex, scale } from "../../numerics/complex.ts";
import { type Cloud, cloudFarField, cloudNearField } from "../dipoles.ts";
import { farField } from "../far-field.ts";
import type { Job } from "../job.ts";
import type { Ground } from "../model.ts";
import { nearField } from "../near-field.ts";
import type { Fields } from "../radiator.ts";
import { currentsThrough } from "../solve.ts";
import type { Structure } from "../structure.ts";
import type { Section, Surface } from "./printout.ts";

/** A wire passes its current on to a patch as it does to the ground: with no charge at the end. */
function joinedToPatches(structure: Structure, { joinedEnds }: Surface): Structure {
  if (!joinedEnds.flat().includes(true)) return structure;
  const junctions = structure.junctions.map(([start, end], segment): Structure["junctions"][number] => [
    joinedEnds[segment][0] ? "ground" : start,
    joinedEnds[segment][1] ? "ground" : end,
  ]);
  return { ...structure, junctions };
}

/** As in NEC, a patch radiates from its centre. */
function patchDipoles({ patches }: Surface, currentsAPerM: Complex[][]): Cloud {
  const moments = patches.flatMap(({ areaM2 }, i) => currentsAPerM[i].map((current) => scale(current, areaM2)));
  return {
    dipoles: patches.flatMap(({ centreM, tangents }) => tangents.map((along) => ({ pointM: centreM, along }))),
    momentsAM: Float64Array.from(moments.flatMap(({ re, im }) => [re, im])),
  };
}

/** Undefined unless the section holds every current. */
export function ownFields(
  job: Job,
  ground: Ground,
  mhz: number,
  section: Section,
  surface: Surface,
): Fields | undefined {
  const { currentsA, patchCurrentsAPerM } = section;
  const count = job.structure.segments.length;
  if (currentsA.length < count || patchCurrentsAPerM.length !== surface.patches.length) return undefined;
  const wires = currentsThrough(joinedToPatches(job.structure, surface), mhz, ground, currentsA.slice(0, count));
  const patches = patchDipoles(surface, patchCurrentsAPerM);
  const [wiresNear, patchesNear] = [nearField(wires), cloudNearField(ground, mhz, patches)];
  return {
    farField(direction) {
      const [ofWires, ofPatches] = [farField(wires, direction), cloudFarField(ground, mhz, patches, direction)];
      return { theta: add(ofWires.theta, ofPatches.theta), phi: add(ofWires.phi, ofPatches.phi) };
    },
    nearField: (pointM, along) => add(wiresNear(pointM, along), patchesNear(pointM, along)),
  };
}
