import type { CombinedBin } from "../../schemas/measurement.ts";
import type { MonteCarloParams } from "../../schemas/monte-carlo.ts";
import { drawer, drawnBins } from "../analysis/monte-carlo/draw.ts";
import { bandsOf } from "../analysis/monte-carlo/summarise.ts";
import { mean, sum } from "../numerics/statistics.ts";
import { thetaTermsM } from "../physics/vel.ts";
import { idealFlightVelM } from "../solver/sample-receiver.ts";
import { type AnalysisParams, analyseWorld, withModelSize } from "./predict.ts";
import { everyError, type Scenario } from "./scenario.ts";
import { makeWorld } from "./world.ts";

export interface Coverage {
  monteCarlo: number;
  quadrature: number;
}

/** Rehearses one campaign with every error drawn, and gives the share of its bins whose 68 % band holds the truth. */
export function coverageOf(
  scenario: Scenario,
  params: AnalysisParams,
  { seed, draws, analyzer }: Omit<MonteCarloParams, "tasks">,
): Coverage {
  const world = makeWorld(
    { ...scenario, errors: everyError({ ...params, uncertainties: withModelSize(params.uncertainties, scenario) }) },
    seed,
  );
  const campaign = analyseWorld(world, params);
  const draw = drawer(campaign, { seed, analyzer });
  const bins = drawnBins(campaign.combined);
  const bands = bandsOf(
    bins,
    Array.from({ length: draws }, (_, index) => draw(index, false)),
  );
  /** What an ideal flight would have measured of the antenna that was there. */
  const trueM = ({ component, frequencyMhz, zenithDeg, rangeM }: CombinedBin): number => {
    const receiver = world.flown[scenario.linesMhz.indexOf(frequencyMhz)];
    if (component !== "theta") return idealFlightVelM(receiver, component, zenithDeg, rangeM);
    const [horizontalM, verticalM] = (["theta-horizontal", "theta-vertical"] as const).map((part) =>
      idealFlightVelM(receiver, part, zenithDeg, rangeM),
    );
    return sum(thetaTermsM(zenithDeg, horizontalM, verticalM));
  };
  const judged = bands
    .map((band, i) => ({ ...band, truthM: trueM(bins[i]) }))
    .filter(({ component, zenithDeg }) => zenithDeg < params.summaries[`${component}_max_zenith_deg`]);
  return {
    monteCarlo: mean(judged.map(({ truthM, lowM, highM }) => Number(truthM >= lowM && truthM <= highM))),
    quadrature: mean(
      judged.map(({ truthM, velM, quadratureRel }) => Number(Math.abs(truthM - velM) <= velM * quadratureRel)),
    ),
  };
}
