// How the readers' time and memory grow, up to files of 200 MB.
import { join } from "node:path";
import { type Figure, inScratch } from "./measure.ts";
import { costOfInspect, WRITERS, writeSized } from "./recordings.ts";

const [SMALL_MB, LARGE_MB] = [50, 200];

export default function measure(): Promise<Figure[]> {
  return inScratch((folder) =>
    Object.entries(WRITERS).flatMap(([name, write]) => {
      const path = join(folder, "recording");
      const [small, large] = [SMALL_MB, LARGE_MB].map((mb) => {
        writeSized(path, write, mb);
        return costOfInspect(path);
      });
      return [
        {
          name: `${name}, processor time per byte at ${LARGE_MB} MB`,
          value: large.usPerByte / small.usPerByte,
          unit: `× that at ${SMALL_MB} MB`,
          atMost: 1.5,
        },
        { name: `${name}, peak memory at ${LARGE_MB} MB`, value: large.peakMb, unit: "MB", atMost: 1000 },
      ];
    }),
  );
}
