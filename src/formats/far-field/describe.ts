// What `inspect` reports of a far field.
import type { InputFile } from "../../common/input.ts";
import { sortedUnique } from "../../numerics/interpolate.ts";
import { powerToDb } from "../../physics/constants.ts";
import { coverageOf, directivityOf } from "../../physics/field-table.ts";
import { band, type Description } from "../describe-series.ts";
import { fail, type ReadOptions } from "../source.ts";
import { type Block, SCATTERING } from "./block.ts";
import { frequencyInNameMhz, readFarField, unfitnessOf } from "./read-far-field.ts";

function describeBlock(block: Block): Description {
  const { table, quantity, feed, frame, ground } = block;
  const coverage = coverageOf(table);
  const isWhole = (coverage === "sphere" || coverage === "upper half") && block.unfit !== SCATTERING;
  const powers = { radiated_w: block.radiatedW, accepted_w: block.acceptedW, incident_w: block.incidentW };
  const unfit = unfitnessOf(block);
  return {
    mhz: block.frequencyMhz,
    quantity,
    covers: coverage,
    zeniths: table.zenithsDeg.length,
    azimuths: table.azimuthsDeg.length,
    directivity_dbi: isWhole ? Math.round(1e3 * powerToDb(directivityOf(table))) / 1e3 : undefined,
    ...(quantity === "field" ? powers : {}),
    resistance_ohm: feed?.impedanceOhm.re,
    reactance_ohm: feed?.impedanceOhm.im,
    ground,
    origin_m: frame?.originM.some(Boolean) ? frame.originM.join(", ") : undefined,
    not_a_model: unfit && `${unfit.cause}. ${unfit.remedy}`,
  };
}

/** The figures are those of the first frequency, or of the one nearest to `mhz`. */
export function describeFarField(files: InputFile[], options: ReadOptions, mhz?: number): Description {
  const { format, blocks: read } = readFarField(files, options);
  const blocks = read.map((block) => ({
    ...block,
    frequencyMhz: block.frequencyMhz ?? frequencyInNameMhz(block.file.name),
  }));
  const knownMhz = sortedUnique(blocks.flatMap(({ frequencyMhz }) => frequencyMhz ?? []));
  const { min_hz, max_hz } = knownMhz.length > 0 ? band(knownMhz) : { min_hz: undefined, max_hz: undefined };
  if (mhz !== undefined && knownMhz.length === 0)
    fail(files[0], undefined, "the file names no frequency.", "Leave out --mhz.");
  const distance = ({ frequencyMhz = Infinity }: Block): number => Math.abs(frequencyMhz - (mhz ?? 0));
  const whole = blocks.filter((block) => !unfitnessOf(block));
  const shown = (whole.length > 0 ? whole : blocks).reduce((a, b) => (distance(b) < distance(a) ? b : a));
  const names = [...new Set(blocks.flatMap((block) => block.names ?? []))];
  return {
    kind: "far-field",
    format: format.name,
    frequencies: knownMhz.length + blocks.filter(({ frequencyMhz }) => frequencyMhz === undefined).length,
    min_hz,
    max_hz,
    requests: names.length > 0 ? names.join(", ") : undefined,
    ...describeBlock(shown),
  };
}
