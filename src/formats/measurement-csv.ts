import type { BinnedFlight, CombinedBin } from "../../schemas/measurement.ts";
import { sum } from "../numerics/statistics.ts";
import { exact, writeCsv } from "./write-csv.ts";

export function velCsv(bins: CombinedBin[]): string {
  return writeCsv(bins, {
    component: (bin) => bin.component,
    frequency_mhz: (bin) => exact(bin.frequencyMhz),
    zenith_deg: (bin) => bin.zenithDeg,
    vel_m: (bin) => bin.velM,
    uncertainty_rel: (bin) => bin.uncertaintyRel,
    flight_uncertainty_rel: (bin) => bin.flightUncertaintyRel,
    limit: (bin) => bin.limit,
    flights: (bin) => bin.flights,
    range_m: (bin) => bin.rangeM,
  });
}

/** Each flight's bins, with every systematic term. */
export function flightVelCsv(flights: BinnedFlight[]): string {
  const rows = flights.flatMap(({ id, component, bins }) => bins.map((bin) => ({ id, component, ...bin })));
  type Row = (typeof rows)[number];
  const terms = Object.keys(rows[0].systematicTermsRel).map((name) => [
    `${name}_rel`,
    (row: Row) => row.systematicTermsRel[name],
  ]);
  return writeCsv(rows, {
    flight: (row) => row.id,
    component: (row) => row.component,
    frequency_mhz: (row) => exact(row.frequencyMhz),
    zenith_deg: (row) => row.zenithDeg,
    vel_m: (row) => row.velM,
    statistical_rel: (row) => row.statisticalRel,
    systematic_rel: (row) => row.systematicRel,
    limit: (row) => row.limit,
    samples: (row) => row.samples,
    ...Object.fromEntries(terms),
  });
}

export function describeDropped(dropped: Record<string, number>): string {
  return Object.entries(dropped)
    .map(([reason, count]) => `${count} ${reason}`)
    .join("; ");
}

/** What was kept of each flight, and how far its track was moved. */
export function flightsCsv(flights: BinnedFlight[], leftOut: string[]): string {
  return writeCsv(flights, {
    flight: (flight) => flight.id,
    component: (flight) => flight.component,
    samples_kept: (flight) => flight.sampleCount,
    samples_dropped: (flight) => sum(Object.values(flight.dropped)),
    take_off_height_m: ({ applied }) => applied.takeOffM,
    landing_height_m: ({ applied }) => applied.landingM,
    optical_shift_east_m: ({ applied }) => applied.shiftEastM,
    optical_shift_north_m: ({ applied }) => applied.shiftNorthM,
    optical_height_scale: ({ applied }) => applied.heightScale,
    dropped_because: (flight) => describeDropped(flight.dropped),
    left_out: (flight) => leftOut.includes(flight.id),
  });
}
