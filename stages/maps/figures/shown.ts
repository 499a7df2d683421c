import { indices } from "../../../src/analysis/flights/readings.ts";
import { across, down, type Spec } from "../../../src/figures/charts.ts";
import { chooseLineMhz } from "../../paper/choose.ts";

const MAX_PANELS = 6;
const MAX_RANGE_DB = 35;

export const shownLine = (linesMhz: number[], wantedMhz: number): number =>
  linesMhz.indexOf(chooseLineMhz(linesMhz, wantedMhz));

/** The first few, and the caption's sentence about the rest. */
export function firstFew<T>(items: T[], noun: string): { some: T[]; rest: string } {
  const rest = items.length > MAX_PANELS ? ` These are the first ${MAX_PANELS} of ${items.length} ${noun}.` : "";
  return { some: items.slice(0, MAX_PANELS), rest };
}

export const levelTitle = (absolute: boolean): string =>
  absolute ? "Level over the peak (dB)" : "Relative level (dB)";

/** The lower end of a scale that shows nearly all of these levels. */
export function floorDb(levelsDb: number[]): number {
  const lowDb = levelsDb.toSorted((a, b) => a - b)[Math.floor(levelsDb.length / 100)] ?? -MAX_RANGE_DB;
  return Math.max(-MAX_RANGE_DB, Math.min(-5, 5 * Math.floor(lowDb / 5)));
}

export const inPairs = (panels: Spec[], own = true): Spec =>
  down(
    indices(Math.ceil(panels.length / 2)).map((row) => across(panels.slice(2 * row, 2 * row + 2), own)),
    own,
  );
