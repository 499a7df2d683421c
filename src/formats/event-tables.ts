import type { Traces } from "../analysis/showers/fluence.ts";
import type { InputFile } from "../common/input.ts";
import { suggest } from "../common/suggest.ts";
import type { Vector } from "../numerics/vector.ts";
import { fail, quoted, type ReadOptions } from "./source.ts";
import { openTable } from "./table.ts";

export interface StationTraces extends Traces {
  id: string;
  positionM: Vector;
  startNs: number;
  line: number;
}

interface StationRow {
  values: number[];
  line: number;
}

export const STATION_COLUMNS = ["east_m", "north_m", "up_m"];
export const TRACE_COLUMNS = ["time_ns", "channel_1_v", "channel_2_v"];

export function rowsByStation(file: InputFile, columns: string[], options: ReadOptions): Map<string, StationRow[]> {
  const table = openTable(file, ["station", ...columns], options);
  const [station, ...indices] = ["station", ...columns].map((name) => table.column(name));
  const groups = new Map<string, StationRow[]>();
  for (const row of table.rows()) {
    const id = row.cells[station] || fail(file, row.line, "this row names no station.", "Fill in its station.");
    if (!groups.has(id)) groups.set(id, []);
    groups.get(id)?.push({ values: indices.map((index) => table.number(row, index)), line: row.line });
  }
  return groups;
}

/** The stations that have traces, in the order of the traces' file. */
export function readEvent(stations: InputFile, traces: InputFile, options: ReadOptions): StationTraces[] {
  const positions = rowsByStation(stations, STATION_COLUMNS, options);
  return [...rowsByStation(traces, TRACE_COLUMNS, options)].map(([id, rows]) => {
    const [position, repeat] =
      positions.get(id) ??
      fail(traces, rows[0].line, `station ${quoted(id)} has no position.`, suggest(id, [...positions.keys()]));
    if (repeat)
      fail(
        stations,
        repeat.line,
        `station ${quoted(id)} is also on line ${position.line}.`,
        "Keep one row for each station.",
      );
    rows.sort((a, b) => a.values[0] - b.values[0]);
    const [timesNs, first, second] = [0, 1, 2].map((column) => rows.map(({ values }) => values[column]));
    const stepNs = (timesNs[timesNs.length - 1] - timesNs[0]) / (timesNs.length - 1);
    const uneven = rows.find((_, i) => i > 0 && !(Math.abs(timesNs[i] - timesNs[i - 1] - stepNs) < 0.1 * stepNs));
    if (uneven || rows.length < 2) {
      fail(
        traces,
        (uneven ?? rows[0]).line,
        `station ${quoted(id)} is not evenly sampled.`,
        "Give each sample once, and leave none out.",
      );
    }
    return {
      id,
      positionM: position.values as Vector,
      startNs: timesNs[0],
      stepNs,
      channelsV: [first, second],
      line: rows[0].line,
    };
  });
}
