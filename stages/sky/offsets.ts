import { uncertaintiesParams } from "../../schemas/params.ts";
import { skyOffsetsSchema, skyParams, skySearchSchema } from "../../schemas/sky.ts";
import { offsetSigmasOf } from "../../src/analysis/sky/expected.ts";
import { jointOffsets } from "../../src/analysis/sky/offsets.ts";
import { list, object, STRING } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { compareText } from "../../src/common/text.ts";
import { offsetsCsv, warnOfOffsets } from "./offset-words.ts";

/** Each flight's level, attitude, position and clock, fitted once to all lines of all antennas. */
export default defineStage({
  inputs: object({ antennas: list(object({ searches: list(skySearchSchema) }, { id: STRING })) }),
  params: object({ sky: skyParams, uncertainties: uncertaintiesParams }),
  result: skyOffsetsSchema,
  run({ inputs, params, warn }) {
    const searches = inputs.antennas.flatMap((antenna) => antenna.searches).filter(({ lines }) => lines.length > 0);
    const flights = [...new Set(searches.flatMap((search) => search.flights))].sort(compareText);
    if (flights.length === 0)
      return { value: { flights, values: new Float64Array(), covariance: new Float64Array(), scatterers: [] } };
    const lines = searches.flatMap((search) =>
      search.lines.map((line) => ({ ...line, flights: search.flights.map((id) => flights.indexOf(id)) })),
    );
    const sigmas = offsetSigmasOf(params.uncertainties, params.sky.clock_s);
    const { values, covariance } = jointOffsets(lines, sigmas, flights.length);
    const value = {
      flights,
      values,
      covariance: covariance.values,
      scatterers: lines.flatMap((line) => line.scatterers),
    };
    warnOfOffsets(value, sigmas, warn);
    return { value, files: { "results/flight-offsets.csv": offsetsCsv(value) } };
  },
});
