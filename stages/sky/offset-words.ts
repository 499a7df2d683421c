// The flights' offsets as a file, a table and warnings.
import type { PrintedTable } from "../../schemas/paper.ts";
import type { SkyOffsets } from "../../schemas/sky.ts";
import { OFFSETS } from "../../src/analysis/sky/samples.ts";
import type { Warn } from "../../src/common/input.ts";
import { fixed } from "../../src/figures/histogram.ts";
import { writeCsv } from "../../src/formats/write-csv.ts";
import { dbToRel } from "../../src/physics/constants.ts";

const ATTITUDE =
  "Check the compass, its declination and how the dipole is mounted, or state a larger uncertainties.attitude_deg.";
const PLACE = "Check the site's coordinates, or state a larger uncertainties.horizontal_position_m.";

/** In the order of `OFFSETS`. */
const KINDS = [
  {
    name: "level",
    unit: "dB",
    factor: 1 / dbToRel(1),
    remedy: "Check its attenuators, cable and battery, or state a larger uncertainties.source_output_db.",
  },
  { name: "yaw", unit: "deg", factor: 1, remedy: ATTITUDE },
  { name: "pitch", unit: "deg", factor: 1, remedy: ATTITUDE },
  { name: "roll", unit: "deg", factor: 1, remedy: ATTITUDE },
  { name: "east", unit: "m", factor: 1, remedy: PLACE },
  { name: "north", unit: "m", factor: 1, remedy: PLACE },
  { name: "up", unit: "m", factor: 1, remedy: "Check its launch_height_m, or state a larger uncertainties.height_m." },
  { name: "clock", unit: "s", factor: 1, remedy: "Subtract it from the flight's clock_offset_s." },
];

/** An offset and its uncertainty, in the unit that is shown. */
function shown({ values, covariance }: SkyOffsets, flight: number, kind: number): number[] {
  const place = OFFSETS.length * flight + kind;
  return [values[place], Math.sqrt(covariance[place * (values.length + 1)])].map((value) => value * KINDS[kind].factor);
}

export function offsetsCsv(offsets: SkyOffsets): string {
  const columns = KINDS.flatMap(({ name, unit }, kind) =>
    ["", "_uncertainty"].map((part, i) => [
      `${name}${part}_${unit.toLowerCase()}`,
      (flight: number) => shown(offsets, flight, kind)[i],
    ]),
  );
  return writeCsv([...offsets.flights.keys()], {
    flight: (flight) => offsets.flights[flight],
    ...Object.fromEntries(columns),
  });
}

export const offsetsTable = (offsets: SkyOffsets): PrintedTable => ({
  name: "flight-offsets",
  caption: "Each flight's offsets, fitted once to all lines and antennas.",
  header: [
    "Flight",
    ...KINDS.map(({ name, unit }) => `${name[0].toUpperCase()}${name.slice(1)} (${unit.replace("deg", "°")})`),
  ],
  rows: offsets.flights.map((id, flight) => [
    id,
    ...KINDS.map((_, kind) =>
      shown(offsets, flight, kind)
        .map((value) => fixed(value, 2))
        .join(" ± "),
    ),
  ]),
  boldRows: [],
});

const UNLIKELY_SIGMAS = 4;

/** `sigmas` are those that the campaign states. */
export function warnOfOffsets(offsets: SkyOffsets, sigmas: number[], warn: Warn): void {
  for (const [flight, id] of offsets.flights.entries()) {
    for (const [kind, { name, unit, factor, remedy }] of KINDS.entries()) {
      const [[value], stated] = [shown(offsets, flight, kind), sigmas[kind] * factor];
      if (stated === 0 || Math.abs(value) <= UNLIKELY_SIGMAS * stated) continue;
      const message = `flight "${id}": its ${name} offset is fitted as ${fixed(value, 2)} ${unit}, where ±${fixed(stated, 2)} ${unit} was expected.`;
      warn({ message, remedy });
    }
  }
}
