import { aboutSchema } from "../../schemas/measurement.ts";
import { list, object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { cosDeg, sinDeg } from "../../src/numerics/angles.ts";
import { efieldExport, feedSchema } from "./efield.ts";
import { feedNameOf, pathsSchema } from "./naming.ts";

/** Antennas that are further than this from a right angle are not the feeds of one beam. */
const MAX_SKEW_DEG = 20;

/** Two crossed antennas as one beam with both feeds. */
export default defineStage({
  inputs: object({ antennas: list(feedSchema), about: aboutSchema }),
  params: object({}),
  result: pathsSchema,
  run({ inputs: { antennas, about } }) {
    const [first, second] = antennas;
    if (antennas.length !== 2 || Math.abs(cosDeg(first.bearing_deg - second.bearing_deg)) > sinDeg(MAX_SKEW_DEG))
      return { value: { paths: [] } };
    return efieldExport(feedNameOf(first.id) === "y" ? [second, first] : antennas, about);
  },
});
