import { eventSchema, magneticFieldSchema } from "../../schemas/campaign.ts";
import { eventsParams, type Reconstruction, showerSchema } from "../../schemas/events.ts";
import { calibrationSchema, type Pattern, simulationSchema } from "../../schemas/pattern.ts";
import { type StationChannel, stationSchema } from "../../schemas/station.ts";
import { MIN_STATIONS } from "../../src/analysis/showers/footprint.ts";
import { type Reconstructed, type RecordedShower, reconstruct } from "../../src/analysis/showers/reconstruct.ts";
import { InputError, type InputFile, type Warn } from "../../src/common/input.ts";
import { NUMBER, object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { readEvent, type StationTraces } from "../../src/formats/event-tables.ts";
import { fail } from "../../src/formats/source.ts";
import { magneticDirection } from "../../src/physics/frames.ts";
import { channelsOf, isComplete } from "../antennas/channels.ts";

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

function warnOfPoorFit({ fit, stations }: Reconstruction, warn: Warn): void {
  if (fit && fit.chiSquare <= POOR_FIT * (stations.length - 4)) return;
  warn({
    key: "event.footprint",
    message: fit
      ? `the footprint fits poorly (χ² = ${fit.chiSquare.toFixed(0)}), so its energy is unreliable.`
      : "the footprint cannot be fitted, so there is no radiation energy.",
    remedy: `It needs ${MIN_STATIONS} stations around the core, and constants for this site and zenith.`,
  });
}

/** One air shower, reconstructed with the simulated and with the calibrated pattern. */
export default defineStage({
  inputs: object(
    {
      event: eventSchema,
      calibration: calibrationSchema,
      simulated: simulationSchema,
      bearing_deg: NUMBER,
      magnetic_field: magneticFieldSchema,
    },
    { station: stationSchema },
  ),
  params: object({ events: eventsParams }),
  result: showerSchema,
  run({ inputs: { event, calibration, simulated, bearing_deg, magnetic_field, station }, params: { events }, warn }) {
    if (station?.lack) {
      const message = "it is not known which antennas recorded this event's two channels, or how they respond.";
      throw new InputError({ key: "event.traces", message, remedy: `In campaign.yaml, ${station.lack}.` });
    }
    const own = { calibration, simulated: simulated.pattern, extremes: [], bearingDeg: bearing_deg };
    const [first, second] = channelsOf(own, station);
    const stations = readEvent(event.stations, event.traces, { warn });
    checkTraces(event.traces, stations, Math.max(...first.simulated.frequenciesMhz), events.half_window_ns);
    const shower: RecordedShower = {
      zenithDeg: event.zenith_deg,
      azimuthDeg: event.azimuth_deg,
      magnetic: magneticDirection(magnetic_field.declination_deg, magnetic_field.inclination_deg),
      stations,
      constants: event.footprint,
      halfWindowNs: events.half_window_ns,
      scatterRel: events.station_scatter_rel,
    };
    const unfoldedWith = (patternOf: (channel: StationChannel) => Pattern, shown?: number): Reconstructed => {
      const found = reconstruct(
        shower,
        [
          { ...first, pattern: patternOf(first) },
          { ...second, pattern: patternOf(second) },
        ],
        shown,
      );
      if (!found) {
        const message = "the two channels cannot be unfolded from this direction.";
        throw new InputError({ key: "event.zenith_deg", message, remedy: "Check the direction, or remove the event." });
      }
      warnOfPoorFit(found, warn);
      return found;
    };

    const { shown, ...withSimulated } = unfoldedWith((channel) => channel.simulated);
    const { id, startNs, stepNs, channelsV } = stations[shown];
    const value = {
      id: String(event.id),
      strongest: id,
      timesNs: channelsV[0].map((_, i) => startNs + i * stepNs),
      simulated: withSimulated,
    };
    if (!isComplete(first.calibration) || !isComplete(second.calibration)) {
      warn({
        key: "event",
        message: "the event is unfolded with the simulated pattern only.",
        remedy: "A calibrated one needs both H_φ and H_θ measured, in both channels.",
      });
      return { value };
    }
    const { shown: _, ...calibrated } = unfoldedWith((channel) => channel.calibration.pattern, shown);
    return { value: { ...value, calibrated } };
  },
});
