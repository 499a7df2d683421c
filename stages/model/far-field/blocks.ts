// From far-field files to one table for each frequency, turned into the frame that the campaign names.
import type { AxisName, Selection } from "../../../schemas/far-field.ts";
import { InputError, type InputFile, type Warn } from "../../../src/common/input.ts";
import type { Block } from "../../../src/formats/far-field/block.ts";
import {
  type FarField,
  frequencyInNameMhz,
  readFarField,
  unfitnessOf,
} from "../../../src/formats/far-field/read-far-field.ts";
import { fail, quoted } from "../../../src/formats/source.ts";
import { cross, dot, type Vector } from "../../../src/numerics/vector.ts";
import { type Axes, within } from "../../../src/physics/radiation.ts";

export type Tuned = Block & { frequencyMhz: number };

/** NEC prints five digits of a frequency. */
const SAME_FREQUENCY_REL = 1e-4;

function requested(blocks: Block[], { request }: Selection, key: string): Block[] {
  const chosen = blocks.filter(({ names }) => request === undefined || names?.includes(request));
  if (chosen.length > 0) return chosen;
  const names = [...new Set(blocks.flatMap((block) => block.names ?? []))].map(quoted);
  const remedy = names.length > 0 ? `It has ${names.join(", ")}.` : "Remove this key.";
  throw new InputError({ key: `${key}.request`, message: "the file has no request of this name.", remedy });
}

/** Cuts beside a whole pattern are passed over. `key` is where the campaign holds `selection`. */
export function wholeBlocks(files: InputFile[], selection: Selection, key: string, warn: Warn): FarField {
  const { format, blocks } = readFarField(files, { warn });
  const chosen = requested(blocks, selection, key);
  const whole = chosen.filter((block) => !unfitnessOf(block));
  for (const block of chosen) {
    const unfit = unfitnessOf(block);
    const isCovered = whole.some(
      ({ file, frequencyMhz }) => file === block.file && frequencyMhz === block.frequencyMhz,
    );
    if (unfit && !isCovered) fail(block.file, block.line, `${unfit.cause}, so it cannot be a model.`, unfit.remedy);
  }
  return { format, blocks: whole };
}

function frequencyOf({ file, frequencyMhz }: Block, { frequency_mhz, frequency_unit }: Selection, key: string): number {
  const stated = typeof frequency_mhz === "object" ? frequency_mhz[file.name] : frequency_mhz;
  if (frequencyMhz && stated && Math.abs(stated / frequencyMhz - 1) > SAME_FREQUENCY_REL)
    fail(file, undefined, `it holds ${frequencyMhz} MHz, not ${stated} MHz.`, `Remove ${key}.frequency_mhz.`);
  const remedy = frequencyInNameMhz(file.name, "MHz")
    ? `Its name has one, but no unit: state ${key}.frequency_unit.`
    : `State ${key}.frequency_mhz, or put it into the name, as in beam_55MHz.txt.`;
  return (
    frequencyMhz ??
    stated ??
    (frequencyInNameMhz(file.name, frequency_unit) || fail(file, undefined, "this file names no frequency.", remedy))
  );
}

/** In ascending order, and reaching over all lines. */
export function tunedBlocks(blocks: Block[], selection: Selection, key: string, linesMhz: number[]): Tuned[] {
  const tuned = blocks
    .map((block) => {
      const ownMhz = frequencyOf(block, selection, key);
      return {
        ...block,
        frequencyMhz: linesMhz.find((mhz) => Math.abs(mhz / ownMhz - 1) < SAME_FREQUENCY_REL) ?? ownMhz,
      };
    })
    .sort((a, b) => a.frequencyMhz - b.frequencyMhz);
  for (const [i, { file, line, frequencyMhz, names }] of tuned.slice(1).entries()) {
    if (frequencyMhz !== tuned[i].frequencyMhz) continue;
    const remedy = names?.length ? `Choose one with ${key}.request.` : "Keep one port's far field for each frequency.";
    fail(file, line, `${tuned[i].file.name} has a far field at ${frequencyMhz} MHz already.`, remedy);
  }
  const [low, high] = [tuned[0], tuned[tuned.length - 1]];
  const outsideMhz = linesMhz.find((mhz) => mhz < low.frequencyMhz || mhz > high.frequencyMhz);
  if (outsideMhz === undefined) return tuned;
  return fail(
    (outsideMhz < low.frequencyMhz ? low : high).file,
    undefined,
    `the line at ${outsideMhz} MHz is outside the far field's ${low.frequencyMhz} to ${high.frequencyMhz} MHz.`,
    "Export it at the transmitter's lines, or leave that line out.",
  );
}

function axisOf(name: AxisName): Vector {
  const along = (letter: string): number => (name[1] === letter ? Number(`${name[0]}1`) : 0);
  return [along("x"), along("y"), along("z")];
}

/** The right-handed frame with these axes of the simulator as its x and z. */
export function namedAxes(x: AxisName, z: AxisName, key: string): Axes {
  const [first, third] = [axisOf(x), axisOf(z)];
  if (dot(first, third) === 0) return [first, cross(third, first), third];
  throw new InputError({ key, message: `the axes ${x} and ${z} lie on one line.`, remedy: "Name two different axes." });
}

/** Where the table's own axes point in a frame that is given in the simulator's. */
export function tableAxes({ frame }: Block, named: Axes): Axes {
  const { x, z } = frame ?? { x: axisOf("+x"), z: axisOf("+z") };
  return [within(named, x), within(named, cross(z, x)), within(named, z)];
}
