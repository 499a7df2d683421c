import { logSchema } from "../schemas/log.ts";
import { combSchema, type IngestedFlight, ingestedSchema } from "../schemas/measurement.ts";
import { ingestParams } from "../schemas/params.ts";
import { columnOf, indices } from "../src/analysis/flights/readings.ts";
import { InputError } from "../src/common/input.ts";
import { object, part } from "../src/common/schema.ts";
import { defineStage } from "../src/common/stage.ts";
import { mean } from "../src/numerics/statistics.ts";
import { loggedFlightSchema, originSchema, readLog } from "./flights/read-log.ts";
import { readOptions } from "./flights/read-options.ts";
import { type Recording, recordedKeys, recordFlight, recordingInputs } from "./flights/record.ts";

/** The paper's method has one background for each line, so a changing one is replaced by its mean in every reading. */
function samplesOf({
  poses,
  readings: { lines, powersW },
  background,
}: Recording): Pick<IngestedFlight, "samples" | "backgroundW"> {
  const steady = background.from === "none" || background.from === "run";
  const backgroundW = indices(lines).map((line) =>
    steady ? background.powersW[line] : mean(columnOf(background.powersW, lines, line, indices(poses.length))),
  );
  const samples = poses.map((pose, row) => ({
    ...pose,
    powersW: backgroundW.map((meanW, line) => {
      const at = row * lines + line;
      return steady ? powersW[at] : Math.max(powersW[at] - background.powersW[at] + meanW, meanW / 100);
    }),
  }));
  return background.from === "none" ? { samples } : { samples, backgroundW };
}

/** One sample for each sweep: the comb lines' powers, with the drone's pose at that time. */
export default defineStage({
  inputs: object(
    {
      flight: part(recordedKeys.required, { ...loggedFlightSchema.properties, ...recordedKeys.optional }),
      comb: combSchema,
    },
    // Without the stage `log`, the log is read here.
    { log: logSchema, site: originSchema, ...recordingInputs },
  ),
  params: object({ ingest: ingestParams }),
  result: ingestedSchema,
  async run({ inputs, params: { ingest }, warn }) {
    const { flight, site } = inputs;
    const log =
      inputs.log ??
      (site &&
        flight.log &&
        readLog({ ...flight, log: flight.log }, site, ingest.max_distance_m, readOptions(inputs, undefined, warn)));
    if (!log) throw new InputError({ message: "ingest has no log.", remedy: "Give it the input log, or site." });
    const recording = await recordFlight(inputs, log, ingest, warn, false);
    const { track, dropped, clock } = recording;
    const value: IngestedFlight = { track, ...samplesOf(recording), dropped, clockOffsetS: clock.offsetS };
    if (log.trueHeights) value.trueHeights = true;
    if (!log.hasAttitude) {
      value.withoutAttitude = true;
      warn({
        key: "flight.log",
        message:
          "the log has no attitude, so the drone is taken as level and facing along the flight plane, and misalignment is not corrected.",
        remedy: "Raise uncertainties.attitude_deg to the tilt and turn that the drone may have had.",
      });
    }
    return { value };
  },
});
