import { checksParams, checksSchema } from "../../schemas/checks.ts";
import { placedSchema } from "../../schemas/maps.ts";
import { binnedSchema, correctedSchema } from "../../schemas/measurement.ts";
import { simulationSchema } from "../../schemas/pattern.ts";
import { acrossFlights } from "../../src/analysis/checks/across-flights.ts";
import { list, NUMBER, object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { plural } from "../../src/common/text.ts";
import { writeCsv } from "../../src/formats/write-csv.ts";
import { recorded, requireDistinct } from "./distinct.ts";
import { asNotice, findingOf } from "./findings.ts";

/** The checks across flights, and the list of all findings. */
export default defineStage({
  inputs: object(
    {},
    {
      placed: list(placedSchema),
      each: list(checksSchema),
      corrected: list(correctedSchema),
      binned: list(binnedSchema),
      simulated: simulationSchema,
      bearing_deg: NUMBER,
    },
  ),
  params: object({ checks: checksParams }),
  result: checksSchema,
  run({
    inputs: { each = [], corrected = [], binned = [], placed = [], simulated, bearing_deg = 0 },
    params: { checks },
    warn,
  }) {
    requireDistinct(placed.map(recorded));
    const across = acrossFlights({ corrected, binned, setup: simulated?.setup, bearingDeg: bearing_deg }, checks).map(
      findingOf,
    );
    for (const finding of across) warn(asNotice(finding));
    const findings = [...each.flatMap((flight) => flight.findings), ...across];
    const files =
      each.length === 0
        ? undefined
        : {
            "results/checks.csv": writeCsv(findings, {
              flight: (row) => row.flight,
              check: (row) => row.check,
              evidence: (row) => row.evidence,
              remedy: (row) => row.remedy,
            }),
            "results/clock-offsets.csv": writeCsv([...each.keys()], {
              flight: (i) => binned[i].id,
              estimated_clock_offset_s: (i) => each[i].clockOffsetS?.toFixed(2),
            }),
          };
    const found = findings.length === 0 ? "nothing found" : `${plural(findings.length, "finding")}: see the warnings`;
    const text =
      each.length === 0
        ? "no recording is used twice; the other checks need the paper's flights"
        : found + (simulated ? "" : " (component and compression need a model)");
    return { value: { findings }, files, headlines: [{ label: "Field checks", text }] };
  },
});
