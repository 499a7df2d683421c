// campaign.yaml, format 1.

import { file, flag, list, nonNegative, object, positive, quantity, text } from "../src/common/schema.ts";
import { antennaSchema } from "./antenna.ts";
import { flightSchema } from "./flight.ts";
import { idSchema } from "./id.ts";
import { globalUncertaintiesParams, uncertaintiesParams } from "./params.ts";
import { receiverSchema } from "./receiver.ts";
import { siteSchema } from "./site.ts";
import { stationIdsSchema } from "./station.ts";
import { transmitterSchema } from "./transmitter.ts";
import { MAY_BE_UNREAD } from "./unread-keys.ts";

export * from "./antenna.ts";
export * from "./flight.ts";
export * from "./id.ts";
export * from "./receiver.ts";
export * from "./site.ts";
export * from "./transmitter.ts";

export const dateOrderSchema = {
  enum: ["day-first", "month-first"],
  description: "Settles dates such as 10/11/2015 in tables.",
} as const;

export const eventSchema = object({
  id: idSchema,
  zenith_deg: quantity("Where the shower comes from.", { minimum: 0, maximum: 89 }),
  azimuth_deg: quantity("Where the shower comes from, anticlockwise from east."),
  stations: file("A table of station, east_m, north_m, up_m."),
  traces: file("A table of station, time_ns, channel_1_v, channel_2_v."),
  footprint: object({
    c0: nonNegative("The second Gaussian's share."),
    c1_m: quantity("The first Gaussian's offset along v × B."),
    c2_m: quantity("The second Gaussian's offset along v × B."),
    c3_m: positive("The second Gaussian's width is c3 · exp(c4 σ)."),
    c4_per_m: quantity("The second Gaussian's width is c3 · exp(c4 σ)."),
  }),
});

/** One of the pipeline's blocks, of which the campaign may state any part. */
function stated(block: { properties: Record<string, object> }, description: string): { type: "object" } {
  const properties = Object.entries(block.properties).map(([name, key]) => [
    name,
    "required" in key ? { ...key, required: [] } : key,
  ]);
  return { ...object({}, Object.fromEntries(properties)), ...{ description, setsParams: true } };
}

/** A block in which these keys may also map each antenna's id to its own value. */
function perAntenna<S extends { properties: Record<string, object> }>(
  block: S,
  keys: { [K in keyof S["properties"]]?: { toldApartBy?: string[] } },
): S {
  const widened = Object.entries(keys).map(([name, perView]) => {
    const one: { description?: string } = block.properties[name];
    const description = `${one.description} With antennas, it may map each id to its own.`;
    const each = { type: "object", additionalProperties: one, minProperties: 1 };
    // biome-ignore lint/suspicious/noThenProperty: JSON Schema's keyword
    return [name, { description, perView, if: { type: "object" }, then: each, else: one }];
  });
  return { ...block, properties: { ...block.properties, ...Object.fromEntries(widened) } };
}

/** Antennas may share a recording only by reading different traces or indices of it. */
const recording = { toldApartBy: ["trace", "receiver.trace", "receiver.index"] };

const campaignSchema = object(
  {
    format: { const: 1, description: "This release reads format 1. A higher number needs a newer octocal." },
    site: siteSchema,
    transmitter: transmitterSchema,
    flights: list(
      perAntenna(flightSchema, {
        sweeps: recording,
        background: recording,
        trace: {},
        cable: {},
        component: {},
        dipole: {},
        clock_offset_s: {},
        analyzer: {},
        keep: {},
      }),
      { minItems: 1, description: "At least one flight." },
    ),
  },
  {
    title: text("Shown with the results."),
    synthetic: flag("True for made-up data. The results then say so."),
    date_order: dateOrderSchema,
    antenna: antennaSchema,
    antennas: list(
      { ...antennaSchema, required: ["id"] },
      { minItems: 1, description: "In place of antenna: several, each with the same keys and an id." },
    ),
    station: stationIdsSchema,
    drone: object(
      {},
      {
        barometer_pa_per_m: positive("The linear law that the drone assumed. Absent: its heights are true metres.", 20),
      },
    ),
    receiver: perAntenna(receiverSchema, { cable: {}, trace: {}, index: {}, level_offset_db: {} }),
    uncertainties: stated(
      uncertaintiesParams,
      "Those that differ from flight to flight. Each replaces the pipeline's.",
    ),
    global_uncertainties: stated(
      globalUncertaintiesParams,
      "Those that all flights share. Each replaces the pipeline's.",
    ),
    log_at_rest: file("A log of the drone standing still, which gives the scatter of its GPS."),
    events: list(eventSchema),
  },
);

export default { ...campaignSchema, ...({ mayBeUnread: MAY_BE_UNREAD } as object) };
