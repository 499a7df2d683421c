import type { Calibration, Factor, Pattern, Polarisation, Ratio } from "../../../schemas/pattern.ts";
import { blend, bracket, sortedUnique } from "../../numerics/interpolate.ts";
import { mean, median } from "../../numerics/statistics.ts";
import { type Grid, gridPoints } from "../../physics/pattern.ts";

const WEAKEST_FIRST: Factor["basis"][] = ["held", "bridged", "measured"];

/** One comb line's ratio at any zenith angle. `ratios` ascend in zenith. */
function alongZenith(ratios: Ratio[], zenithDeg: number, widthDeg: number): Factor {
  const at = bracket(
    ratios.map((ratio) => ratio.zenithDeg),
    zenithDeg,
  );
  const inBin = [at.lower, at.upper].some((i) => Math.abs(ratios[i].zenithDeg - zenithDeg) <= widthDeg / 2 + 1e-9);
  return {
    ratio: blend(at, (i) => ratios[i].ratio),
    uncertaintyRel: blend(at, (i) => ratios[i].uncertaintyRel),
    basis: inBin ? "measured" : at.lower === at.upper ? "held" : "bridged",
  };
}

/**
 * The ratio by the grid's frequency and zenith: linear in both, and held beyond the measured range. Limits are
 * only bounds, so they are bridged like missing bins. Undefined if nothing else is left.
 */
export function factorsOn(grid: Grid, ratios: Ratio[], linesMhz: number[], widthDeg: number): Factor[][] | undefined {
  const usable = ratios.filter(({ limit }) => !limit);
  if (usable.length === 0) return undefined;
  const usableMhz = sortedUnique(usable.map((ratio) => ratio.frequencyMhz));
  const byLine = usableMhz.map((lineMhz) => {
    const line = usable.filter((ratio) => ratio.frequencyMhz === lineMhz);
    return grid.zenithsDeg.map((zenithDeg) => alongZenith(line, zenithDeg, widthDeg));
  });
  return grid.frequenciesMhz.map((frequencyMhz) => {
    const at = bracket(usableMhz, frequencyMhz);
    const [lowMhz, highMhz] = [usableMhz[at.lower], usableMhz[at.upper]];
    const skipsLine = linesMhz.some((lineMhz) => lineMhz > lowMhz && lineMhz < highMhz);
    const own = frequencyMhz < lowMhz || frequencyMhz > highMhz ? "held" : skipsLine ? "bridged" : "measured";
    return grid.zenithsDeg.map((_, zenith) => {
      const bases = [own, byLine[at.lower][zenith].basis, byLine[at.upper][zenith].basis];
      return {
        ratio: blend(at, (line) => byLine[line][zenith].ratio),
        uncertaintyRel: blend(at, (line) => byLine[line][zenith].uncertaintyRel),
        basis: WEAKEST_FIRST.find((basis) => bases.includes(basis)) ?? own,
      };
    });
  });
}

/** At the zenith both components are one vector seen from different azimuths, so they get one ratio. */
export function joinedAtZenith({ phi, theta }: Calibration["factors"]): Calibration["factors"] {
  if (!phi || !theta) return { phi, theta };
  const joined = (own: Factor[][]): Factor[][] =>
    own.map((row, frequency) => {
      // A held ratio gives way to one that was measured there.
      const both = [phi[frequency][0], theta[frequency][0]];
      const near = both.filter(({ basis }) => basis !== "held");
      return row.with(0, { ...row[0], ratio: mean((near.length > 0 ? near : both).map(({ ratio }) => ratio)) });
    });
  return { phi: joined(phi), theta: joined(theta) };
}

/** Where the simulation's level means nothing, a component that was not measured takes the other's. */
export function withBorrowedLevel({ phi, theta }: Calibration["factors"]): Calibration["factors"] {
  const level = (phi ?? theta)?.map((row) => {
    const ratio = median(row.map((factor) => factor.ratio));
    return row.map((factor) => ({ ...factor, ratio }));
  });
  return { phi: phi ?? level, theta: theta ?? level };
}

/** The simulated pattern times the ratio, the same at all azimuths. Phases stay as simulated. */
export function calibratePattern(simulated: Pattern, factors: Calibration["factors"]): Pattern {
  const points = gridPoints(simulated);
  const scaled = (part: Polarisation): number[] => {
    const values = [...simulated[part]];
    for (const { frequency, zenith, at } of points) {
      const ratio = factors[part]?.[frequency][zenith].ratio ?? 1;
      values[at] *= ratio;
      values[at + 1] *= ratio;
    }
    return values;
  };
  return { ...simulated, theta: scaled("theta"), phi: scaled("phi") };
}
