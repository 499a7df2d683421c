import type { Calibration, Cells, Pattern } from "../../../schemas/pattern.ts";
import { cellsFrom } from "../../physics/cells.ts";
import { gridPoints, magnitudeM } from "../../physics/pattern.ts";
import type { Slice } from "./between-lines.ts";

/** `slices` has one entry for each of the model's frequencies, of which `linesMhz` were fitted. */
export function calibrationOf(
  model: Pattern,
  slices: Slice[],
  linesMhz: number[],
  flown: Float64Array,
  globalRel: number,
): Calibration {
  const count = flown.length / 2;
  const [theta, phi] = [0, 2 * count].map((first) =>
    slices.flatMap(({ fieldM }) => [...fieldM.subarray(first, first + 2 * count)]),
  );
  const points = gridPoints(model);
  const cellsOf = (values: number[], first: number): Cells =>
    cellsFrom(points, ({ frequency, at }) => {
      const [{ frequencyMhz, sigmasM }, place] = [slices[frequency], first + ((at / 2) % count)];
      const measured = flown[place] && linesMhz.includes(frequencyMhz);
      return [Math.hypot(sigmasM[place], globalRel * magnitudeM(values, at)), measured ? "measured" : "modelled"];
    });
  return {
    ratios: [],
    factors: {},
    pattern: { ...model, theta, phi },
    cells: { theta: cellsOf(theta, 0), phi: cellsOf(phi, count) },
  };
}
