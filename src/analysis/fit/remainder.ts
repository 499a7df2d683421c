// What the fitted model leaves unexplained.
import { from, op } from "arquero";
import type { FitOutcome, Residual } from "../../../schemas/fit.ts";
import { median, robustSigma, sum } from "../../numerics/statistics.ts";
import { binCentreDeg } from "../paper/bin-centre.ts";
import type { Observation, Prediction } from "./observations.ts";

interface Pair {
  measuredM: number;
  predictedM: number;
}

const OUTLIER_SIGMAS = 5;
const TIME_BINS = 30;

/** Σ(measured·predicted)/Σ(predicted²). Outliers are judged within the bin, since the model itself may be off there. */
function ratioOf(pairs: Pair[], minSigmaRel: number): number {
  const strongestM = Math.max(...pairs.map(({ predictedM }) => predictedM));
  const typical = median(
    pairs
      .filter(({ predictedM }) => predictedM >= strongestM / 3)
      .map(({ measuredM, predictedM }) => measuredM / predictedM),
  );
  const gapsM = pairs.map(({ measuredM, predictedM }) => measuredM - typical * predictedM);
  const limitM = OUTLIER_SIGMAS * Math.max(robustSigma(gapsM), minSigmaRel * typical * strongestM);
  const kept = pairs.filter((_, i) => Math.abs(gapsM[i]) <= limitM);
  return (
    sum(kept.map(({ measuredM, predictedM }) => measuredM * predictedM)) /
    sum(kept.map(({ predictedM }) => predictedM ** 2))
  );
}

/** For each comb line and zenith bin, with both θ components together. */
export function remainingRatios(
  observations: Observation[],
  prediction: Prediction,
  linesMhz: number[],
  widthDeg: number,
  scatterRel: number,
): FitOutcome["ratios"] {
  const rows = observations.flatMap(({ part, zenithDeg, velM }, i) =>
    linesMhz.flatMap((frequencyMhz, line) =>
      velM[line] > 0 && prediction[i][line] > 0
        ? {
            component: part,
            frequencyMhz,
            zenithDeg: binCentreDeg(zenithDeg, widthDeg),
            pair: { measuredM: velM[line], predictedM: prediction[i][line] },
          }
        : [],
    ),
  );
  const groups = from(rows)
    .groupby("component", "frequencyMhz", "zenithDeg")
    .rollup({ pairs: op.array_agg("pair") })
    .objects();
  return (groups as (Omit<FitOutcome["ratios"][number], "ratio"> & { pairs: Pair[] })[]).map(({ pairs, ...key }) => ({
    ...key,
    ratio: ratioOf(pairs, scatterRel),
  }));
}

/** The residuals' median and robust scatter for each component, against zenith angle and against time. */
export function residualProfiles(
  observations: Observation[],
  residuals: number[],
  widthDeg: number,
): Pick<FitOutcome, "byZenith" | "byTime"> {
  const lines = observations[0].velM.length;
  const spanS = Math.max(1, ...observations.map(({ timeS }) => Math.ceil(timeS / TIME_BINS)));
  const profile = (atOf: (observation: Observation) => number): Residual[] => {
    const rows = observations.flatMap((observation, i) =>
      residuals
        .slice(i * lines, (i + 1) * lines)
        .flatMap((residual) =>
          residual === 0 ? [] : { component: observation.component, at: atOf(observation), residual },
        ),
    );
    const groups = from(rows)
      .groupby("component", "at")
      .rollup({ all: op.array_agg("residual") })
      .orderby("component", "at")
      .objects();
    return (groups as (Pick<Residual, "component" | "at"> & { all: number[] })[]).map(({ all, ...key }) => {
      const medianRel = median(all);
      return { ...key, medianRel, scatterRel: robustSigma(all.map((residual) => residual - medianRel)) };
    });
  };
  return {
    byZenith: profile(({ zenithDeg }) => binCentreDeg(zenithDeg, widthDeg)),
    byTime: profile(({ timeS }) => binCentreDeg(timeS, spanS)),
  };
}
