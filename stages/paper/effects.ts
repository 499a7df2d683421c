import { effectsSchema, tablesParams } from "../../schemas/paper.ts";
import { binsParams, type Corrections } from "../../schemas/params.ts";
import { binCentreDeg } from "../../src/analysis/paper/bin-centre.ts";
import { correctFlight } from "../../src/analysis/paper/correct-flight.ts";
import { isInputError } from "../../src/common/input.ts";
import { object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { mean } from "../../src/numerics/statistics.ts";
import { correctionInputs, correctionParams, flightSetup } from "../flights/flight-setup.ts";
import { trackFaults } from "../flights/track-faults.ts";
import { chooseLineMhz } from "./choose.ts";
import { CORRECTION_GROUPS, only } from "./correction-groups.ts";

/** Table 1 for one flight: how each correction, and each group, changes the raw VEL in one bin. */
export default defineStage({
  inputs: correctionInputs,
  params: object({ ...correctionParams.properties, tables: tablesParams, bins: binsParams }),
  result: effectsSchema,
  run({ inputs, params }) {
    const setup = flightSetup(inputs, params);
    const linesMhz = setup.lines.map((line) => line.frequencyMhz);
    const line = linesMhz.indexOf(chooseLineMhz(linesMhz, params.tables.frequency_mhz));
    const { backgroundW, samples } = inputs.flight;
    const oneLine = {
      ...inputs.flight,
      backgroundW: backgroundW && [backgroundW[line]],
      samples: samples.map((sample) => ({ ...sample, powersW: [sample.powersW[line]] })),
    };
    const centreDeg = (zenithDeg: number): number => binCentreDeg(zenithDeg, params.bins.zenith_deg);

    /** Samples are binned anew, as a correction of the track moves them. NaN if the bin is then empty. */
    const velM = (corrections: Corrections): number => {
      try {
        const corrected = correctFlight(oneLine, { ...setup, lines: [setup.lines[line]], corrections }, trackFaults());
        return mean(
          corrected.samples
            .filter(({ zenithDeg }) => centreDeg(zenithDeg) === centreDeg(params.tables.zenith_deg))
            .map((sample) => sample.velM[0]),
        );
      } catch (error) {
        // A half-corrected track may fail cuts that the whole correction passes.
        if (isInputError(error)) return Number.NaN;
        throw error;
      }
    };
    const rawM = velM(only([]));
    const changes = Object.entries(CORRECTION_GROUPS)
      .filter(([name]) => name !== "misalignment" || setup.component === "phi")
      .map(([name, group]) => [name, velM(only(group)) / rawM - 1] as const)
      .filter(([, changeRel]) => Number.isFinite(changeRel));
    return { value: { id: setup.id, component: setup.component, changesRel: Object.fromEntries(changes) } };
  },
});
