// What `inspect` reports of our own tables that are known by their columns alone.
import type { InputFile } from "../common/input.ts";
import { extent, mean } from "../numerics/statistics.ts";
import { band, type Description, timeSpan } from "./describe-series.ts";
import { rowsByStation, STATION_COLUMNS, TRACE_COLUMNS } from "./event-tables.ts";
import { INFLUENCE_COLUMNS, readInfluence } from "./lab-tables.ts";
import { PATTERN_COLUMNS, readPattern } from "./pattern-table.ts";
import type { ReadOptions } from "./source.ts";
import { findHeader, readNumbers } from "./table.ts";
import { readTrack, TRACK_COLUMNS } from "./track-table.ts";

interface OwnTable {
  kind: string;
  columns: readonly string[];
  describe(file: InputFile, options: ReadOptions): Description;
}

const plainRows = (kind: string, columns: string[]): OwnTable => ({
  kind,
  columns,
  describe: (file, options) => ({ points: readNumbers(file, columns, options).length }),
});

const byStation = (kind: string, columns: string[]): OwnTable => ({
  kind,
  columns: ["station", ...columns],
  describe: (file, options) => ({ stations: rowsByStation(file, columns, options).size }),
});

const TABLES: OwnTable[] = [
  {
    kind: "drone-influence",
    columns: INFLUENCE_COLUMNS,
    describe(file, options) {
      const { frequenciesMhz, cuts } = readInfluence(file, options);
      return { ...band(frequenciesMhz), mean_change_db: mean(cuts.flatMap((cut) => cut.changesDb)) };
    },
  },
  {
    kind: "track",
    columns: TRACK_COLUMNS,
    describe(file, options) {
      const track = readTrack(file, options);
      return { points: track.length, ...timeSpan(track), max_up_m: extent(track.map((point) => point.upM))[1] };
    },
  },
  {
    kind: "pattern",
    columns: PATTERN_COLUMNS,
    describe: (file, options) => band(readPattern(file, options).frequenciesMhz),
  },
  byStation("stations", STATION_COLUMNS),
  byStation("traces", TRACE_COLUMNS),
  plainRows("landmarks", ["east_m", "north_m", "up_m", "x_px", "y_px"]),
  plainRows("pixels", ["time_utc", "x_px", "y_px"]),
];

/** Read as the table whose columns it has most fully, so that a misspelt column is named. */
export function describeOwnTable(file: InputFile, options: ReadOptions): Description | undefined {
  const hits = (names: string[], { columns }: OwnTable): number =>
    columns.filter((column) => names.includes(column)).length / columns.length;
  const names = findHeader(file, (found) => TABLES.some((table) => hits(found, table) >= 0.5))?.names;
  if (!names) return undefined;
  const [{ kind, describe }] = TABLES.toSorted((a, b) => hits(names, b) - hits(names, a));
  return { kind, ...describe(file, options) };
}
