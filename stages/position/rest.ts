import { dateOrderSchema } from "../../schemas/campaign.ts";
import { restSchema } from "../../schemas/tracks.ts";
import { file, object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { readFlightLog } from "../../src/formats/logs/read-log.ts";
import { fail } from "../../src/formats/source.ts";
import { extent, mean } from "../../src/numerics/statistics.ts";
import { toSiteFrame } from "../../src/physics/geodesy.ts";

/** No receiver at rest wanders this far. */
const MAX_WANDER_M = 15;

/** How the GPS position of a drone at rest scatters about its mean. */
export default defineStage({
  inputs: object({}, { log: file("The log at rest."), date_order: dateOrderSchema }),
  params: object({}),
  result: restSchema,
  run({ inputs: { log, date_order }, warn }) {
    if (!log) return { value: { points: [] } };
    const { fixes } = readFlightLog(log, { warn, dateOrder: date_order });
    const offsets = fixes.map((fix) => toSiteFrame({ ...fixes[0], altitudeM: 0 }, fix));
    const [meanEastM, meanNorthM] = (["eastM", "northM"] as const).map((axis) =>
      mean(offsets.map((offset) => offset[axis])),
    );
    const points = offsets.map(({ eastM, northM }, i) => ({
      timeS: fixes[i].timeS - fixes[0].timeS,
      eastM: eastM - meanEastM,
      northM: northM - meanNorthM,
    }));
    const distancesM = points.map(({ eastM, northM }) => Math.hypot(eastM, northM));
    const [, furthestM] = extent(distancesM);
    if (furthestM > MAX_WANDER_M) {
      fail(
        log,
        fixes[distancesM.indexOf(furthestM)].line,
        `the drone is ${furthestM.toFixed(0)} m from its mean position, so it is not at rest.`,
        "Name a log of it standing still.",
      );
    }
    return { value: { points } };
  },
});
