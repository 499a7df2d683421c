import type { InputFile } from "../../common/input.ts";
import { coverageOf } from "../../physics/field-table.ts";
import { fail, type ReadOptions } from "../source.ts";
import type { Block, FarFieldFormat } from "./block.ts";
import { cstSource } from "./cst-source.ts";
import { cstText } from "./cst-text.ts";
import { feko } from "./feko.ts";
import { hfssData } from "./hfss-data.ts";
import { hfssTable } from "./hfss-table.ts";
import { necListing } from "./nec-listing.ts";
import { patternTable, solvedTable } from "./own-tables.ts";

export interface FarField {
  format: FarFieldFormat;
  blocks: Block[];
}

const FORMATS = [feko, necListing, cstText, cstSource, hfssData, hfssTable, solvedTable, patternTable];
const MHZ: Record<string, number | undefined> = { hz: 1e-6, khz: 1e-3, mhz: 1, ghz: 1e3 };

export function farFieldFormatOf(file: InputFile): FarFieldFormat | undefined {
  return FORMATS.find((format) => format.recognises(file));
}

/** As in "beam_150MHz.txt". CST's own "farfield (f=150) [1].txt" names no unit, so that takes `unit`. */
export function frequencyInNameMhz(name: string, unit = ""): number | undefined {
  const withUnit = [...name.matchAll(/(?<![\d.,]|\dp)(\d+(?:[.p]\d+)?)[ _]?([kmg]?hz)(?![a-z])/gi)];
  const [, number, own = unit] = withUnit.length === 1 ? withUnit[0] : (/\bf=(\d+(?:\.\d+)?)\)/.exec(name) ?? []);
  const factor = MHZ[own.toLowerCase()];
  return number && factor ? Number((Number(number.replace(/p/i, ".")) * factor).toPrecision(12)) : undefined;
}

/** One file, or one for each frequency, in the order of the files. */
export function readFarField(files: InputFile[], options: ReadOptions): FarField {
  const formats = files.map(
    (file) =>
      farFieldFormatOf(file) ??
      fail(file, 1, "this is no far-field file that octocal knows.", "docs/far-fields.md lists the formats."),
  );
  const [format] = formats;
  const other = formats.findIndex((one) => one !== format);
  if (other >= 0) {
    const message = `this is ${formats[other].name}, but ${files[0].name} is ${format.name}.`;
    fail(files[other], 1, message, "Keep one antenna's files, of one format, in the folder.");
  }
  return { format, blocks: files.flatMap((file) => format.read(file, options)) };
}

/** Why a block cannot stand for an antenna. */
export function unfitnessOf({ unfit, table }: Block): Block["unfit"] {
  const coverage = coverageOf(table);
  if (unfit || coverage === "sphere" || coverage === "upper half") return unfit;
  const [zeniths, azimuths] = [table.zenithsDeg, table.azimuthsDeg].map((axis) =>
    axis.length <= 4 ? `${axis.join("°, ")}°` : `${axis[0]}° to ${axis.at(-1)}°`,
  );
  return {
    cause: `this is only ${coverage === "cut" ? "a single cut" : coverage} (θ ${zeniths}; φ ${azimuths})`,
    remedy: "Export θ from 0° to 180°, or to 90° over ground, and φ all round, in steps of about 5°.",
  };
}
