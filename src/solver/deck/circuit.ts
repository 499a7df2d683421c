// The cards that put loads, lines, networks and sources on segments.
import type { Warn } from "../../common/input.ts";
import { type Complex, complex } from "../../numerics/complex.ts";
import { DEFAULT_MHZ, type Load, type LoadKind, type Model, type Source, segmentCount, type Wire } from "../model.ts";
import type { Card } from "./card.ts";
import type { Draft } from "./geometry.ts";

export interface Trap {
  coilQ?: number;
}

const DEFAULT_Q = 100;

/** The segments that carry a tag. Tag 0 stands for all. */
function tagged(card: Card, wires: Wire[], tagField: number): number[] {
  const tag = card.integer(tagField);
  const tags = wires.flatMap((wire) => Array<number>(wire.segments).fill(wire.tag));
  const segments = [...tags.keys()].filter((segment) => tag === 0 || tags[segment] === tag);
  return segments.length > 0 ? segments : card.fail(`no wire has the tag ${tag}`, "Use the tag of a GW card.");
}

/** 4nec2 also takes a percentage of the wire. */
function ordinalAt(card: Card, field: number, count: number): number {
  const text = card.fields[field] ?? "";
  if (!text.endsWith("%")) return card.integer(field);
  const share = card.evaluate(text.slice(0, -1)) / 100;
  return share === 0 ? 1 : Math.ceil(share * count - 1e-9);
}

function segmentAt(card: Card, wires: Wire[], tagField: number, field = tagField + 1): number {
  const segments = tagged(card, wires, tagField);
  const ordinal = ordinalAt(card, field, segments.length);
  return (
    segments[ordinal - 1] ??
    card.fail(`tag ${card.integer(tagField)} has no segment ${ordinal}`, `Its segments are 1 to ${segments.length}.`)
  );
}

const complexAt = (card: Card, first: number): Complex => complex(card.number(first), card.number(first + 1));

function loadKind(card: Card): LoadKind {
  const type = card.integer(0);
  const [ohm, henry, farad] = card.numbers(4, 3);
  if (type >= 0 && type <= 3) {
    if (type % 2 === 1 && !ohm && !henry && !farad) card.fail("the parallel circuit is empty", "Give R, L or C.");
    return { kind: type % 2 === 0 ? "series" : "parallel", perMetre: type >= 2, ohm, henry, farad };
  }
  if (type === 4) return { kind: "impedance", impedanceOhm: complexAt(card, 4) };
  if (type !== 5) return card.fail(`LD ${type} is not supported`, "Use LD 0 to 7.");
  const conductivitySPerM = card.number(4);
  if (conductivitySPerM <= 0)
    card.fail("the conductivity is not above zero", "Give it in S/m, such as 5.8e7 for copper.");
  return { kind: "conductivity", conductivitySPerM };
}

/** 4nec2's trap: a coil of a given Q across a capacitor. `withTrapLoss` turns the Q into a resistance. */
function trap(card: Card): LoadKind & Trap {
  const [q, henry, farad] = card.numbers(4, 3);
  if (q < 0 || henry <= 0 || farad < 0) card.fail("the trap is impossible", "Give the coil's Q, then L and C.");
  return { kind: "parallel", perMetre: false, ohm: 0, henry, farad, coilQ: q || DEFAULT_Q };
}

/** The loss is a parallel Q·ωL at the deck's first frequency, or else at the trap's own resonance. */
export function withTrapLoss({ coilQ, ...load }: Load & Trap, firstMhz: number | undefined): Load {
  if (!coilQ || load.kind !== "parallel") return load;
  const ownMhz = load.farad > 0 ? 1 / (2e6 * Math.PI * Math.sqrt(load.henry * load.farad)) : DEFAULT_MHZ;
  return { ...load, ohm: coilQ * 2e6 * Math.PI * (firstMhz ?? ownMhz) * load.henry };
}

/** 4nec2's insulation: an inductance per metre, which depends on each wire's radius. */
function insulation(card: Card, wires: Wire[], segments: number[], warn: Warn): Load[] {
  const [permittivity, outerM] = card.numbers(4, 2);
  if (permittivity < 1) card.fail("the insulation's permittivity is below 1", "Give the relative permittivity.");
  const radiiM = wires.flatMap((wire) => Array<number>(wire.segments).fill(wire.radiusM));
  const all = [...new Set(segments.map((segment) => radiiM[segment]))];
  const thin = all.filter((radiusM) => radiusM <= outerM);
  const remedy = "Give its outer radius in metres, wire included.";
  if (thin.length === 0) card.fail("the insulation is thinner than its wire", remedy);
  if (thin.length < all.length) warn(card.notice("wires that are thicker than this insulation are left bare", remedy));
  return thin.map((radiusM) => {
    const ratio = outerM / radiusM;
    const henry = 2e-7 * (permittivity * ratio) ** (1 / 12) * (1 - 1 / permittivity) * Math.log(ratio);
    const covered = segments.filter((segment) => radiiM[segment] === radiusM);
    return { kind: "series", perMetre: true, ohm: 0, henry, farad: 0, segments: covered };
  });
}

function loadedSegments(card: Card, wires: Wire[]): number[] {
  const all = tagged(card, wires, 1);
  const [first, last] = [2, 3].map((field) => ordinalAt(card, field, all.length));
  if (first === 0 && last === 0) return all;
  const [from, to] = [2, last === 0 ? 2 : 3].map((field) => segmentAt(card, wires, 1, field));
  if (to < from) card.fail("the last segment comes before the first", "Swap them.");
  return all.filter((segment) => segment >= from && segment <= to);
}

function addLoad(card: Card, { wires, loads, scaled }: Draft, warn: Warn): void {
  const type = card.integer(0);
  if (type === -1) loads.length = 0;
  else if (type === 7) loads.push(...insulation(card, wires, loadedSegments(card, wires), warn));
  else if (type === 6) loads.push({ ...trap(card), segments: loadedSegments(card, wires) });
  else loads.push({ ...loadKind(card), segments: loadedSegments(card, wires) });
  if (type === 7 && scaled)
    warn(card.notice("GS does not scale the insulation's radius", "Check that it is in metres."));
}

/** NEC-2 gives every symmetric section the loads of the first, so there the same deck gives other numbers. */
export function warnOfLopsidedLoads(card: Card, sectionSegments: number, { wires, loads }: Model, warn: Warn): void {
  const loaded = Array.from({ length: segmentCount(wires) }, (): string[] => []);
  for (const { segments, ...kind } of loads) for (const segment of segments) loaded[segment].push(JSON.stringify(kind));
  const keys = loaded.map((kinds) => kinds.sort().join());
  if (keys.every((key, segment) => key === keys[segment % sectionSegments])) return;
  warn(
    card.notice(
      "the loads lack its symmetry. They are solved as written, but NEC-2 would copy the first section's",
      "Load every section as you mean it. A GW card with no segments then ends the symmetry.",
    ),
  );
}

function addLine(card: Card, { wires, lines }: Draft): void {
  const [first, second] = [0, 2].map((field) => segmentAt(card, wires, field));
  const [impedanceOhm, lengthM] = [card.number(4), Math.max(0, card.number(5))];
  if (impedanceOhm === 0) card.fail("the impedance is zero", "Give it in ohms, negative for a crossed line.");
  if (lengthM === 0 && first === second) card.fail("the line has no length", "Give it in metres.");
  lines.push({
    ends: [first, second],
    impedanceOhm: Math.abs(impedanceOhm),
    crossed: impedanceOhm < 0,
    lengthM,
    shuntsS: [complexAt(card, 6), complexAt(card, 8)],
  });
}

function addNetwork(card: Card, { wires, networks }: Draft): void {
  networks.push({
    ends: [segmentAt(card, wires, 0), segmentAt(card, wires, 2)],
    ownS: [complexAt(card, 4), complexAt(card, 8)],
    mutualS: complexAt(card, 6),
  });
}

const SOURCES: Record<number, Source["kind"] | undefined> = { 0: "voltage", 5: "slope", 6: "current" };

function addSource(card: Card, { wires, sources }: Draft): void {
  const type = card.integer(0);
  const kind =
    SOURCES[type] ??
    card.fail(`EX ${type} is not supported`, "Use a voltage source, EX 0 or 5, or a current source, EX 6.");
  const segment = segmentAt(card, wires, 1);
  if (sources.some((source) => source.segment === segment))
    card.fail("the segment already has a source", "Remove one.");
  const { re, im } = complexAt(card, 4);
  // NEC takes a source without a value as 1.
  const amplitude = complex(re === 0 && im === 0 ? 1 : re, im);
  sources.push({ kind, segment, amplitude, line: card.line });
}

export const CIRCUIT: Record<string, (card: Card, draft: Draft, warn: Warn) => void> = {
  LD: addLoad,
  TL: addLine,
  NT: addNetwork,
  EX: addSource,
  EK: (card, draft) => {
    draft.extendedKernel = card.integer(0) !== -1;
  },
};
