// A rehearsal's flights through the analysis itself, without the detour by way of files.

import type { BinnedFlight, CorrectedFlight, IngestedFlight, LabLine } from "../../schemas/measurement.ts";
import type { Corrections, Cuts, GlobalUncertainties, Uncertainties } from "../../schemas/params.ts";
import type { Campaign } from "../analysis/monte-carlo/draw.ts";
import { binFlight } from "../analysis/paper/bins.ts";
import { globalTerms, totalRel } from "../analysis/paper/budget.ts";
import { combineFlights } from "../analysis/paper/combine.ts";
import { correctFlight } from "../analysis/paper/correct-flight.ts";
import { abs2 } from "../numerics/complex.ts";
import { steps } from "../numerics/interpolate.ts";
import { seededRandom } from "../numerics/random.ts";
import { mean } from "../numerics/statistics.ts";
import { dbmToW } from "../physics/constants.ts";
import { gravityMPerS2, toSiteFrame } from "../physics/geodesy.ts";
import { halfHeightM } from "../physics/resize.ts";
import { poseInterpolator } from "../physics/track.ts";
import { flyFlight, LOG_CLOCK_AHEAD_S, type Spectra, type SyntheticFlight } from "./flight.ts";
import { surveyedTrack } from "./flight-entry.ts";
import { deckOf } from "./flown-antenna.ts";
import { flightPlans } from "./plans.ts";
import type { Scenario } from "./scenario.ts";
import type { World } from "./world.ts";

/** The blocks of pipeline.yaml that the analysis of a rehearsal needs. */
export interface AnalysisParams {
  corrections: Corrections;
  cuts: Cuts;
  bins: { zenith_deg: number };
  uncertainties: Uncertainties;
  global_uncertainties: GlobalUncertainties;
  summaries: { phi_max_zenith_deg: number; theta_max_zenith_deg: number };
}

const MAX_GAP_S = 5;

export function ingested(flight: SyntheticFlight, { scenario }: World): IngestedFlight {
  const powersW = ({ frequenciesMhz, sweeps }: Spectra): number[][] => {
    const points = scenario.linesMhz.map((lineMhz) => frequenciesMhz.indexOf(lineMhz));
    return sweeps.map(({ levelsDbm }) => points.map((point) => dbmToW(levelsDbm[point])));
  };
  const track = flight.fixes.map(({ latitudeDeg, longitudeDeg, ...fix }) => ({
    ...fix,
    ...toSiteFrame(scenario.site, { latitudeDeg, longitudeDeg }),
    timeS: fix.timeS - LOG_CLOCK_AHEAD_S,
  }));
  const poseAt = poseInterpolator(track, MAX_GAP_S);
  const samples = powersW(flight.spectra).flatMap((own, i) => {
    const pose = poseAt(flight.spectra.sweeps[i].timeS);
    return typeof pose === "string" ? [] : { ...pose, powersW: own };
  });
  const background = powersW(flight.background);
  const backgroundW = scenario.linesMhz.map((_, line) => mean(background.map((sweep) => sweep[line])));
  return { track, samples, backgroundW, dropped: {}, clockOffsetS: -LOG_CLOCK_AHEAD_S };
}

export function labLines({ scenario, equipment }: World): LabLine[] {
  const zenithsDeg = steps(0, 90, 10);
  return scenario.linesMhz.map((mhz) => ({
    frequencyMhz: mhz,
    injectedW: dbmToW(equipment.injectedDbm(mhz)),
    gainDbi: equipment.gainDbi(mhz),
    lengthM: scenario.transmitterLengthM,
    cableTransmission: abs2(equipment.cable(mhz).s21),
    influence: { zenithsDeg, changesDb: zenithsDeg.map((zenithDeg) => equipment.influenceDb(mhz, zenithDeg)) },
  }));
}

export type Spoil = (flight: IngestedFlight, id: string) => void;

/** `spoil` may change a flight's readings before they are analysed, and `lines` stand in for the true calibrations. */
export function correctedFlights(
  world: World,
  { corrections, cuts }: AnalysisParams,
  { spoil, lines = labLines(world) }: { spoil?: Spoil; lines?: LabLine[] } = {},
): CorrectedFlight[] {
  const { scenario, stated, seed } = world;
  const { site, barometerPaPerM, errors } = scenario;
  return flightPlans(scenario).map((plan): CorrectedFlight => {
    const flight = flyFlight(plan, world);
    const optical = surveyedTrack(flight, flight.seenAt, 3, errors.opticalM, seededRandom(seed, `${plan.id} cameras`));
    const air = {
      temperatureC: flight.temperatureC,
      pressureHpa: flight.pressureHpa,
      gravityMPerS2: gravityMPerS2(site),
    };
    const logged = ingested(flight, world);
    spoil?.(logged, plan.id);
    const setup = {
      ...plan,
      ...stated,
      lines,
      air,
      barometerPaPerM,
      launchHeightM: flight.launchHeightM,
      maxGapS: MAX_GAP_S,
      optical,
      corrections,
      cuts,
    };
    return correctFlight(logged, setup, () => {});
  });
}

/** The uncertainties with the antenna's size, which comes from its model unless it is stated. */
export function withModelSize(uncertainties: Uncertainties, scenario: Scenario): Uncertainties {
  return { antenna_size_m: halfHeightM(deckOf(scenario)), ...uncertainties };
}

export function analyseWorld(world: World, params: AnalysisParams, spoil?: Spoil): Campaign {
  const { scenario, stated } = world;
  const [{ linesMhz }, global] = [scenario, params.global_uncertainties];
  const uncertainties = withModelSize(params.uncertainties, scenario);
  const corrected = correctedFlights(world, params, { spoil });
  const widthDeg = params.bins.zenith_deg;
  const binned = corrected.map(
    (flight): BinnedFlight => ({
      ...flight,
      bins: binFlight(flight, linesMhz, widthDeg, { ...stated, component: flight.component, uncertainties }),
      ratioBins: [],
      sampleCount: flight.samples.length,
    }),
  );
  const combined = combineFlights(binned, totalRel(globalTerms(global)));
  return { corrected, binned, combined, linesMhz, widthDeg, bearingDeg: stated.bearingDeg, uncertainties, global };
}
