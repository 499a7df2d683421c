import { eventSchema, magneticFieldSchema } from "../../schemas/campaign.ts";
import { eventsParams, type Reconstruction, showerSchema } from "../../schemas/events.ts";
import { calibrationSchema, type Pattern, simulationSchema } from "../../schemas/pattern.ts";
import { fluenceOf, unfoldTraces } from "../../src/analysis/showers/fluence.ts";
import { fitFootprint, inShowerPlane, MIN_STATIONS, radiationEnergyMev } from "../../src/analysis/showers/footprint.ts";
import { InputError, type InputFile } from "../../src/common/input.ts";
import { NUMBER, object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { readEvent, type StationTraces } from "../../src/formats/event-tables.ts";
import { fail } from "../../src/formats/source.ts";
import { sphericalBasis } from "../../src/numerics/angles.ts";
import { sum } from "../../src/numerics/statistics.ts";
import { cellsOf } from "../../src/physics/cells.ts";
import { antennaAzimuthDeg, magneticDirection } from "../../src/physics/frames.ts";
import { canUnfold, geomagneticAxis, stationResponse } from "../../src/physics/station.ts";

/** A χ² per degree of freedom beyond this says that the footprint does not describe the stations. */
const POOR_FIT = 10;

function checkTraces(file: InputFile, stations: StationTraces[], highMhz: number, halfWindowNs: number): void {
  for (const { id, stepNs, channelsV, line } of stations) {
    if (500 / stepNs < highMhz) {
      fail(
        file,
        line,
        `station "${id}" is sampled every ${stepNs} ns, too slowly for ${highMhz} MHz.`,
        "Check that times are in ns, and upsample undersampled traces.",
      );
    }
    if (stepNs * channelsV[0].length < 3 * halfWindowNs) {
      fail(
        file,
        line,
        `station "${id}" has too short a trace to give the noise.`,
        "Give a longer one, or lower events.half_window_ns.",
      );
    }
  }
}

/** One air shower, reconstructed with the simulated and with the calibrated pattern. */
export default defineStage({
  inputs: object({
    event: eventSchema,
    calibration: calibrationSchema,
    simulated: simulationSchema,
    bearing_deg: NUMBER,
    magnetic_field: magneticFieldSchema,
  }),
  params: object({ events: eventsParams }),
  result: showerSchema,
  run({ inputs: { event, calibration, simulated, bearing_deg, magnetic_field }, params: { events }, warn }) {
    const { frequenciesMhz } = simulated.pattern;
    const highMhz = frequenciesMhz[frequenciesMhz.length - 1];
    const stations = readEvent(event.stations, event.traces, { warn });
    checkTraces(event.traces, stations, highMhz, events.half_window_ns);
    const sky = sphericalBasis(event.zenith_deg, event.azimuth_deg);
    const axis = geomagneticAxis(
      event.zenith_deg,
      event.azimuth_deg,
      magneticDirection(magnetic_field.declination_deg, magnetic_field.inclination_deg),
    );
    const independentSamples = 4e-3 * events.half_window_ns * (highMhz - frequenciesMhz[0]);

    const reconstruct = (pattern: Pattern, shown?: number): Reconstruction & { shown: number } => {
      const response = stationResponse(pattern, event.zenith_deg, antennaAzimuthDeg(event.azimuth_deg, bearing_deg));
      if (!response.every(canUnfold)) {
        throw new InputError({
          key: "event.zenith_deg",
          message: "the two channels cannot be unfolded from this direction.",
          remedy: "Check the direction, or remove the event.",
        });
      }
      const fields = stations.map((station) => unfoldTraces(station, { frequenciesMhz, response }, sky));
      const fluences = fields.map((field, i) => fluenceOf(field, stations[i].stepNs, events.half_window_ns));
      const totals = fluences.map(({ partsEvPerM2 }) => sum(partsEvPerM2));
      const readings = axis
        ? fluences.map(({ noiseEvPerM2: noise }, i) => {
            const noiseError = Math.sqrt((4 * Math.max(0, totals[i]) * noise + 2 * noise ** 2) / independentSamples);
            const errorEvPerM2 = Math.hypot(noiseError, events.station_scatter_rel * totals[i]);
            return {
              ...inShowerPlane(stations[i].positionM, sky.radial, axis),
              fluenceEvPerM2: totals[i],
              errorEvPerM2,
            };
          })
        : [];
      const fit = fitFootprint(readings, event.footprint);
      if (!fit || fit.chiSquare > POOR_FIT * (stations.length - 4)) {
        const message = fit
          ? `the footprint fits poorly (χ² = ${fit.chiSquare.toFixed(0)}), so its energy is unreliable.`
          : "the footprint cannot be fitted, so there is no radiation energy.";
        warn({
          key: "event.footprint",
          message,
          remedy: `It needs ${MIN_STATIONS} stations around the core, and constants for this site and zenith.`,
        });
      }
      const strongest = shown ?? totals.indexOf(Math.max(...totals));
      return {
        shown: strongest,
        stations: fluences.map(({ partsEvPerM2: [eastWestEvPerM2, northSouthEvPerM2, verticalEvPerM2] }, i) => ({
          id: stations[i].id,
          eastWestEvPerM2,
          northSouthEvPerM2,
          verticalEvPerM2,
          totalEvPerM2: totals[i],
        })),
        strongestEastWestVPerM: fields[strongest][0],
        fit: fit && { ...fit, energyMev: radiationEnergyMev(fit, event.footprint) },
      };
    };

    const { shown, ...withSimulated } = reconstruct(simulated.pattern);
    const { id, startNs, stepNs, channelsV } = stations[shown];
    const value = {
      id: String(event.id),
      strongest: id,
      timesNs: channelsV[0].map((_, i) => startNs + i * stepNs),
      simulated: withSimulated,
    };
    const cells = cellsOf(calibration);
    if (!cells.phi || !cells.theta || calibration.relative) {
      warn({
        key: "event",
        message: "the event is unfolded with the simulated pattern only.",
        remedy: "A calibrated one needs both H_φ and H_θ measured.",
      });
      return { value };
    }
    const { shown: _, ...calibrated } = reconstruct(calibration.pattern, shown);
    return { value: { ...value, calibrated } };
  },
});
