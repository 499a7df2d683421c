// The cards that say where and at which frequencies the model is solved.
import { FREE_SPACE_OHM, wavenumberPerM } from "../../physics/constants.ts";
import type { AnyGround, Soil } from "../model.ts";
import type { Card } from "./card.ts";

const MAX_FREQUENCIES = 100_000;

export function readFrequenciesMhz(card: Card): number[] {
  const [stepping, count] = [card.integer(0), card.integer(1) || 1];
  const [firstMhz, step] = card.numbers(4, 2);
  if (stepping !== 0 && stepping !== 1)
    card.fail(`FR ${stepping} is not supported`, "Use 0 to add the step, or 1 to multiply by it.");
  if (count < 0 || count > MAX_FREQUENCIES)
    card.fail(`it asks for ${count} frequencies`, `Ask for 1 to ${MAX_FREQUENCIES}.`);
  const frequenciesMhz = Array.from({ length: count }, (_, i) =>
    Number((stepping === 0 ? firstMhz + i * step : firstMhz * step ** i).toPrecision(12)),
  );
  if (frequenciesMhz.every((mhz) => mhz > 0 && Number.isFinite(mhz))) return frequenciesMhz;
  return card.fail("a frequency is not above zero", "Write FR 0 count 0 0 first step, in MHz.");
}

/** A negative conductivity is the imaginary part of the permittivity. As in nec2c, that holds at the first frequency. */
export function withConductivity(ground: AnyGround, firstMhz: number): AnyGround {
  const settled = <T extends Soil>(soil: T): T =>
    soil.conductivitySPerM >= 0
      ? soil
      : { ...soil, conductivitySPerM: (-soil.conductivitySPerM * wavenumberPerM(firstMhz)) / FREE_SPACE_OHM };
  if (ground.kind === "perfect") return ground.soil ? { ...ground, soil: settled(ground.soil) } : ground;
  return ground.kind === "none" ? ground : settled(ground);
}

export function readGround(card: Card): AnyGround {
  const type = card.integer(0);
  if (type === -1) return { kind: "none" };
  if (type === 1) return { kind: "perfect" };
  if (type === 3) {
    const [permittivity, conductivitySPerM] = card.numbers(4, 2);
    return permittivity >= 1 ? { kind: "perfect", soil: { permittivity, conductivitySPerM } } : { kind: "perfect" };
  }
  if (type !== 0 && type !== 2) card.fail(`GN ${type} is not supported`, "Use GN -1 to 3.");
  const radials = card.integer(1);
  const [permittivity, conductivitySPerM, radiusM, wireRadiusM] = card.numbers(4, 4);
  if (permittivity < 1) {
    card.fail(
      "the ground's constants are impossible",
      "Give a relative permittivity from 1 up, then a conductivity in S/m.",
    );
  }
  const soil = { permittivity, conductivitySPerM };
  if (radials === 0) return { kind: type === 0 ? "reflection" : "sommerfeld", ...soil };
  if (type === 2)
    card.fail("NEC-2 has no radial screen on Sommerfeld ground", "Use GN 0, or model the radials as wires.");
  if (radials < 0 || radiusM <= 0 || wireRadiusM <= 0) {
    card.fail(
      "the radial screen is incomplete",
      "After the conductivity, give the radii of the screen and of its wires.",
    );
  }
  return { kind: "screen", ...soil, screen: { radials, radiusM, wireRadiusM } };
}
