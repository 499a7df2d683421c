// The transmitter's pattern from a far-field file, in the drone's axes.
import type { MountedPattern, MountedPatterns } from "../../schemas/far-field.ts";
import { spectrumOf } from "../../src/analysis/far-field/spectrum.ts";
import { InputError, type Warn } from "../../src/common/input.ts";
import type { Block } from "../../src/formats/far-field/block.ts";
import { fail } from "../../src/formats/source.ts";
import { complex, ONE } from "../../src/numerics/complex.ts";
import { READOUT_OHM } from "../../src/physics/constants.ts";
import { coverageOf } from "../../src/physics/field-table.ts";
import type { BodyAxis } from "../../src/physics/frames.ts";
import { type Radiation, tabulated } from "../../src/physics/radiation.ts";
import { mainAxisOf, overPeak } from "../../src/physics/transmitter.ts";
import { namedAxes, tableAxes, tunedBlocks, wholeBlocks } from "../model/far-field/blocks.ts";

function atLines(spec: MountedPattern, key: string, linesMhz: number[], warn: Warn): Radiation[] {
  const { blocks } = wholeBlocks([spec.file].flat(), spec, key, warn);
  const half = blocks.find(({ table }) => coverageOf(table) !== "sphere");
  if (half)
    fail(half.file, half.line, "this is only half of a pattern.", "Simulate the drone in free space, with θ to 180°.");
  const named = namedAxes(spec.forward_axis, spec.down_axis, key);
  const onDrone = (block: Block): Radiation => tabulated(block.table, tableAxes(block, named));
  const [{ file, frequencyMhz }] = blocks;
  if (blocks.length === 1) {
    if (linesMhz.some((mhz) => Math.abs(mhz / (frequencyMhz ?? linesMhz[0]) - 1) > 0.01))
      warn({
        file,
        message: "this one pattern stands for the transmitter at every line.",
        remedy: "Export it across the band.",
      });
    const pattern = overPeak(onDrone(blocks[0]));
    return linesMhz.map(() => pattern);
  }
  // Only the shape is used, so any feed will do.
  const feed = { currentA: ONE, impedanceOhm: complex(READOUT_OHM) };
  const known = tunedBlocks(blocks, spec, key, linesMhz).map((block) => ({
    ...feed,
    frequencyMhz: block.frequencyMhz,
    radiation: onDrone(block),
  }));
  const spectrum = spectrumOf(known, READOUT_OHM);
  return linesMhz.map((mhz) => overPeak(spectrum.at(mhz).radiation));
}

/** The lines, each with the pattern for a dipole along `mount` if the campaign has patterns. */
export function withPatterns<Line extends { frequencyMhz: number }>(
  lines: Line[],
  patterns: MountedPatterns | undefined,
  mount: BodyAxis | undefined,
  warn: Warn,
): (Line & { pattern?: Radiation })[] {
  if (!patterns) return lines;
  const key = "transmitter.pattern";
  if (!mount) {
    const remedy = "State the flight's dipole, and its heading_deg if the log has no attitude.";
    warn({ key, message: "the transmitter's pattern is not used where its orientation is unknown.", remedy });
    return lines;
  }
  const spec = patterns[mount];
  if (!spec) {
    const message = `a flight has its dipole along "${mount}", for which there is no pattern.`;
    throw new InputError({ key, message, remedy: `Add ${key}.${mount}. The same file with other axes may serve.` });
  }
  const found = atLines(
    spec,
    `${key}.${mount}`,
    lines.map((line) => line.frequencyMhz),
    warn,
  );
  const main = mainAxisOf(found[0]);
  if (main !== mount) {
    const message = `with these axes, the pattern is that of a dipole along "${main}", not "${mount}".`;
    warn({ key: `${key}.${mount}`, message, remedy: "Check forward_axis and down_axis." });
  }
  return lines.map((line, i) => ({ ...line, pattern: found[i] }));
}
