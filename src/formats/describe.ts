// What `inspect` reports: each kind of input, read by the same code as in a build.
import type { InputFile } from "../common/input.ts";
import { abs } from "../numerics/complex.ts";
import { interpolate } from "../numerics/interpolate.ts";
import { extent, mean } from "../numerics/statistics.ts";
import { powerToDb } from "../physics/constants.ts";
import { readDeck } from "../solver/deck.ts";
import { segmentCount } from "../solver/model.ts";
import { band, type Description, describeLog, describeSweeps, timeSpan } from "./describe-series.ts";
import { describeFarField } from "./far-field/describe.ts";
import { farFieldFormatOf } from "./far-field/read-far-field.ts";
import { isGainTable, readGain } from "./gain-table.ts";
import { type Curve, readCurve, readInfluence } from "./lab-tables.ts";
import { logFormatOf } from "./logs/read-log.ts";
import { fail, headOf, type ReadOptions } from "./source.ts";
import { sweepFormatOf } from "./spectra/read-sweeps.ts";
import { hasColumns } from "./table.ts";
import { isTouchstone, readTouchstone } from "./touchstone.ts";
import { readTrack } from "./track-table.ts";
import { isTwoPortTable, readTwoPortTable } from "./two-port-table.ts";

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
    reference_ohm: referencesOhm[0],
    mhz,
    ...level("s11"),
    ...level("s21"),
  };
}

export function describeInput(files: InputFile[], options: ReadOptions, mhz?: number): Description {
  const [file] = files;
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
  if (logFormatOf(file, options)) return describeLog(file, options);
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
  if (hasColumns(file, ["gain_change_db"])) {
    const { frequenciesMhz, cuts } = readInfluence(file, options);
    return {
      kind: "drone-influence",
      ...band(frequenciesMhz),
      mean_change_db: mean(cuts.flatMap((cut) => cut.changesDb)),
    };
  }
  if (hasColumns(file, ["time_utc", "east_m"])) {
    const track = readTrack(file, options);
    return {
      kind: "track",
      points: track.length,
      ...timeSpan(track),
      max_up_m: extent(track.map((point) => point.upM))[1],
    };
  }
  if (isTouchstone(file)) return describeTouchstone(file, options, mhz);
  if (/^\s*G[WE][\s,]/im.test(headOf(file))) {
    const { wires, sources } = readDeck(file);
    return { kind: "deck", wires: wires.length, segments: segmentCount(wires), sources: sources.length };
  }
  return fail(
    file,
    1,
    "this is no flight log, sweep, Touchstone file, NEC deck, far field or table that octocal knows.",
    "docs/formats.md lists the formats and the tables' columns. For a flight log in any other CSV, use --columns.",
  );
}
