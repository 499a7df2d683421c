import type { Pose } from "../../schemas/measurement.ts";
import { heightsSchema } from "../../schemas/paper.ts";
import type { Corrections } from "../../schemas/params.ts";
import { correctTrack } from "../../src/analysis/flights/correct-track.ts";
import { defineStage } from "../../src/common/stage.ts";
import { poseInterpolator } from "../../src/physics/track.ts";
import { correctionInputs, correctionParams, flightSetup } from "../flights/flight-setup.ts";
import { trackFaults } from "../flights/track-faults.ts";
import { only } from "./correction-groups.ts";

/** One flight's height above take-off after each step of its correction, for figure 4. */
export default defineStage({
  inputs: correctionInputs,
  params: correctionParams,
  result: heightsSchema,
  run({ inputs, params }) {
    const setup = flightSetup(inputs, params);
    const { track } = inputs.flight;
    const after = (names: (keyof Corrections)[]): Pose[] =>
      track.map(
        correctTrack(inputs.flight, { ...setup, launchHeightM: 0, corrections: only(names) }, trackFaults()).apply,
      );
    const [drift, barometric] = [after(["height_drift"]), after(["height_drift", "barometric"])];
    const barometerAt = poseInterpolator(barometric, setup.maxGapS);
    const startS = track[0].timeS;
    const logged = track.map(({ timeS, heightM }, i) => ({
      timeS: timeS - startS,
      rawM: heightM,
      driftM: drift[i].heightM,
      barometricM: barometric[i].heightM,
    }));
    const optical = setup.optical.flatMap(({ timeS, upM }) => {
      const [pose, heightM] = [barometerAt(timeS), upM - setup.launchHeightM];
      if (typeof pose === "string") return [];
      return {
        timeS: timeS - startS,
        heightM,
        barometerOverOptical: heightM > setup.cuts.optical_min_height_m ? pose.heightM / heightM : undefined,
      };
    });
    return { value: { id: setup.id, component: setup.component, logged, optical } };
  },
});
