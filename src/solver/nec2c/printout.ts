import { toRad } from "../../numerics/angles.ts";
import { type Complex, complex, polar } from "../../numerics/complex.ts";
import type { Vector } from "../../numerics/vector.ts";

/** What nec2c printed for one frequency. A number that it could not compute is NaN. */
export interface Section {
  frequencyMhz: number;
  sources: { segment: number; currentA: Complex; impedanceOhm: Complex; admittanceS: Complex }[];
  /** At each segment's centre. */
  currentsA: Complex[];
  /** Along each patch's two tangents. */
  patchCurrentsAPerM: Complex[][];
  /** r·E_θ and r·E_φ. */
  far: Complex[][];
  /** E_x, E_y and E_z. */
  near: Complex[][];
}

/** The patches as nec2c built them. */
export interface Surface {
  patches: { centreM: Vector; areaM2: number; tangents: Vector[] }[];
  /** Whether each segment's start and end is joined to a patch. */
  joinedEnds: boolean[][];
}

/** In the table of connections, a patch has its number plus this. */
const PATCH_OFFSET = 100_000;
const ROW = /^\s*-?\d/;

/** The first block of rows after each occurrence of a heading. */
function rowsUnder(text: string, heading: string): string[] {
  return text
    .split(heading)
    .slice(1)
    .flatMap((part) => {
      const lines = part.split("\n").slice(1);
      const start = lines.findIndex((line) => ROW.test(line));
      const end = lines.findIndex((line, i) => i > start && !ROW.test(line));
      // A row that no other line follows may have been cut short.
      return start < 0 ? [] : lines.slice(start, end);
    });
}

const numbersOf = (row: string): number[] => row.trim().split(/\s+/).map(Number);

/** From the row's end, because wide coordinates run into each other. */
function lastPhasors(row: string, count: number, skipped = 0): Complex[] {
  const values = numbersOf(row).slice(-2 * count - skipped);
  return Array.from({ length: count }, (_, i) => polar(values[2 * i], toRad(values[2 * i + 1])));
}

export function readSurface(text: string): Surface {
  const vectorAt = (row: number[], at: number): Vector => [row[at], row[at + 1], row[at + 2]];
  return {
    patches: rowsUnder(text, "SURFACE PATCH DATA")
      .map(numbersOf)
      .map((row) => ({ centreM: vectorAt(row, 1), areaM2: row[7], tangents: [vectorAt(row, 8), vectorAt(row, 11)] })),
    joinedEnds: rowsUnder(text, "SEGMENTATION DATA")
      .map((row) => numbersOf(row).slice(-4))
      .map(([before, , after]) => [before > PATCH_OFFSET, after > PATCH_OFFSET]),
  };
}

export function readPrintout(text: string): Section[] {
  return text
    .split("FREQUENCY :")
    .slice(1)
    .map((part) => ({
      frequencyMhz: Number.parseFloat(part),
      sources: rowsUnder(part, "ANTENNA INPUT PARAMETERS")
        .map(numbersOf)
        .map((row) => ({
          segment: row[1] - 1,
          currentA: complex(row[4], row[5]),
          impedanceOhm: complex(row[6], row[7]),
          admittanceS: complex(row[8], row[9]),
        })),
      currentsA: rowsUnder(part, "CURRENTS AND LOCATION").map((row) => {
        const [re, im] = numbersOf(row).slice(-4);
        return complex(re, im);
      }),
      patchCurrentsAPerM: rowsUnder(part, "SURFACE PATCH CURRENTS").map((row) => lastPhasors(row, 2, 6)),
      far: rowsUnder(part, "RADIATION PATTERNS").map((row) => lastPhasors(row, 2)),
      near: rowsUnder(part, "NEAR ELECTRIC FIELDS").map((row) => lastPhasors(row, 3)),
    }));
}
