// What `inspect` reports: each kind of input, read by the same code as in a build.
import type { InputFile } from "../common/input.ts";
import { abs } from "../numerics/complex.ts";
import { interpolate } from "../numerics/interpolate.ts";
import { extent } from "../numerics/statistics.ts";
import { powerToDb } from "../physics/constants.ts";
import { readDeck } from "../solver/deck.ts";
import { segmentCount } from "../solver/model.ts";
import { band, type Description, describeLog, describeSweeps } from "./describe-series.ts";
import { describeOwnTable } from "./describe-tables.ts";
import { describeFarField } from "./far-field/describe.ts";
import { farFieldFormatOf } from "./far-field/read-far-field.ts";
import { isGainTable, readGain } from "./gain-table.ts";
import { type Curve, curvesOf, readCurve } from "./lab-tables.ts";
import { logFormatOf, refuseUnmappedLog } from "./logs/read-log.ts";
import { refuseNearMiss } from "./near-miss.ts";
import { fail, headOf, type ReadOptions } from "./source.ts";
import { holdsArrays } from "./spectra/arrays/dataset.ts";
import { describeArrays } from "./spectra/arrays/describe-arrays.ts";
import { sweepFormatOf } from "./spectra/read-sweeps.ts";
import { findHeader, hasColumns } from "./table.ts";
import { isTouchstone, readTouchstone } from "./touchstone.ts";
import { isTwoPortTable, readTwoPortTable } from "./two-port-table.ts";

const CALIBRATION = /^(power|gain|loss)_db[mi]?$/;

/** A curve's value at `mhz`, under the given key. Nothing if no frequency was asked for. */
function levelAt(
  file: InputFile,
  frequenciesMhz: number[],
  values: number[],
  mhz: number | undefined,
  key: string,
): Description {
  if (mhz === undefined) return {};
  const [lowMhz, highMhz] = extent(frequenciesMhz);
  if (mhz < lowMhz || mhz > highMhz)
    fail(file, undefined, `${mhz} MHz is outside the file's ${lowMhz} to ${highMhz} MHz.`, "Choose --mhz within that.");
  return { mhz, [key]: interpolate(frequenciesMhz, values, mhz) };
}

function describeTouchstone(file: InputFile, options: ReadOptions, mhz?: number): Description {
  const { ports, frequenciesMhz, points, referencesOhm } = readTouchstone(file, options);
  const level = (name: "s11" | "s21"): Description => {
    const { magnitude } = levelAt(
      file,
      frequenciesMhz,
      points.map((point) => abs(point[name])),
      mhz,
      "magnitude",
    );
    return typeof magnitude === "number" && magnitude > 0 ? { [`${name}_db`]: 2 * powerToDb(magnitude) } : {};
  };
  return {
    kind: "touchstone",
    ports,
    ...band(frequenciesMhz),
    reference_ohm: referencesOhm[0][0],
    mhz,
    ...level("s11"),
    ...level("s21"),
  };
}

export async function describeInput(files: InputFile[], options: ReadOptions, mhz?: number): Promise<Description> {
  const [file] = files;
  if (files.some(holdsArrays)) return describeArrays(files.filter(holdsArrays), options, mhz);
  // Before anything that would decode a binary log as text.
  if (files.length === 1 && logFormatOf(file, options)) return describeLog(file, options);
  if (farFieldFormatOf(file)) return describeFarField(files, options, mhz);
  if (files.length > 1) return describeSweeps(files, options, mhz);
  const describeCurve = (
    kind: string,
    { frequenciesMhz, levelsDb }: Omit<Curve, "lines">,
    key: string,
  ): Description => ({
    kind,
    ...band(frequenciesMhz),
    ...levelAt(file, frequenciesMhz, levelsDb, mhz, key),
  });
  if (sweepFormatOf(file)) return describeSweeps(files, options, mhz);
  // Its comments may look like a table's header.
  if (isTouchstone(file) && /^[ \t]*(!|\[version|#[ \t]*[a-z])/im.test(headOf(file)))
    return describeTouchstone(file, options, mhz);
  if (isTwoPortTable(file) && !options.gainColumn && !hasColumns(file, ["gain_dbi"])) {
    const { frequenciesMhz, points } = readTwoPortTable(file, options, false);
    const levelsDb = points.map(({ s21 }) => 2 * powerToDb(abs(s21)));
    const description = describeCurve("two-port", { frequenciesMhz, levelsDb }, "s21_db");
    // "Gain (dB)" may be an amplifier's or an antenna's.
    return isGainTable(file)
      ? { ...description, ...describeCurve("gain", readGain(file, options), "gain_dbi") }
      : description;
  }
  if (isGainTable(file)) return describeCurve("gain", readGain(file, options), "gain_dbi");
  if (hasColumns(file, ["power_dbm"]))
    return describeCurve("power", readCurve(file, "power_dbm", options), "power_dbm");
  const table = describeOwnTable(file, options);
  if (table) return table;
  if (isTouchstone(file)) return describeTouchstone(file, options, mhz);
  if (/^\s*G[WE][\s,]/im.test(headOf(file))) {
    const { wires, sources } = readDeck(file);
    return { kind: "deck", wires: wires.length, segments: segmentCount(wires), sources: sources.length };
  }
  refuseNearMiss(file);
  refuseUnmappedLog(file);
  // The reader of calibrations says what their header lacks.
  if (findHeader(file, (names) => names.some((name) => name.startsWith("freq"))))
    curvesOf(file, (name) => CALIBRATION.test(name), "power_dbm, gain_dbi, loss_db or gain_db", options);
  return fail(
    file,
    1,
    "this is no flight log, sweep, Touchstone file, NEC deck, far field or table that octocal knows.",
    "docs/formats.md lists the formats and the tables' columns. For a flight log in any other CSV, use --columns.",
  );
}
