import { dateOrderSchema } from "../../schemas/campaign.ts";
import { logSchema } from "../../schemas/log.ts";
import { ingestParams } from "../../schemas/params.ts";
import { object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { loggedFlightSchema, originSchema, readLog } from "./read-log.ts";
import { readOptions } from "./read-options.ts";

/** A flight's log in the site frame, with yaw from true north. It is read once, however many antennas listened. */
export default defineStage({
  inputs: object({ flight: loggedFlightSchema, site: originSchema }, { date_order: dateOrderSchema }),
  params: object({ ingest: ingestParams }),
  result: logSchema,
  run: ({ inputs, params, warn }) => ({
    value: readLog(inputs.flight, inputs.site, params.ingest.max_distance_m, readOptions(inputs, undefined, warn)),
  }),
});
