// The cards before GE (NEC-2 manual, part III).
import type { Warn } from "../../common/input.ts";
import { cosDeg, sinDeg } from "../../numerics/angles.ts";
import { plus, times, type Vector } from "../../numerics/vector.ts";
import { type Model, segmentCount, type Wire } from "../model.ts";
import { plainCard } from "../plain-card.ts";
import type { Card } from "./card.ts";
import { chainedPatch, type Edge, edgeAfter } from "./patches.ts";
import { arc, helix, requireRoom, straightWire, taperedWire } from "./shapes.ts";

type Move = (pointM: Vector) => Vector;

/** A model while its geometry is read. */
export interface Draft extends Model {
  patches: number;
  /** A GW card that waits for its GC card. */
  untapered?: Card;
  scaled?: boolean;
  /** Where the patch of the next SC card starts. */
  edge?: Edge;
  /** The GX or GR card whose symmetry NEC would use, and the segments that it repeats. */
  symmetry?: { card: Card; segments: number };
}

/** About x, then y, then z. */
function rotation([xDeg, yDeg, zDeg]: Vector): Move {
  const turn = (a: number, b: number, angleDeg: number): [number, number] => [
    a * cosDeg(angleDeg) - b * sinDeg(angleDeg),
    a * sinDeg(angleDeg) + b * cosDeg(angleDeg),
  ];
  return ([x, y, z]) => {
    [y, z] = turn(y, z, xDeg);
    [z, x] = turn(z, x, yDeg);
    return [...turn(x, y, zDeg), z];
  };
}

function moved(wires: Wire[], move: Move, tagStep: number): Wire[] {
  return wires.map((wire) => ({
    ...wire,
    tag: wire.tag && wire.tag + tagStep,
    startM: move(wire.startM),
    endM: move(wire.endM),
  }));
}

/** A patch has two unknowns, and so counts as two segments. */
const sizeOf = (wires: Wire[], patches: number): number => segmentCount(wires) + 2 * patches;

function add(card: Card, draft: Draft, wires: Wire[], patches = 0): void {
  requireRoom(card, sizeOf(draft.wires, draft.patches) + sizeOf(wires, patches));
  draft.wires.push(...wires);
  draft.patches += patches;
  draft.symmetry = undefined;
}

/** Each copy is the last one moved again. */
function repeat(card: Card, draft: Draft, from: number, copies: number, move: Move, tagStep: number): void {
  let wires = draft.wires.slice(from);
  const { patches } = draft;
  if (sizeOf(wires, patches) === 0) card.fail("there is nothing to copy yet", "Put it after the wires that it copies.");
  if (copies < 0) card.fail("the number of copies is too small", "Correct the second field.");
  requireRoom(card, copies * sizeOf(wires, patches));
  for (let copy = 0; copy < copies; copy++) {
    wires = moved(wires, move, tagStep);
    add(card, draft, wires, patches);
  }
}

/** nec2c builds the patches itself, from their cards and the moves that follow them. */
function keepForPatches(card: Card, draft: Draft, floats: number): void {
  if (draft.patches > 0)
    draft.patchCards.push(plainCard(card.name, card.integer(0), card.integer(1), ...card.numbers(2, floats)));
}

function moveOrCopy(card: Card, draft: Draft): void {
  const [tagStep, copies, firstTag] = [card.integer(0), card.integer(1), card.integer(8)];
  const from = firstTag === 0 ? 0 : draft.wires.findIndex(({ tag }) => tag === firstTag);
  if (from < 0) card.fail(`no wire has the tag ${firstTag}`, "Name the first wire to move, or 0 for all.");
  const [rotate, shiftM] = [rotation(card.point(2)), card.point(5)];
  const move: Move = (pointM) => plus(rotate(pointM), shiftM);
  if (copies === 0) draft.wires.push(...moved(draft.wires.splice(from), move, tagStep));
  else repeat(card, draft, from, copies, move, tagStep);
  if (from > 0) draft.symmetry = undefined;
  keepForPatches(card, draft, 6);
}

function makeCylinder(card: Card, draft: Draft): void {
  const segments = segmentCount(draft.wires);
  repeat(card, draft, 0, card.integer(1) - 1, rotation([0, 0, 360 / card.integer(1)]), card.integer(0));
  draft.symmetry = { card, segments };
  keepForPatches(card, draft, 0);
}

/** Along z, then y, then x. The step in the tags doubles each time. */
function reflect(card: Card, draft: Draft): void {
  const segments = segmentCount(draft.wires);
  const digits = String(card.integer(1)).padStart(3, "0");
  if (!/^[01]{3}$/.test(digits)) card.fail(`"${digits}" names no planes`, "Write three digits 0 or 1, for x, y and z.");
  for (const [done, axis] of [2, 1, 0].filter((axis) => digits[axis] === "1").entries()) {
    const mirror: Move = (pointM) => pointM.with(axis, -pointM[axis]) as Vector;
    repeat(card, draft, 0, 1, mirror, card.integer(0) * 2 ** done);
  }
  draft.symmetry = { card, segments };
  keepForPatches(card, draft, 0);
}

/** 4nec2 and xnec2c take the first two fields as a range of tags. */
function scale(card: Card, draft: Draft): void {
  const [first, last, factor] = [card.integer(0), card.integer(1), card.number(2)];
  if (factor <= 0) card.fail("the factor is not above zero", "Write GS 0 0 factor, such as 0.3048 for feet.");
  const isRange = first > 0 && last >= first;
  draft.wires = draft.wires.map((wire) =>
    isRange && (wire.tag < first || wire.tag > last)
      ? wire
      : { ...wire, startM: times(wire.startM, factor), endM: times(wire.endM, factor), radiusM: wire.radiusM * factor },
  );
  draft.scaled ||= factor !== 1;
  if (!isRange) keepForPatches(card, draft, 1);
}

function addStraight(card: Card, draft: Draft, warn: Warn): void {
  // The manual ends a symmetry with a wire of no segments.
  if (card.integer(1) === 0) {
    if (!draft.symmetry) warn(card.notice("the wire has no segments, and is left out", "Give it some, or remove it."));
    draft.symmetry = undefined;
  } else if (card.fields.length >= 8 && card.fields.length <= 9 && card.number(8) === 0) draft.untapered = card;
  else add(card, draft, straightWire(card));
}

function addTaper(card: Card, draft: Draft): void {
  const wire =
    draft.untapered ?? card.fail("it follows no wire of radius zero", "Put it straight after such a GW card.");
  draft.untapered = undefined;
  add(card, draft, taperedWire(wire, card));
}

function addPatches(card: Card, draft: Draft): void {
  const previous = draft.patchCards.at(-1)?.slice(0, 2) ?? "";
  if (card.name === "SC" && !previous.startsWith("S"))
    card.fail("it follows no patch", "Put it after an SP or SM card.");
  const count = card.name === "SM" ? card.integer(0) * card.integer(1) : 1;
  if (count < 1) card.fail("the surface has no patches", "Give their number along both sides.");
  // The first SC card only completes the card before it.
  add(card, draft, [], card.name === "SC" && previous !== "SC" ? 0 : count);
  if (card.name === "SC" && previous === "SC") {
    const { edge, opening } = chainedPatch(card, draft.edge);
    draft.edge = edge;
    draft.patchCards.push(opening);
  }
  if (card.name === "SC") draft.edge &&= edgeAfter(card, draft.edge);
  else
    draft.edge = card.name === "SP" ? { shape: card.integer(1), cornersM: [card.point(2), card.point(5)] } : undefined;
  keepForPatches(card, draft, 6);
}

export const GEOMETRY: Record<string, (card: Card, draft: Draft, warn: Warn) => void> = {
  GW: addStraight,
  GC: addTaper,
  GA: (card, draft) => add(card, draft, arc(card)),
  GH: (card, draft) => add(card, draft, helix(card)),
  GM: moveOrCopy,
  GR: makeCylinder,
  GX: reflect,
  GS: scale,
  SP: addPatches,
  SM: addPatches,
  SC: addPatches,
};
