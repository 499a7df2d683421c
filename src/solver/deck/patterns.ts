// The directions that a deck's RP cards ask for.
import { InputError, type InputFile, type Warn } from "../../common/input.ts";
import { type Card, readCards } from "./card.ts";
import { type Symbols, SymbolTable } from "./symbols.ts";

export interface Direction {
  thetaDeg: number;
  phiDeg: number;
}

const MAX_DIRECTIONS = 1e6;
const [GROUND_WAVE, SCREEN] = [1, 4];

function directionsOf(card: Card, warn: Warn): Direction[] {
  card.refuseDecimalCommas(4);
  const mode = card.integer(0);
  if (mode === GROUND_WAVE) {
    warn(card.notice("RP 1 asks for the ground wave, not the far field, and is left out", "Use --near for it."));
    return [];
  }
  if (mode !== 0 && mode !== SCREEN)
    warn(card.notice(`RP ${mode} asks for a cliff, but the ground is taken as flat and uniform`, "Write RP 0."));
  const [thetas, phis] = [card.integer(1) || 1, card.integer(2) || 1];
  if (thetas < 0 || phis < 0 || thetas * phis > MAX_DIRECTIONS)
    card.fail(`it asks for ${thetas} × ${phis} directions`, `Ask for 1 to ${MAX_DIRECTIONS}.`);
  const [thetaDeg, phiDeg, thetaStepDeg, phiStepDeg] = card.numbers(4, 4);
  const rounded = (angleDeg: number): number => Number(angleDeg.toFixed(9)) + 0;
  return Array.from({ length: thetas * phis }, (_, i) => ({
    thetaDeg: rounded(thetaDeg + (i % thetas) * thetaStepDeg),
    phiDeg: rounded(phiDeg + Math.floor(i / thetas) * phiStepDeg),
  }));
}

/** Each direction once, in the deck's order. */
export function readDirections(file: InputFile, overrides: Symbols, warn: Warn): Direction[] {
  const table = new SymbolTable(overrides);
  const found = new Map<string, Direction>();
  for (const card of readCards(file, table.scope)) {
    if (card.name === "SY") table.define(card);
    if (card.name === "RP") for (const one of directionsOf(card, warn)) found.set(`${one.thetaDeg} ${one.phiDeg}`, one);
  }
  if (found.size > 0) return [...found.values()];
  throw new InputError({
    file,
    message: "no RP card asks for a far field.",
    remedy: "Add one. RP 0 19 72 1000 0 0 5 5 covers the sky in steps of 5°.",
  });
}
