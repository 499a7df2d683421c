// Whole processes on one core. It needs nec2c, taskset and the reference material in ../shared.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { mean } from "../src/numerics/statistics.ts";
import { costOf, type Figure, inScratch, medianOf, OCTOCAL, ROOT, timeMs } from "./measure.ts";

const SHARED = join(ROOT, "../shared");
const ONE_CORE = ["taskset", "-c", "0"];
const ROUNDS = 3;
const SLOW_MS = 1000;

function nec2cMs(folder: string, deck: string): number {
  writeFileSync(join(folder, "in.nec"), deck, "latin1");
  return timeMs([...ONE_CORE, "nec2c", "-i", "in.nec", "-o", "out.txt"], folder);
}

const UNIT = "× nec2c";

/** The two take turns, so that both meet the same machine. Both give the far field if the deck asks for it. */
function speedUp(folder: string, name: string, deck: string, atLeast?: number, rounds = ROUNDS): Figure {
  const far = /^RP/m.test(deck) ? ["--far", "far.csv"] : [];
  const ours = [...ONE_CORE, ...OCTOCAL, "solve", "in.nec", "--json", ...far];
  return { name, value: medianOf(rounds, () => nec2cMs(folder, deck) / timeMs(ours, folder)), unit: UNIT, atLeast };
}

/** `solve` prints neither currents nor grids of near fields, so nec2c is spared them. */
const withSameResults = (deck: string): string => deck.replace(/^N[EH].*\n/gm, "").replace(/^(RP|XQ|EN)/m, "PT -1\n$1");

/** nec2c cannot read 4nec2's symbols or its other extensions. */
const isPlain = (deck: string): boolean => !/^(SY|EX\s+6|GN\s+3)|^[^C].*'|^'/m.test(deck);

function sampleDecks(folder: string): Figure[] {
  const decks = join(SHARED, "samples/decks");
  const figures = readdirSync(decks)
    .map((name) => ({ name, deck: withSameResults(readFileSync(join(decks, name), "latin1")) }))
    .filter(({ deck }) => isPlain(deck) && nec2cMs(folder, deck) > SLOW_MS)
    .map(({ name, deck }) => speedUp(folder, name, deck));
  const value = Math.exp(mean(figures.map((figure) => Math.log(figure.value))));
  return [...figures, { name: `Geometric mean of these ${figures.length} decks`, value, unit: UNIT, atLeast: 3 }];
}

/** Forty dipoles with no symmetry, over ground. */
function largeDeck(): string {
  const wires = Array.from(
    { length: 40 },
    (_, i) => `GW ${i + 1} 50 ${-1 - i / 50} ${i / 2} 2 1 ${i / 2} ${2 + i / 20} 0.001`,
  );
  return `CE\n${wires.join("\n")}\nGE 0\nGN 0 0 0 0 5.5 0.0014\nEX 0 1 20 0 1 0\nFR 0 1 0 0 60 0\nPT -1\nXQ\nEN\n`;
}

export default function measure(): Promise<Figure[]> {
  if (!existsSync(SHARED) || spawnSync("nec2c", ["-v"]).error)
    throw new Error("The solver's benchmark needs nec2c and ../shared.");
  return inScratch((folder) => {
    const swept = (campaign: string, cards: string): string =>
      readFileSync(join(SHARED, campaign, "data/antenna.nec"), "latin1").replace(/^EN/m, `${cards}\nPT -1\nXQ\nEN`);
    const lpda = swept("campaign", "GN 0 0 0 0 5.5 0.0014\nFR 0 401 0 0 30 0.125");
    const turned = lpda.replace(/^GE/m, "GM 0 0 0 0 10 0 0 0 0\nGE");
    const bowTie = swept("survey", "GN 2 0 0 0 13 0.005\nFR 0 101 0 0 30 0.5");
    return [
      speedUp(folder, "LPDA over GN 0, 401 frequencies", lpda, 10),
      speedUp(folder, "The same, turned so that its symmetry is not used", turned, 3),
      speedUp(folder, "Bow tie over GN 2, 101 frequencies", bowTie, 5),
      ...sampleDecks(folder),
      speedUp(folder, "2,000 segments", largeDeck(), 5, 1),
      {
        name: "2,000 segments, peak memory",
        value: costOf([...OCTOCAL, "solve", "in.nec"], folder).peakMb,
        unit: "MB",
        atMost: 300,
      },
    ];
  });
}
