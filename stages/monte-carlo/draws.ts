import { binnedSchema, combinedSchema, combSchema, correctedSchema } from "../../schemas/measurement.ts";
import { drawsSchema, monteCarloParams } from "../../schemas/monte-carlo.ts";
import { binsParams, globalUncertaintiesParams, uncertaintiesParams } from "../../schemas/params.ts";
import { positionSchema } from "../../schemas/tracks.ts";
import { drawer } from "../../src/analysis/monte-carlo/draw.ts";
import { list, NUMBER, object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";

/** One task's share of the Monte Carlo draws. */
export default defineStage({
  inputs: object(
    {
      share: NUMBER,
      corrected: list(correctedSchema),
      binned: list(binnedSchema),
      measured: combinedSchema,
      comb: combSchema,
      bearing_deg: NUMBER,
    },
    // Older pipelines name it. The binned flights carry what it measured.
    { position: positionSchema },
  ),
  params: object({
    monte_carlo: monteCarloParams,
    bins: binsParams,
    uncertainties: uncertaintiesParams,
    global_uncertainties: globalUncertaintiesParams,
  }),
  result: drawsSchema,
  run({ inputs, params }) {
    const { draws, tasks } = params.monte_carlo;
    const [first, end] = [inputs.share - 1, inputs.share].map((share) => Math.floor((share * draws) / tasks));
    if (first === end) return { value: { first, draws: [] } };
    const used = ({ id }: { id: string }): boolean => !inputs.measured.leftOut?.includes(id);
    const campaign = {
      corrected: inputs.corrected.filter(used),
      binned: inputs.binned.filter(used),
      combined: inputs.measured.bins,
      linesMhz: inputs.comb.frequenciesMhz,
      widthDeg: params.bins.zenith_deg,
      bearingDeg: inputs.bearing_deg,
      uncertainties: params.uncertainties,
      global: params.global_uncertainties,
    };
    const draw = drawer(campaign, params.monte_carlo);
    return { value: { first, draws: Array.from({ length: end - first }, (_, i) => draw(first + i)) } };
  },
});
