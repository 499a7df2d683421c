import { positionSchema } from "../../schemas/antenna.ts";
import { calibrationSchema, patternSchema, simulationSchema } from "../../schemas/pattern.ts";
import { type StationChannel, stationIdsSchema, stationSchema } from "../../schemas/station.ts";
import { InputError } from "../../src/common/input.ts";
import { type Infer, list, NUMBER, object, STRING } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { suggest } from "../../src/common/suggest.ts";
import { stationJson } from "../../src/formats/station-json.ts";
import { sinDeg } from "../../src/numerics/angles.ts";
import { plus } from "../../src/numerics/vector.ts";
import { footOf } from "./foot.ts";

const antennaSchema = object(
  { reference_height_m: NUMBER },
  {
    id: STRING,
    bearing_deg: NUMBER,
    position: positionSchema,
    calibration: calibrationSchema,
    simulated: simulationSchema,
    extremes: list(patternSchema),
  },
);
type Antenna = Infer<typeof antennaSchema>;

/** Two antennas that are closer to parallel than this are not taken for a station unless the campaign says so. */
const MIN_TURN_DEG = 30;

function channelOf({
  id = "",
  bearing_deg,
  calibration,
  simulated,
  extremes = [],
  ...place
}: Antenna): StationChannel[] {
  if (!simulated || bearing_deg === undefined) return [];
  const { pattern } = simulated;
  return [
    {
      id,
      bearingDeg: bearing_deg,
      pointM: plus(footOf(place.position), [0, 0, place.reference_height_m]),
      calibration: calibration ?? { ratios: [], factors: {}, cells: {}, pattern },
      simulated: pattern,
      extremes,
    },
  ];
}

function named(antennas: Antenna[], ids: (string | number)[]): Antenna[] {
  const known = antennas.map(({ id = "" }) => id);
  return ids.map(String).map((id, i, all) => {
    if (known.includes(id) && all.indexOf(id) === i) return antennas[known.indexOf(id)];
    throw new InputError({
      key: `ids.${i}`,
      message: `a station needs two of the antennas, and "${id}" is ${known.includes(id) ? "named twice" : "none"}.`,
      remedy: suggest(id, known),
    });
  });
}

/** Picks the two measured channels for air showers, the fluence map and the library. */
export default defineStage({
  inputs: object({ antennas: list(antennaSchema) }, { ids: stationIdsSchema }),
  params: object({}),
  result: stationSchema,
  run({ inputs: { antennas, ids } }) {
    const lacking = (lack: string): { value: Infer<typeof stationSchema> } => ({ value: { channels: [], lack } });
    const pair = ids ? named(antennas, ids) : antennas;
    if (pair.length === 1) return { value: { channels: [] } };
    if (pair.length > 2) return lacking(`name two of the antennas, as in "station: [${pair[0].id}, ${pair[1].id}]"`);
    const channels = pair.flatMap(channelOf);
    const unmodelled = pair.find(({ id }) => !channels.some((channel) => channel.id === id));
    if (unmodelled) return lacking(`give antenna "${unmodelled.id}" a model`);
    const [first, second] = channels;
    if (!ids && Math.abs(sinDeg(first.bearingDeg - second.bearingDeg)) < sinDeg(MIN_TURN_DEG))
      return lacking(
        `the two antennas have nearly one bearing; if they are a station, write "station: [${first.id}, ${second.id}]"`,
      );
    if (pair.some(({ calibration }) => !calibration)) return { value: { channels } };
    return {
      value: { channels },
      files: { "results/station.json": stationJson(channels) },
      headlines: [{ label: "Station", text: `channel 1 is ${first.id}, and channel 2 is ${second.id}` }],
    };
  },
});
