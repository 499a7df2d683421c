import { mapsSchema, placedSchema, simulatedSamplesSchema } from "../../schemas/maps.ts";
import { list, NUMBER, object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { describeDropped } from "../../src/formats/measurement-csv.ts";
import { samplesCsv } from "../../src/formats/samples-csv.ts";
import { isoTime } from "../../src/formats/time.ts";
import { writeCsv } from "../../src/formats/write-csv.ts";
import { sum } from "../../src/numerics/statistics.ts";

/** Every sample, and what became of each flight. The value is the number of samples. */
export default defineStage({
  inputs: object({ flights: list(placedSchema), maps: mapsSchema }, { simulated: list(simulatedSamplesSchema) }),
  params: object({}),
  result: NUMBER,
  run({ inputs: { flights, maps, simulated = [] } }) {
    const files = {
      "results/samples.csv": samplesCsv(flights, maps, simulated),
      "results/map-flights.csv": writeCsv(flights, {
        flight: ({ id }) => id,
        map: ({ id }) => maps.maps.find((map) => map.flights.includes(id))?.name,
        samples_kept: ({ timeS }) => timeS.length,
        samples_dropped: ({ dropped }) => sum(Object.values(dropped)),
        background: ({ backgroundFrom }) => backgroundFrom,
        clock_offset_s: ({ clockOffsetS }) => clockOffsetS,
        clock_offset_uncertainty_s: ({ clockUncertaintyS }) => clockUncertaintyS,
        chop_duty_rel: ({ chop }) => chop?.dutyRel,
        chop_first_on_utc: ({ chop }) => chop && isoTime(chop.onAtS),
        dropped_because: ({ dropped }) => describeDropped(dropped),
      }),
    };
    const headlines = flights.flatMap(({ id, clockOffsetS, clockUncertaintyS }) =>
      clockUncertaintyS === undefined
        ? []
        : {
            label: "Clock offset",
            text: `${id}: ${clockOffsetS} ± ${clockUncertaintyS.toFixed(2)} s, from its passes`,
          },
    );
    return { value: sum(flights.map(({ timeS }) => timeS.length)), files, headlines };
  },
});
