import { buildCost, type Cost, type Figure, inScratch } from "./measure.ts";

/** Each addition on top of a finished build of the demo, against that build. */
export default function measure(): Promise<Figure[]> {
  return inScratch((folder) => {
    const build = (...args: string[]): Cost => buildCost(folder, args);
    const cold = build();
    const additions = {
      "The fit": build("ratio", "--set", "method=fitted"),
      "1,000 draws": build("monte-carlo", "--set", "monte_carlo.draws=1000"),
    };
    return Object.entries(additions).flatMap(([name, { ms, peakMb }]) => [
      { name, value: ms / cold.ms, unit: "× a cold build", atMost: 1 },
      { name: `${name}, peak memory`, value: peakMb, unit: "MB", atMost: 1000 },
    ]);
  });
}
