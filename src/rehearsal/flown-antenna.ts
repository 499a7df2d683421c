import { scale } from "../numerics/complex.ts";
import { dbToPower } from "../physics/constants.ts";
import { resized } from "../physics/resize.ts";
import { readDeck } from "../solver/deck.ts";
import type { Model } from "../solver/model.ts";
import { type Receiver, receiverAt } from "../solver/receiver.ts";
import { buildStructure } from "../solver/structure.ts";
import type { Equipment } from "./equipment.ts";
import type { Scenario } from "./scenario.ts";

export function deckOf({ deck, departure }: Scenario): Model {
  return readDeck({ name: "antenna.nec", bytes: new TextEncoder().encode(deck) }, departure.symbols);
}

/** The scenario's model with its departure from it, at any frequency. */
export function flownAntenna(scenario: Scenario, equipment: Equipment): (frequencyMhz: number) => Receiver {
  const { referenceHeightM, linesMhz, conductivitySPerM, departure } = scenario;
  const model = resized(deckOf(scenario), referenceHeightM, departure.scale, departure.liftM);
  const structure = buildStructure(model);
  return (frequencyMhz) => {
    const acrossBand = (frequencyMhz - linesMhz[0]) / (linesMhz[linesMhz.length - 1] - linesMhz[0]);
    const ripple = dbToPower((departure.rippleDb * Math.cos(1 + 7 * acrossBand)) / 2);
    const point = equipment.amplifier(frequencyMhz);
    const amplifier = { frequenciesMhz: [frequencyMhz], points: [{ ...point, s21: scale(point.s21, ripple) }] };
    const ground = { kind: "sommerfeld", permittivity: departure.permittivity, conductivitySPerM } as const;
    return receiverAt({ ...scenario, model, structure, amplifier }, frequencyMhz, ground);
  };
}
