// The field checks: their limits and their findings.
import { type Infer, list, NUMBER, object, positive, STRING, titled } from "../src/common/schema.ts";

export const checksParams = object(
  {
    max_clock_error_s: positive(
      "A flight whose legs agree best at a clock offset further from the stated one is flagged.",
    ),
    max_level_db: positive("A flight, or one comb line of it, that is further from the others is flagged."),
    max_bearing_error_deg: positive("A bearing that is further from what the signal says is flagged."),
    max_compression_db: positive(
      "A phi flight that loses more gain at its strongest signal than the others is flagged.",
    ),
    interference_db: positive(
      "A comb line that stands this far above the others, in the background or in single sweeps, is flagged.",
    ),
  },
  { max_site_error_m: positive("An antenna that the flights put further from the site's coordinates is flagged.") },
);

const findingSchema = object({ check: STRING, flight: STRING, evidence: STRING, remedy: STRING });
export const checksSchema = titled("Checks", object({ findings: list(findingSchema) }, { clockOffsetS: NUMBER }));

export type ChecksParams = Infer<typeof checksParams>;
export type Finding = Infer<typeof findingSchema>;
