// Surface patches. nec2c builds them itself, so the model keeps only their cards.
import { minus, plus, type Vector } from "../../numerics/vector.ts";
import { plainCard } from "../plain-card.ts";
import type { Card } from "./card.ts";

const [RECTANGLE, QUADRILATERAL] = [1, 3];

/** The first two corners of a patch, and its shape. */
export interface Edge {
  shape: number;
  cornersM: [Vector, Vector];
}

/** An SC card gives a patch's third and fourth corner. Those are the second and first of the next one in a chain. */
export function edgeAfter(card: Card, { shape, cornersM: [firstM, secondM] }: Edge): Edge | undefined {
  const thirdM = card.point(2);
  if (shape === QUADRILATERAL) return { shape, cornersM: [card.point(5), thirdM] };
  return shape === RECTANGLE ? { shape, cornersM: [plus(firstM, minus(thirdM, secondM)), thirdM] } : undefined;
}

/** nec2c takes no chain of SC cards, so each further patch gets an SP card of its own. */
export function chainedPatch(card: Card, last: Edge | undefined): { edge: Edge; opening: string } {
  const shape = card.integer(1);
  if (!last || (shape !== RECTANGLE && shape !== QUADRILATERAL))
    card.fail("only rectangles and quadrilaterals can be chained", "Start each other patch with an SP card.");
  return { edge: { ...last, shape }, opening: plainCard("SP", 0, shape, ...last.cornersM.flat()) };
}
