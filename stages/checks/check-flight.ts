import { checksParams, checksSchema } from "../../schemas/checks.ts";
import { combSchema, correctedSchema, ingestedSchema } from "../../schemas/measurement.ts";
import { ingestParams } from "../../schemas/params.ts";
import { simulationSchema } from "../../schemas/pattern.ts";
import { checkLabel } from "../../src/analysis/checks/against-model.ts";
import { checkInterference } from "../../src/analysis/checks/interference.ts";
import type { Symptom } from "../../src/analysis/checks/symptoms.ts";
import { estimateClock } from "../../src/analysis/flights/clock-legs.ts";
import { object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { asNotice, findingOf } from "./findings.ts";

/** The shift must tighten the two legs by this factor, or the data cannot tell. */
const CONVINCING = 1.1;

/** The checks that need only one flight. The value also has the clock offset that its legs suggest. */
export default defineStage({
  inputs: object(
    { logged: ingestedSchema, flight: correctedSchema },
    { simulated: simulationSchema, comb: combSchema },
  ),
  params: object({ checks: checksParams, ingest: ingestParams }),
  result: checksSchema,
  run({ inputs: { logged, flight, simulated, comb }, params: { checks, ingest }, warn }) {
    const linesMhz = (comb ?? simulated?.setup)?.frequenciesMhz ?? [];
    const estimate = estimateClock(logged.track, logged.samples, ingest);
    const statedS = logged.clockOffsetS;
    const clockOffsetS = estimate && statedS + estimate.shiftS;
    const clock: Symptom[] =
      estimate && Math.abs(estimate.shiftS) > checks.max_clock_error_s && estimate.gain > CONVINCING
        ? [{ kind: "clock", flight: flight.id, gain: estimate.gain, statedS, foundS: statedS + estimate.shiftS }]
        : [];
    const findings = [
      ...clock,
      ...(simulated ? checkLabel(flight, simulated.setup) : []),
      ...checkInterference(flight, linesMhz, checks.interference_db),
    ].map(findingOf);
    for (const finding of findings) warn(asNotice(finding));
    return { value: { findings, clockOffsetS } };
  },
});
