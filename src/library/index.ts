// "octocal": a calibrated pattern, for use in other programs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isInputError, type Notice } from "../common/input.ts";
import { readPattern } from "../formats/pattern-table.ts";
import { parseStationJson } from "../formats/station-json.ts";
import type { Pattern, Station } from "./response.ts";

export * from "./response.ts";

/** Reads pattern.csv, or any table with its columns on a full grid. A damaged file throws an error with its line. */
export function loadPattern(path: string | URL): Pattern {
  const refusal = ({ line, message, remedy = "" }: Notice): Error =>
    new Error(`${path}:${line ?? 1} ${message} ${remedy}`);
  const warn = (notice: Notice): never => {
    throw refusal(notice);
  };
  try {
    return readPattern({ name: String(path), bytes: readFileSync(path) }, { warn });
  } catch (error) {
    throw isInputError(error) ? refusal(error.notice) : error;
  }
}

/** The two measured channels of a campaign with several antennas, from its outputs folder. */
export function loadStation(outputs: string | URL): Station {
  const folder = typeof outputs === "string" ? outputs : fileURLToPath(outputs);
  const path = join(folder, "results/station.json");
  const entries = parseStationJson(readFileSync(path, "utf8"));
  if (!entries) throw new Error(`${path} does not describe two channels in format 1. Build it again.`);
  const [first, second] = entries.map(({ patternPath, ...placing }) => ({
    pattern: loadPattern(join(folder, patternPath)),
    ...placing,
  }));
  return [first, second];
}
