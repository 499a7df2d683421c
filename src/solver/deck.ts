import { InputError, type InputFile, type Warn } from "../common/input.ts";
import { type Card, readCards } from "./deck/card.ts";
import { CIRCUIT, warnOfLopsidedLoads, withTrapLoss } from "./deck/circuit.ts";
import { readFrequenciesMhz, readGround, withConductivity } from "./deck/conditions.ts";
import { type Draft, GEOMETRY } from "./deck/geometry.ts";
import { straightWire } from "./deck/shapes.ts";
import { type Symbols, SymbolTable } from "./deck/symbols.ts";
import { type AnyGround, DEFAULT_MHZ, type Model } from "./model.ts";

export interface Deck extends Model {
  /** Each SY symbol at its first definition. As overrides, these values give the same deck again. */
  symbols: Symbols;
  ground: AnyGround;
  groundLine?: number;
  /** Empty without an FR card. */
  frequenciesMhz: number[];
}

/** These make NEC solve the model as it stands. */
const RUNS = ["XQ", "RP", "NE", "NH"];
/** These change neither the currents nor the impedance. KH only sets where NEC starts to approximate. */
const IGNORED = ["PT", "PQ", "PL", "CP", "GD", "KH", "WG", "ZO", "Z0"];
const CONTROL = [...Object.keys(CIRCUIT), "FR", "GN", ...RUNS, ...IGNORED];
const KNOWN = ["SY", ...Object.keys(GEOMETRY), "GE", ...CONTROL];

/** NEC keeps only the last unbroken group of each kind. */
const GROUPS: Record<string, string> = {
  LD: "loads",
  EX: "sources",
  TL: "lines and networks",
  NT: "lines and networks",
};

class Reader {
  readonly draft: Draft & Omit<Deck, "symbols"> = {
    wires: [],
    patches: 0,
    patchCards: [],
    joinsGround: false,
    extendedKernel: false,
    loads: [],
    lines: [],
    networks: [],
    sources: [],
    ground: { kind: "none" },
    frequenciesMhz: [],
  };
  private inGeometry = true;
  private hasRun = false;
  /** The first card that changes the model after a run, and the model before it. */
  private change?: { card: Card; before: Reader["draft"] };
  private readonly seen: (string | undefined)[] = [];
  private readonly warn: Warn;

  constructor(warn: Warn) {
    this.warn = warn;
  }

  /** False once the rest of the deck describes another run. */
  take(card: Card): boolean {
    const { name } = card;
    if (!KNOWN.includes(name)) card.fail("this card is not supported", `The supported cards are ${KNOWN.join(", ")}.`);
    if (this.inGeometry === CONTROL.includes(name)) {
      card.fail(
        `it comes ${this.inGeometry ? "before" : "after"} the GE card`,
        "Put the geometry first, then GE, then the rest.",
      );
    }
    if (RUNS.includes(name)) return this.run();
    if (IGNORED.includes(name)) return true;
    card.refuseDecimalCommas(this.inGeometry ? 2 : 4);
    if (this.inGeometry) this.takeGeometry(card);
    else this.takeControl(card);
    return true;
  }

  private takeGeometry(card: Card): void {
    const { draft } = this;
    // This words the fault of a wire that has neither a radius nor a taper.
    if (draft.untapered && card.name !== "GC") straightWire(draft.untapered);
    GEOMETRY[card.name]?.(card, draft, this.warn);
    if (card.name !== "GE") return;
    this.inGeometry = false;
    draft.joinsGround = card.integer(0) > 0;
  }

  private takeControl(card: Card): void {
    const { draft, seen } = this;
    if (card.name === "FR") {
      const kept = this.hasRun ? draft.frequenciesMhz : [];
      draft.frequenciesMhz = [...new Set([...kept, ...readFrequenciesMhz(card)])];
    } else if (this.hasRun) this.change ??= { card, before: structuredClone(draft) };
    if (card.name === "GN") Object.assign(draft, { ground: readGround(card), groundLine: card.line });
    const group = GROUPS[card.name];
    if (card.name === "EX" && this.hasRun && seen.at(-1) !== group) draft.sources = [];
    else if (group && !this.hasRun && seen.includes(group) && seen.at(-1) !== group) {
      this.warn(
        card.notice(
          `NEC-2 would drop the earlier ${group} here, but all are kept`,
          "Put these cards next to each other.",
        ),
      );
    }
    seen.push(group);
    CIRCUIT[card.name]?.(card, draft, this.warn);
  }

  private run(): boolean {
    this.hasRun = this.draft.sources.length > 0;
    this.seen.push(undefined);
    if (!this.change) return true;
    Object.assign(this.draft, this.change.before);
    this.warn(
      this.change.card.notice(
        "it starts a second run, and only the first is solved",
        "Give each run a deck of its own.",
      ),
    );
    return false;
  }
}

/** `overrides` sets SY symbols by name, in any case. */
export function readDeck(file: InputFile, overrides: Symbols = {}, warn: Warn = () => {}): Deck {
  const table = new SymbolTable(overrides);
  const reader = new Reader(warn);
  for (const card of readCards(file, table.scope)) {
    if (card.name === "SY") table.define(card);
    else if (!reader.take(card)) break;
  }
  const { patches: _patches, untapered: _untapered, scaled: _scaled, edge: _edge, symmetry, ...deck } = reader.draft;
  if (deck.wires.length === 0)
    throw new InputError({ file, line: 1, message: "the deck has no wires.", remedy: "Add GW cards." });
  if (deck.sources.length === 0) {
    throw new InputError({ file, message: "the deck has no source.", remedy: "Mark the footpoint with an EX 0 card." });
  }
  if (symmetry) warnOfLopsidedLoads(symmetry.card, symmetry.segments, deck, warn);
  const ports = [...deck.lines, ...deck.networks].flatMap(({ ends }) => ends);
  const kink = deck.sources.find(({ kind, segment }) => kind === "slope" && ports.includes(segment));
  if (kink) {
    const message = "EX 5 stands at its segment's start, and cannot feed the line or network at its centre.";
    throw new InputError({ file, line: kink.line, message, remedy: "Use EX 0." });
  }
  const firstMhz = deck.frequenciesMhz.at(0);
  const loads = deck.loads.map((load) => withTrapLoss(load, firstMhz));
  return {
    ...deck,
    loads,
    ground: withConductivity(deck.ground, firstMhz ?? DEFAULT_MHZ),
    symbols: table.finish(file),
  };
}
