import { mapsParams, mapsSchema, type PlacedFlight, placedSchema, simulatedSamplesSchema } from "../../schemas/maps.ts";
import { globalUncertaintiesParams, uncertaintiesParams } from "../../schemas/params.ts";
import { measureMaps } from "../../src/analysis/maps/measure.ts";
import { InputError } from "../../src/common/input.ts";
import { list, NUMBER, object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { beamCsv, mapCsv } from "../../src/formats/map-csv.ts";
import { sum } from "../../src/numerics/statistics.ts";
import { recorded, requireDistinct } from "../checks/distinct.ts";
import { X_EAST_DEG } from "./orientation.ts";
import { mapHeadlines } from "./words.ts";

function requireOneScale(flights: PlacedFlight[]): void {
  const odd = flights.find(({ absolute }) => absolute !== flights[0].absolute);
  if (!odd) return;
  throw new InputError({
    message: `of flights "${flights[0].id}" and "${odd.id}", one has sweeps in dBm and the other in plain dB.`,
    remedy: "Set receiver.level_offset_db, so that they share a scale.",
  });
}

/** The measured maps and their main lobes, one for each polarisation that was flown. */
export default defineStage({
  inputs: object({ flights: list(placedSchema) }, { simulated: list(simulatedSamplesSchema), bearing_deg: NUMBER }),
  params: object({
    maps: mapsParams,
    uncertainties: uncertaintiesParams,
    global_uncertainties: globalUncertaintiesParams,
  }),
  result: mapsSchema,
  run({ inputs: { flights, simulated = [], bearing_deg: bearingDeg = X_EAST_DEG }, params, warn }) {
    requireOneScale(flights);
    if (flights.length > 1) requireDistinct(flights.map(recorded));
    const [{ frequenciesMhz, absolute }] = flights;
    const { uncertainties, global_uncertainties: global } = params;
    const maps = measureMaps(flights, {
      bearingDeg,
      params: params.maps,
      uncertainties,
      global,
      simulations: simulated,
    });
    const remedy =
      "Check the flight's dipole and its log's attitude, or widen maps.max_turn_deg and maps.min_transmitted_db.";
    for (const { id, timeS } of flights) {
      const map = maps.find((one) => one.flights.includes(id));
      const used = map ? sum([...map.used[map.flights.indexOf(id)]]) : 0;
      const message = `flight "${id}": in ${timeS.length - used} of ${timeS.length} samples, the dipole is turned away or points at the antenna.`;
      if (maps.length === 0) throw new InputError({ message, remedy });
      if (used < timeS.length / 2) warn({ message: `${message} They are in no map.`, remedy });
      if (map?.name.startsWith("changing")) {
        warn({
          message: `the dipole of flight "${id}" keeps no direction, so its map mixes polarisations.`,
          remedy: "Fly at a fixed heading or facing the antenna. With a model, method: sky separates them.",
        });
      }
    }
    const value = { frequenciesMhz, absolute, bearingDeg, maps };
    const files = { "results/map.csv": mapCsv(value), "results/beam.csv": beamCsv(value) };
    return { value, files, headlines: mapHeadlines(value, frequenciesMhz.length >> 1) };
  },
});
