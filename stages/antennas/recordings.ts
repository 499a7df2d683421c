import { flightSchema, receiverSchema } from "../../schemas/campaign.ts";
import { type InputFile, sizeOf, sliceOf } from "../../src/common/input.ts";
import { keysOf, list, NUMBER, object, part, STRING } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";

const antennaSchema = object(
  { id: STRING, flights: list(part(keysOf(flightSchema, "id", "sweeps"), keysOf(flightSchema, "trace"))) },
  { receiver: part({}, keysOf(receiverSchema, "trace", "index")) },
);

const SAMPLE_BYTES = 65_536;

/** The size and the middle of the middle file: two recordings differ there, if only by their noise. */
function likenessOf(files: InputFile[]): string {
  const file = files[files.length >> 1];
  const length = Math.min(SAMPLE_BYTES, sizeOf(file));
  return `${sizeOf(file)} ${Buffer.from(sliceOf(file, Math.floor((sizeOf(file) - length) / 2), length)).toString("latin1")}`;
}

/** Warns where two antennas are given the same recording. The value is how often. */
export default defineStage({
  inputs: object({ antennas: list(antennaSchema) }),
  params: object({}),
  result: NUMBER,
  run({ inputs: { antennas }, warn }) {
    const owners = new Map<string, string>();
    const repeats = antennas.flatMap(({ id, flights, receiver }, index) => {
      const twins = flights.flatMap((flight) => {
        const recording =
          JSON.stringify([flight.trace ?? receiver?.trace, receiver?.index]) + likenessOf(flight.sweeps);
        const owner = owners.get(recording) ?? id;
        owners.set(recording, owner);
        return owner === id ? [] : { key: `antennas.${index}.id`, flight: flight.id, id, owner };
      });
      return twins.slice(0, 1);
    });
    for (const { key, flight, id, owner } of repeats) {
      warn({
        key,
        message: `in flight "${flight}", antenna "${id}" has the same sweeps as "${owner}".`,
        remedy: "Unless you are comparing two descriptions of one antenna, give it its own.",
      });
    }
    return { value: repeats.length };
  },
});
