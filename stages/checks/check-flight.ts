import { checksParams, checksSchema, type Finding } from "../../schemas/checks.ts";
import { correctedSchema, ingestedSchema } from "../../schemas/measurement.ts";
import { ingestParams } from "../../schemas/params.ts";
import { simulationSchema } from "../../schemas/pattern.ts";
import { checkLabel } from "../../src/analysis/checks/against-model.ts";
import { checkInterference } from "../../src/analysis/checks/interference.ts";
import { estimateClock } from "../../src/analysis/flights/clock-legs.ts";
import { object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { asNotice } from "./findings.ts";

/** The shift must tighten the two legs by this factor, or the data cannot tell. */
const CONVINCING = 1.1;

/** The checks that need only one flight. The value also has the clock offset that its legs suggest. */
export default defineStage({
  inputs: object({ logged: ingestedSchema, flight: correctedSchema, simulated: simulationSchema }),
  params: object({ checks: checksParams, ingest: ingestParams }),
  result: checksSchema,
  run({ inputs: { logged, flight, simulated }, params: { checks, ingest }, warn }) {
    const { setup } = simulated;
    const estimate = estimateClock(logged.track, logged.samples, ingest);
    const clockOffsetS = estimate && logged.clockOffsetS + estimate.shiftS;
    const clock: Finding[] = [];
    if (estimate && Math.abs(estimate.shiftS) > checks.max_clock_error_s && estimate.gain > CONVINCING) {
      const evidence = `its two legs agree ${estimate.gain.toFixed(1)} times better with a clock offset of ${clockOffsetS?.toFixed(1)} s than with ${logged.clockOffsetS} s`;
      clock.push({
        check: "clock",
        flight: flight.id,
        evidence,
        remedy: "Set its clock_offset_s to that, or to auto.",
      });
    }
    const findings = [
      ...clock,
      ...checkLabel(flight, setup),
      ...checkInterference(flight, setup.frequenciesMhz, checks),
    ];
    for (const finding of findings) warn(asNotice(finding));
    return { value: { findings, clockOffsetS } };
  },
});
