import type { positionSchema } from "../../schemas/antenna.ts";
import type { Infer } from "../../src/common/schema.ts";
import type { Vector } from "../../src/numerics/vector.ts";

/** An antenna's foot point, east, north and up from the site. */
export function footOf(position: Infer<typeof positionSchema> | undefined): Vector {
  return [position?.east_m ?? 0, position?.north_m ?? 0, position?.up_m ?? 0];
}
