import { checksParams, checksSchema } from "../../schemas/checks.ts";
import { binnedSchema, correctedSchema } from "../../schemas/measurement.ts";
import { simulationSchema } from "../../schemas/pattern.ts";
import { checkCompression } from "../../src/analysis/checks/against-model.ts";
import { checkBearing } from "../../src/analysis/checks/bearing.ts";
import { compareFlights } from "../../src/analysis/checks/comparison.ts";
import { list, NUMBER, object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { plural } from "../../src/common/text.ts";
import { writeCsv } from "../../src/formats/write-csv.ts";
import { asNotice } from "./findings.ts";

/** The checks across flights, and the list of all findings. */
export default defineStage({
  inputs: object({
    each: list(checksSchema),
    corrected: list(correctedSchema),
    binned: list(binnedSchema),
    simulated: simulationSchema,
    bearing_deg: NUMBER,
  }),
  params: object({ checks: checksParams }),
  result: checksSchema,
  run({ inputs: { each, corrected, binned, simulated, bearing_deg }, params: { checks }, warn }) {
    const across = [
      ...compareFlights(binned, checks),
      ...checkCompression(corrected, simulated.setup, checks),
      ...checkBearing(corrected, bearing_deg, checks),
    ];
    for (const finding of across) warn(asNotice(finding));
    const findings = [...each.flatMap((flight) => flight.findings), ...across];
    const files = {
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
    const text = findings.length === 0 ? "nothing found" : `${plural(findings.length, "finding")}: see the warnings`;
    return { value: { findings }, files, headlines: [{ label: "Field checks", text }] };
  },
});
