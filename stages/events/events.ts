import { type Reconstruction, showerSchema } from "../../schemas/events.ts";
import { list, NUMBER, object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";

const MAX_HEADLINES = 3;

function published(reconstruction: Reconstruction | undefined): object | null {
  if (!reconstruction) return null;
  const { stations, fit } = reconstruction;
  const byStation = (key: Exclude<keyof (typeof stations)[number], "id">): object =>
    Object.fromEntries(stations.map((station) => [station.id, station[key]]));
  return {
    fluence_ev_per_m2: byStation("totalEvPerM2"),
    east_west_fluence_ev_per_m2: byStation("eastWestEvPerM2"),
    north_south_fluence_ev_per_m2: byStation("northSouthEvPerM2"),
    vertical_fluence_ev_per_m2: byStation("verticalEvPerM2"),
    radiation_energy_mev: fit?.energyMev ?? null,
    footprint: fit
      ? {
          amplitude_ev_per_m2: fit.amplitudeEvPerM2,
          sigma_m: fit.sigmaM,
          core_x_m: fit.xM,
          core_y_m: fit.yM,
          chi_square: fit.chiSquare,
        }
      : null,
  };
}

/** Publishes all showers in one file. The value is their number. */
export default defineStage({
  inputs: object({ showers: list(showerSchema) }),
  params: object({}),
  result: NUMBER,
  run({ inputs: { showers } }) {
    if (showers.length === 0) return { value: 0 };
    const events = showers.map(({ id, simulated, calibrated }) => [
      id,
      { simulated: published(simulated), calibrated: published(calibrated) },
    ]);
    const headlines = showers.slice(0, MAX_HEADLINES).flatMap(({ id, simulated, calibrated }) =>
      simulated.fit && calibrated?.fit
        ? {
            label: "Radiation energy",
            text: `${simulated.fit.energyMev.toPrecision(3)} → ${calibrated.fit.energyMev.toPrecision(3)} MeV with the calibration (${id})`,
          }
        : [],
    );
    return {
      value: showers.length,
      files: { "results/events.json": `${JSON.stringify(Object.fromEntries(events), null, 2)}\n` },
      headlines,
    };
  },
});
