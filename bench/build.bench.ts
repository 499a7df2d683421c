// Needs the reference material in ../shared.
import { join } from "node:path";
import { SHARED } from "../test/support/files.ts";
import {
  alternate,
  buildCommand,
  buildCost,
  type Cost,
  costOf,
  type Figure,
  inScratch,
  memoryRatio,
  speedUp,
  timeMs,
} from "./measure.ts";

const DATA = ["--data", join(SHARED, "campaign/data")];

export default function measure(): Promise<Figure[]> {
  return inScratch((folder) => {
    const costs = (name: string, ...stages: string[]): [Cost, Cost] =>
      alternate(3, (version, round) =>
        buildCost(join(folder, version.name, `${name}-${round}`), [...stages, ...DATA], version),
      );
    const cold = costs("whole");
    const idle = alternate(11, (version) => {
      // Timed apart, since the hook that reads the memory would take a good share of so short a run.
      const command = buildCommand(join(folder, version.name, "whole-0"), DATA, version);
      return { ms: timeMs(command), peakMb: costOf(command).peakMb };
    });
    const seven = costs("seven", "propagate");
    return [
      speedUp("The reference campaign, cold", cold, 1.5),
      memoryRatio("The reference campaign, cold", cold, 1),
      speedUp("The reference campaign, nothing to do", idle, 1.5),
      memoryRatio("The reference campaign, nothing to do", idle, 1),
      speedUp("Its seven stages, cold", seven),
    ];
  });
}
