// A tabulated antenna in the solver's terms: its far field over the ground, and its field at a drone's range.
import { add, complex, div, mul, polar, sub, ZERO } from "../../numerics/complex.ts";
import { minus, norm, times, type Vector } from "../../numerics/vector.ts";
import { wavenumberPerM } from "../../physics/constants.ts";
import { basisTowards, fieldAlong, plusField, type Radiation, shifted } from "../../physics/radiation.ts";
import { cloudFarField, cloudNearField, dipoleFarFields, type NearField } from "../../solver/dipoles.ts";
import type { Ground } from "../../solver/model.ts";
import type { Radiator } from "../../solver/radiator.ts";
import { type Currents, fitCurrents, GOOD_FIT_REL, USABLE_FIT_REL } from "./currents.ts";
import type { Emission } from "./spectrum.ts";

export interface Surroundings {
  ground: Ground;
  /** The emission was computed in free space, so the ground's reflection is still to be added. */
  inFreeSpace: boolean;
  centreM: Vector;
}

export interface FittedRadiator extends Radiator {
  /** Fitted when they are first needed. */
  currents(): Currents;
}

const FREE_SPACE: Ground = { kind: "none" };
const ORIGIN: Vector = [0, 0, 0];
/** Nearer than this many of their radii, the single dipoles show. */
const CLEAR_RADII = 1.5;

/** The wave that leaves downwards is reflected like that of two dipoles at the origin which send the same. */
function withReflection(radiation: Radiation, ground: Ground, frequencyMhz: number): Radiation {
  return (direction) => {
    const [x, y, z] = direction.radial;
    const down = basisTowards([x, y, -z]);
    const dipoles = [down.theta, down.phi].map((along) => ({ pointM: ORIGIN, along }));
    const [re, im] = dipoleFarFields(FREE_SPACE, frequencyMhz, dipoles, [down]).theta;
    const { theta, phi } = radiation(down);
    const momentsAM = Float64Array.from([theta, phi].flatMap((part) => Object.values(div(part, complex(re, im)))));
    const [total, direct] = [ground, FREE_SPACE].map((medium) =>
      cloudFarField(medium, frequencyMhz, { dipoles, momentsAM }, direction),
    );
    return plusField(radiation(direction), plusField(total, direct, complex(-1)));
  };
}

/** As if the point were infinitely far from the centre. */
function sphericalWave(radiation: Radiation, frequencyMhz: number, centreM: Vector): NearField {
  const centred = shifted(radiation, frequencyMhz, times(centreM, -1));
  return (pointM, along) => {
    const offsetM = minus(pointM, centreM);
    const [rangeM, basis] = [norm(offsetM), basisTowards(offsetM)];
    return mul(fieldAlong(centred(basis), basis, along), polar(1 / rangeM, -wavenumberPerM(frequencyMhz) * rangeM));
  };
}

/** What the currents miss is added as a spherical wave, so that the field far away is the file's. */
function nearFieldOf(farField: Radiation, frequencyMhz: number, currents: Currents, place: Surroundings): NearField {
  const { ground, centreM } = place;
  const far = sphericalWave(farField, frequencyMhz, centreM);
  if (currents.errorRel > USABLE_FIT_REL) return far;
  const near = cloudNearField(ground, frequencyMhz, currents);
  const fitted = sphericalWave(
    (direction) => cloudFarField(ground, frequencyMhz, currents, direction),
    frequencyMhz,
    centreM,
  );
  return (pointM, along) => {
    if (norm(minus(pointM, centreM)) < CLEAR_RADII * currents.radiusM) return far(pointM, along);
    const missed = currents.errorRel > GOOD_FIT_REL ? sub(far(pointM, along), fitted(pointM, along)) : ZERO;
    return add(near(pointM, along), missed);
  };
}

export function fittedRadiator(emission: Emission, place: Surroundings): FittedRadiator {
  const { frequencyMhz, currentA, impedanceOhm } = emission;
  const { ground, inFreeSpace, centreM } = place;
  const radiation = shifted(emission.radiation, frequencyMhz, centreM);
  const farField = inFreeSpace ? withReflection(radiation, ground, frequencyMhz) : radiation;
  let fitted: Currents | undefined;
  let near: NearField | undefined;
  const currents = (): Currents => {
    fitted ??= fitCurrents({ radiation, frequencyMhz, ground: inFreeSpace ? FREE_SPACE : ground, centreM });
    return fitted;
  };
  const nearField: NearField = (pointM, along) => {
    near ??= nearFieldOf(farField, frequencyMhz, currents(), place);
    return near(pointM, along);
  };
  return { frequencyMhz, currentA, impedanceOhm, farField, nearField, currents };
}
