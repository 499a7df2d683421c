// What octocal writes itself: pattern.csv, and the far field of `solve`.
import type { InputFile } from "../../common/input.ts";
import { complex } from "../../numerics/complex.ts";
import { offsetOf } from "../../physics/pattern.ts";
import { readPattern } from "../pattern-table.ts";
import type { Row } from "../records.ts";
import { fail, headOf, quoted, type ReadOptions } from "../source.ts";
import { hasColumns, openTable } from "../table.ts";
import type { Block, FarFieldFormat } from "./block.ts";
import { tableOf } from "./directions.ts";
import { frequencyMhzOf } from "./lines.ts";

const FIELD = ["e_theta_re_v", "e_theta_im_v", "e_phi_re_v", "e_phi_im_v"];
const FEED = ["current_re_a", "current_im_a", "impedance_re_ohm", "impedance_im_ohm"];
const GROUNDS = ["none", "perfect", "soil"] as const;

/** The first test spares logs and sweeps the search for a header. */
const hasColumn = (file: InputFile, name: string): boolean => /theta/i.test(headOf(file)) && hasColumns(file, [name]);

function readSolved(file: InputFile, options: ReadOptions): Block[] {
  const table = openTable(file, ["frequency_mhz", "theta_deg", "phi_deg", ...FIELD, ...FEED, "ground"], options);
  const numbers = (row: Row, names: string[]): number[] => names.map((name) => table.number(row, table.column(name)));
  const byMhz = new Map<number, Row[]>();
  for (const row of table.rows()) {
    const [mhz] = numbers(row, ["frequency_mhz"]);
    if (!byMhz.has(mhz)) byMhz.set(mhz, []);
    byMhz.get(mhz)?.push(row);
  }
  return [...byMhz].map(([mhz, rows]) => {
    const [{ line, cells }] = rows;
    const [currentRe, currentIm, resistance, reactance] = numbers(rows[0], FEED);
    const ground = cells[table.column("ground")] ?? "";
    const directions = rows.map((row) => {
      const [thetaDeg, phiDeg, ...field] = numbers(row, ["theta_deg", "phi_deg", ...FIELD]);
      return { line: row.line, thetaDeg, phiDeg, field };
    });
    return {
      file,
      line,
      frequencyMhz: frequencyMhzOf(file, line, 1e6 * mhz),
      quantity: "field",
      table: tableOf(file, line, directions),
      feed: { currentA: complex(currentRe, currentIm), impedanceOhm: complex(resistance, reactance) },
      ground:
        GROUNDS.find((kind) => kind === ground.toLowerCase()) ??
        fail(file, line, `${quoted(ground)} is no ground.`, `Write one of ${GROUNDS.join(", ")}.`),
    };
  });
}

function readVel(file: InputFile, options: ReadOptions): Block[] {
  const pattern = readPattern(file, options);
  const relative = hasColumns(file, ["scale"]);
  return pattern.frequenciesMhz.map((mhz, frequency) => {
    const rows = pattern.zenithsDeg.flatMap((thetaDeg, zenith) =>
      pattern.azimuthsDeg.map((phiDeg, azimuth) => {
        const at = offsetOf(pattern, frequency, zenith, azimuth);
        return { thetaDeg, phiDeg, field: [...pattern.theta.slice(at, at + 2), ...pattern.phi.slice(at, at + 2)] };
      }),
    );
    const frequencyMhz = frequencyMhzOf(file, undefined, 1e6 * mhz);
    return { file, frequencyMhz, quantity: "vel", relative, ground: "soil", table: tableOf(file, undefined, rows) };
  });
}

export const solvedTable: FarFieldFormat = {
  name: "octocal far field",
  source: "voltage",
  recognises: (file) => hasColumn(file, FIELD[0]),
  read: readSolved,
};

export const patternTable: FarFieldFormat = {
  name: "octocal pattern",
  source: "voltage",
  recognises: (file) => hasColumn(file, "h_theta_phase_deg"),
  read: readVel,
};
