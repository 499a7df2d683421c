import { antennaSchema } from "../../schemas/antenna.ts";
import { type Infer, keysOf, part } from "../../src/common/schema.ts";

const KEYS = ["amplifier", "feed_line", "balun_ratio"] as const;

export const readOutSchema = part({}, keysOf(antennaSchema, ...KEYS));

/** The keys without which the simulation has a plain 50 Ω read-out, and so another level than the antenna. */
export function missingReadOut(antenna: Infer<typeof readOutSchema>): string[] {
  return KEYS.flatMap((key) => (antenna[key] === undefined ? `antenna.${key}` : []));
}
