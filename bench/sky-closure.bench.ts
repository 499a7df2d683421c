import { join } from "node:path";
import { lpdaDeck, PAPER_LPDA } from "../src/rehearsal/lpda.ts";
import { PAPER_SCENARIO } from "../src/rehearsal/scenario.ts";
import { GPS } from "../src/rehearsal/survey/plan.ts";
import { type Cell, cellsAgainst, cluttered, judged } from "../test/support/sky-closure.ts";
import { LOPSIDED, writeSurvey } from "../test/support/surveys.ts";
import { buildCost, type Figure, inScratch } from "./measure.ts";

const LPDA = cluttered(
  {
    ...PAPER_SCENARIO,
    deck: lpdaDeck({ ...PAPER_LPDA, longestM: 1.06, bottomM: 0.8, radiusM: 0.001 }),
    departure: { ...PAPER_SCENARIO.departure, liftM: 0.03 },
    referenceHeightM: 1,
    linesMhz: [160, 200, 240, 280, 320],
  },
  [
    "GW 20 21 -1.1 1.4 0.05 -1.1 1.4 1.9 0.01",
    "GW 21 21 2 -0.4 0.6 1.3 -1.9 0.7 0.004",
    "GW 22 9 0.3 0.2 0.3 0.3 -0.3 0.3 0.01",
  ],
);
const DIPOLE = cluttered({ ...LOPSIDED, departure: PAPER_SCENARIO.departure, linesMhz: [120, 140, 160, 180] }, [
  "GW 3 15 1.5 -1.2 0.05 1.5 -1.2 2.2 0.015",
]);

const CASES = [
  { name: "LPDA among clutter", ...LPDA, more: {} },
  { name: "Rasters that miss a third", ...DIPOLE, more: { path: "raster", missedRel: 1 / 3 } },
  { name: "Plain GPS", ...DIPOLE, more: { errors: GPS.plain } },
];

/** Another seed draws other errors. */
const SEED = Number(process.env.SEED ?? 1);

function figuresOf(name: string, cells: (Cell & { onComb: boolean })[]): Figure[] {
  return [true, false].flatMap((onComb) => {
    const { median, p90, worst, one, three } = judged(cells.filter((cell) => cell.onComb === onComb));
    const where = `${name}, ${onComb ? "on the comb" : "between its lines"}`;
    return [
      ...Object.entries({ median, "90th percentile": p90, worst }).map(([kind, value]) => ({
        name: `${where}: ${kind} error`,
        value,
        unit: "%",
      })),
      { name: `${where}: within 1σ`, value: one, unit: "%", atLeast: 50, atMost: onComb ? 90 : 98 },
      { name: `${where}: within 3σ`, value: three, unit: "%", atLeast: 95 },
    ];
  });
}

/** The whole sky's errors and bands on rehearsed surveys. */
export default function measure(): Promise<Figure[]> {
  return inScratch((scratch) =>
    CASES.flatMap(({ name, scenario, changes, more }, i) => {
      const folder = join(scratch, String(i));
      writeSurvey(folder, { ...changes, ...more }, scenario, SEED + i);
      buildCost(folder, ["ratio", "--data", join(folder, "data")]);
      return figuresOf(
        name,
        cellsAgainst(join(folder, "outputs/results/pattern.csv"), join(folder, "data/truth/true-pattern.csv")),
      );
    }),
  );
}
