// Each reader against that of the released version, on the same file.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { RELEASED, released } from "../test/support/released.ts";
import { type Figure, inScratch } from "./measure.ts";
import { costOfInspect, sweepsTable, WRITERS, writeSized } from "./recordings.ts";

const MB = 30;
/** What two runs of the same code differ by. */
const NOISE = 1.15;

function compare(name: string, path: string): Figure[] {
  const [now, before] = [costOfInspect(path), costOfInspect(path, released().command)];
  const unit = `× ${RELEASED}`;
  return [
    { name: `${name}, processor time`, value: now.usPerByte / before.usPerByte, unit, atMost: NOISE },
    { name: `${name}, peak memory`, value: now.peakMb / before.peakMb, unit, atMost: NOISE },
  ];
}

export default function measure(): Promise<Figure[]> {
  return inScratch((folder) => {
    const path = join(folder, "recording");
    const figures = Object.entries(WRITERS).flatMap(([name, write]) => {
      writeSized(path, write, MB);
      return compare(`${name} of ${MB} MB`, path);
    });
    writeFileSync(path, sweepsTable(100_000, 64));
    return [...figures, ...compare("100,000 sweeps of 64 channels", path)];
  });
}
