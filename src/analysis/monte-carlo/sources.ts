// Each input of the budget, and how often it is drawn anew (GUM supplement 1).
import type { GlobalUncertainties, Uncertainties } from "../../../schemas/params.ts";
import { dbToRel } from "../../physics/constants.ts";
import { globalTerms } from "../paper/budget.ts";

/** Those that move samples, and so need them binned anew. */
export const MOVING = ["horizontal_position", "height", "antenna_size", "field_twist", "sample_scatter"] as const;
export type Moving = (typeof MOVING)[number];

export interface Gain {
  source: string;
  /** Of the VEL's logarithm. */
  sigma: number;
  per: "campaign" | "analyzer" | "flight";
}

/** The sources that scale a whole flight. */
export function gainsOf(flight: Uncertainties, global: GlobalUncertainties, analyzer: Gain["per"]): Gain[] {
  return [
    { source: "received_power", sigma: dbToRel(flight.received_power_db), per: analyzer },
    { source: "source_output", sigma: dbToRel(flight.source_output_db.systematic), per: "flight" },
    { source: "amplifier_temperature", sigma: dbToRel(flight.amplifier_temperature_db.systematic), per: "flight" },
    { source: "drone_influence", sigma: dbToRel(flight.drone_influence_db), per: "campaign" },
    ...Object.entries(globalTerms(global)).map(([source, sigma]): Gain => ({ source, sigma, per: "campaign" })),
  ];
}
