import { patternSpread } from "../src/analysis/paper/summaries.ts";
import { seededRandom } from "../src/numerics/random.ts";
import { mean, median, standardDeviation } from "../src/numerics/statistics.ts";
import { everyError, PAPER_SCENARIO, type Scenario } from "../src/rehearsal/scenario.ts";
import { makeWorld } from "../src/rehearsal/world.ts";
import { amongMetal, coverageOf, judgedCells, medianError } from "../test/support/coverage.ts";
import { DEFAULTS, deliver, modelOf } from "../test/support/delivered.ts";
import { BOW_TIE, OTHER_SCENARIO } from "../test/support/rehearsed.ts";
import type { Figure } from "./measure.ts";

/** For each antenna, with metal and without. More of them, other seeds or another method go by the environment. */
const CAMPAIGNS = Number(process.env.CAMPAIGNS ?? 10);
const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1000);
const params = { ...DEFAULTS, method: process.env.METHOD ?? "paper" };

const DROOPING = `GW 1 1 -0.05 0 1.5 0.05 0 1.5 0.005
GW 2 9 0.05 0 1.5 1.05 0 0.5 0.005
GW 3 9 -0.05 0 1.5 -1.05 0 0.5 0.005
GE 0
EX 0 1 1 0 1 0
EN
`;

interface Antenna {
  name: string;
  base: Scenario;
  topM: number;
  spanM: number;
}

const ANTENNAS: Antenna[] = [
  { name: "LPDA", base: PAPER_SCENARIO, topM: 3.8, spanM: 4.3 },
  { name: "Bow tie", base: BOW_TIE, topM: 2.4, spanM: 2.2 },
  { name: "Yagi", base: OTHER_SCENARIO, topM: 0.75, spanM: 1.4 },
  {
    name: "Drooping dipole",
    base: {
      ...PAPER_SCENARIO,
      deck: DROOPING,
      referenceHeightM: 1.2,
      balunRatio: 1,
      linesMhz: [40, 46, 52, 58, 64, 70],
    },
    topM: 1.5,
    spanM: 2.1,
  },
];

/** No two antennas are built alike, and none is quite its model. */
function drawn(base: Scenario, deck: string, seed: number): Scenario {
  const random = seededRandom(seed, "departure");
  const departure = {
    ...base.departure,
    scale: 1 + random.normal(0.02),
    liftM: random.normal(0.03 * base.referenceHeightM),
    permittivity: base.permittivity * Math.exp(random.normal(0.3)),
    rippleDb: random.normal(0.6),
  };
  return { ...base, deck, departure, errors: everyError(DEFAULTS) };
}

type Outcome = Record<"one" | "three" | "betweenOne" | "betweenThree" | "band" | "error" | "alarm", number>;

async function outcomes({ base, ...size }: Antenna, metal: boolean, firstSeed: number): Promise<Outcome[]> {
  const model = await modelOf(makeWorld(base, 0));
  const all: Outcome[] = [];
  for (let seed = firstSeed; seed < firstSeed + CAMPAIGNS; seed++) {
    const world = makeWorld(drawn(base, metal ? amongMetal(base.deck, size, seed) : base.deck, seed), seed);
    const { calibration, warnings } = await deliver(world, model, { params });
    const cells = judgedCells(calibration, world);
    const between = coverageOf(
      cells.filter(({ onLine }) => !onLine),
      world,
    );
    all.push({
      ...coverageOf(cells, world),
      betweenOne: between.one,
      betweenThree: between.three,
      band: patternSpread(calibration)?.median ?? Number.NaN,
      error: medianError(cells, world),
      alarm: Number(warnings.length > 0),
    });
  }
  return all;
}

/** A mean over campaigns, with its standard error in the name. */
function share(name: string, values: number[], limits: Pick<Figure, "atLeast" | "atMost"> = {}): Figure {
  const error = (100 * standardDeviation(values)) / Math.sqrt(values.length);
  return { name: `${name} (±${error.toFixed(1)})`, value: 100 * mean(values), unit: "%", ...limits };
}

const ONE = { atLeast: 60, atMost: 85 };
const THREE = { atLeast: 95 };

/** The delivered pattern with default settings and every error drawn, over the sky to 70°, on and between the lines. */
export default async function measure(): Promise<Figure[]> {
  const figures: Figure[] = [];
  const all: (Outcome & { metal: boolean })[] = [];
  for (const antenna of ANTENNAS) {
    for (const metal of [false, true]) {
      const own = await outcomes(antenna, metal, FIRST_SEED + all.length);
      const [name, column] = [
        metal ? `${antenna.name} among metal` : antenna.name,
        (key: keyof Outcome) => own.map((one) => one[key]),
      ];
      all.push(...own.map((one) => ({ ...one, metal })));
      figures.push(
        share(`${name}: within 1σ`, column("one"), ONE),
        share(`${name}: within 3σ`, column("three"), THREE),
        {
          name: `${name}: median band`,
          value: 100 * median(column("band")),
          unit: "%",
          atMost: metal ? undefined : 16,
        },
        { name: `${name}: median error of the shape`, value: 100 * median(column("error")), unit: "%" },
      );
    }
  }
  return [
    ...figures,
    share(
      `All ${all.length} campaigns: within 1σ`,
      all.map(({ one }) => one),
      ONE,
    ),
    share(
      "All: within 3σ",
      all.map(({ three }) => three),
      THREE,
    ),
    share(
      "Between the lines: within 1σ",
      all.map(({ betweenOne }) => betweenOne),
      ONE,
    ),
    share(
      "Between the lines: within 3σ",
      all.map(({ betweenThree }) => betweenThree),
      THREE,
    ),
    share(
      "Clean campaigns with a warning",
      all.flatMap(({ metal, alarm }) => (metal ? [] : alarm)),
    ),
  ];
}
