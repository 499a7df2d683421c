// Needs the reference material in ../shared.
import { join } from "node:path";
import { SHARED } from "../test/support/files.ts";
import { alternate, buildCost, type Cost, type Figure, inScratch, memoryRatio, speedUp } from "./measure.ts";

const DATA = ["--data", join(SHARED, "campaign/data")];

export default function measure(): Promise<Figure[]> {
  return inScratch((folder) => {
    const costs = (rounds: number, place: (round: number) => string, ...stages: string[]): [Cost, Cost] =>
      alternate(rounds, (version, round) =>
        buildCost(join(folder, version.name, place(round)), [...stages, ...DATA], version),
      );
    const cold = costs(3, (round) => `whole-${round}`);
    const idle = costs(15, () => "whole-0");
    const seven = costs(3, (round) => `seven-${round}`, "propagate");
    return [
      speedUp("The reference campaign, cold", cold, 1.5),
      memoryRatio("The reference campaign, cold", cold, 1),
      speedUp("The reference campaign, nothing to do", idle, 1.5),
      memoryRatio("The reference campaign, nothing to do", idle, 1),
      speedUp("Its seven stages, cold", seven),
    ];
  });
}
