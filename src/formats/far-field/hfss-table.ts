// A report exported from HFSS. A swept variable is a column, or stands in the names of the other columns:
// "re(rETheta) [mV] - Freq='1GHz' Phi='0deg'".
import type { InputFile } from "../../common/input.ts";
import { toDeg } from "../../numerics/angles.ts";
import { tidy } from "../../numerics/interpolate.ts";
import { plainNumber } from "../numbers.ts";
import type { Row } from "../records.ts";
import { fail, headOf, quoted, type ReadOptions } from "../source.ts";
import { findHeader, type Header, Table } from "../table.ts";
import type { Block, FarFieldFormat } from "./block.ts";
import { type FieldRow, phasor, tableOf } from "./directions.ts";
import { frequencyMhzOf } from "./lines.ts";

interface Column {
  index: number;
  /** In lower case, such as re(retheta). */
  name: string;
  unit: string;
  variation: string;
}

type Units = Record<string, number | undefined>;
type Reading<T> = (row: Row) => T;

const VOLTS: Units = { kv: 1e3, v: 1, mv: 1e-3, uv: 1e-6, µv: 1e-6, nv: 1e-9, pv: 1e-12, fv: 1e-15 };
const DEGREES: Units = { deg: 1, rad: toDeg(1) };
const HERTZ: Units = { hz: 1, khz: 1e3, mhz: 1e6, ghz: 1e9, thz: 1e12 };
const REMEDY = "Export re and im, or mag and ang_deg, of both rETheta and rEPhi, over Theta and Phi.";

const isResult = (name: string): boolean => /(^|_)(re|gain|realizedgain|dir)(theta|phi|total)(_|$)/.test(name);
const headerOf = (file: InputFile): Header | undefined =>
  findHeader(file, (names) => names.some((name) => /^(theta|phi)(_deg|_rad)?$/.test(name)) && names.some(isResult));

function columnsOf({ cells }: Header): Column[] {
  return cells.map((cell, index) => {
    const [, name, unit = "", variation = ""] = /^(.*?)(?:\[(.*?)\])?\s*(?:-\s+(.*))?$/s.exec(cell) ?? [];
    return { index, name: name.replace(/\s/g, "").toLowerCase(), unit: unit.trim(), variation };
  });
}

function factorOf({ file, header }: Table, name: string, unit: string, units: Units): number {
  const message = unit ? `the unit ${quoted(unit)} of ${name} is unknown.` : `${name} has no unit.`;
  return units[unit.toLowerCase()] ?? fail(file, header.line, message, "Keep the units that HFSS writes in brackets.");
}

/** A quantity in its base unit, from its column or from the variation. */
function quantityOf(table: Table, variation: string, name: string, units: Units): Reading<number> | undefined {
  const own = columnsOf(table.header).filter((one) => one.name === name && [variation, ""].includes(one.variation));
  if (own.length > 1) fail(table.file, table.header.line, `two columns are named ${name}.`, "Keep one.");
  if (own.length === 1) {
    const factor = factorOf(table, name, own[0].unit || (/^c?ang_(deg|rad)/.exec(name)?.[1] ?? ""), units);
    return (row) => factor * table.number(row, own[0].index);
  }
  const stated = [...variation.matchAll(/(\S+)='(.*?)([a-z]*)'/gi)].find(([, key]) => key.toLowerCase() === name);
  const value = plainNumber(stated?.[2] ?? "");
  if (!stated || value === undefined) return undefined;
  const factor = factorOf(table, name, stated[3], units);
  return () => factor * value;
}

function partOf(table: Table, variation: string, part: string): Reading<number[]> {
  const of = (name: string, units: Units): Reading<number> | undefined =>
    quantityOf(table, variation, `${name}(${part.toLowerCase()})`, units);
  const [re, im] = [of("re", VOLTS), of("im", VOLTS)];
  if (re && im) return (row) => [re(row), im(row)];
  const magnitude = of("mag", VOLTS);
  const phaseDeg = ["ang_deg", "ang_rad", "cang_deg", "cang_rad"].map((name) => of(name, DEGREES)).find(Boolean);
  if (magnitude && phaseDeg) return (row) => phasor(magnitude(row), phaseDeg(row));
  return fail(table.file, table.header.line, `the columns do not give ${part} with its phase.`, REMEDY);
}

function variationReader(table: Table, variation: string): Reading<FieldRow & { hz?: number }> {
  const [theta, phi] = ["rETheta", "rEPhi"].map((part) => partOf(table, variation, part));
  const [thetaDeg, phiDeg] = ["theta", "phi"].map(
    (name) =>
      quantityOf(table, variation, name, DEGREES) ??
      fail(table.file, table.header.line, `no column gives the angle ${name}.`, REMEDY),
  );
  const hz = quantityOf(table, variation, "freq", HERTZ) ?? quantityOf(table, variation, "frequency", HERTZ);
  return (row) => ({
    line: row.line,
    hz: hz?.(row),
    thetaDeg: thetaDeg(row),
    phiDeg: phiDeg(row),
    field: [...theta(row), ...phi(row)],
  });
}

function read(file: InputFile, options: ReadOptions): Block[] {
  const header = headerOf(file) ?? fail(file, 1, "there is no header.", REMEDY);
  const table = new Table(file, header, options);
  const results = columnsOf(header).filter(({ index }) => isResult(header.names[index]));
  const readers = [...new Set(results.map(({ variation }) => variation))].map((one) => variationReader(table, one));
  const byHz = new Map<number | undefined, FieldRow[]>();
  for (const row of table.rows()) {
    for (const reading of readers.map((reader) => reader(row))) {
      if (!byHz.has(reading.hz)) byHz.set(reading.hz, []);
      byHz.get(reading.hz)?.push(reading);
    }
  }
  return [...byHz].map(([hz, rows]) => ({
    file,
    line: rows[0].line,
    frequencyMhz: hz === undefined ? undefined : frequencyMhzOf(file, rows[0].line, tidy(hz)),
    quantity: "field",
    table: tableOf(file, header.line, rows),
  }));
}

export const hfssTable: FarFieldFormat = {
  name: "HFSS CSV",
  source: "wave",
  recognises: (file) => /theta|phi/i.test(headOf(file)) && headerOf(file) !== undefined,
  read,
};
