// A deck on its own ground and at its own frequencies, as `solve` runs it.
import type { InputFile, Warn } from "../common/input.ts";
import { type Backend, type BackendChoice, chooseBackend, missingFeature, warnOfWideModel } from "./backend.ts";
import { checkModel } from "./check-model.ts";
import type { Symbols } from "./deck/symbols.ts";
import { readDeck } from "./deck.ts";
import type { Job } from "./job.ts";
import { DEFAULT_MHZ } from "./model.ts";
import { warnOfBrokenRules } from "./modelling-rules.ts";
import { buildStructure } from "./structure.ts";

export interface DeckOptions {
  backend: BackendChoice;
  hasNec2c: boolean;
  /** In place of the deck's frequencies. */
  mhz?: number;
  symbols?: Symbols;
  warn: Warn;
}

export function deckJob(file: InputFile, options: DeckOptions): { backend: Backend; job: Job } {
  const { mhz, warn } = options;
  const deck = readDeck(file, options.symbols, warn);
  const listedMhz = mhz === undefined ? deck.frequenciesMhz : [mhz];
  if (listedMhz.length === 0) {
    warn({
      file,
      message: `the deck has no FR card, so it is solved at NEC's ${DEFAULT_MHZ} MHz.`,
      remedy: "Add one, or give --mhz.",
    });
  }
  const frequenciesMhz = listedMhz.length > 0 ? listedMhz : [DEFAULT_MHZ];
  const highestMhz = frequenciesMhz.reduce((a, b) => Math.max(a, b));

  const overGround = deck.ground.kind !== "none";
  const model = { ...deck, joinsGround: deck.joinsGround && overGround };
  if (deck.joinsGround && !overGround) {
    warn({
      file,
      line: deck.groundLine,
      message: "GE 1 announces a ground, but no GN card gives one, so this is free space.",
      remedy: "Add a GN card, or write GE 0.",
    });
  }
  const structure = buildStructure(model);
  checkModel(file, structure, highestMhz, overGround, warn);
  warnOfBrokenRules(file, structure, highestMhz, deck.ground.kind, warn);

  const { ground, groundLine } = deck;
  const backend = chooseBackend(file, options.backend, missingFeature(deck, ground, groundLine), options.hasNec2c);
  if (backend === "nec2c") warnOfWideModel(file, model, ground, highestMhz, warn);
  return { backend, job: { file, model, structure, ground, frequenciesMhz } };
}
