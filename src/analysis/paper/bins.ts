import { from, op } from "arquero";
import type { CorrectedFlight, FlightBin, Sample } from "../../../schemas/measurement.ts";
import { mean } from "../../numerics/statistics.ts";
import { dot, norm } from "../../numerics/vector.ts";
import { COMPONENTS } from "../../physics/frames.ts";
import { binCentreDeg } from "./bin-centre.ts";
import {
  type BudgetSetup,
  backgroundRel,
  expectedTerms,
  fieldTwistRel,
  systematicTerms,
  type Terms,
  totalRel,
} from "./budget.ts";
import { isDominated } from "./dominated.ts";
import { positionOf } from "./twist.ts";

/** What a zenith bin's samples say at every frequency alike. */
interface Geometry {
  zenithDeg: number;
  rangeM: number;
  farSide: number;
  systematic: Terms;
  expected: Terms;
  attitudeRel: number;
}

interface Moments {
  line: number;
  samples: number;
  meanM: number;
  scatterM: number;
  limitMeanM: number;
  limitScatterM: number;
  powerW: number;
  dominated: number;
}

function geometryOf(zenithDeg: number, samples: Sample[], setup: BudgetSetup): Geometry {
  const positionsM = samples.map(positionOf);
  return {
    zenithDeg,
    rangeM: mean(positionsM.map(norm)),
    farSide: mean(positionsM.map((positionM) => Number(dot(positionM, COMPONENTS[setup.component].along) < 0))),
    systematic: systematicTerms(samples, setup),
    expected: expectedTerms(samples, setup),
    attitudeRel: fieldTwistRel(samples, setup, 0, 0),
  };
}

function toBin(row: Moments & Geometry, frequencyMhz: number, backgroundW: number): FlightBin {
  const { zenithDeg, rangeM, farSide, samples, systematic, expected, attitudeRel } = row;
  const limit = row.dominated > 0.5;
  const [velM, scatterM] = limit ? [row.limitMeanM, row.limitScatterM] : [row.meanM, row.scatterM];
  // A limit is uncertain by 100 % in all, and the background is to blame for what the other terms leave.
  const background = limit
    ? Math.sqrt(Math.max(0, 1 - totalRel(systematic) ** 2))
    : backgroundRel(systematic.received_power, row.powerW, backgroundW);
  const systematicTermsRel = { ...systematic, background };
  return {
    frequencyMhz,
    zenithDeg,
    velM,
    limit,
    rangeM,
    farSide,
    samples,
    // One sample has no scatter of its own, so the expected one stands in.
    statisticalRel: samples > 1 ? scatterM / velM : totalRel(expected),
    systematicRel: limit ? 1 : totalRel(systematicTermsRel),
    systematicTermsRel,
    expectedTermsRel: expected,
    attitudeRel,
  };
}

/** Mean, scatter and budget for each comb line and zenith bin that has samples. */
export function binFlight(
  flight: CorrectedFlight,
  linesMhz: number[],
  widthDeg: number,
  setup: BudgetSetup,
): FlightBin[] {
  const { samples, backgroundW } = flight;
  const binned = samples.map((sample) => ({ sample, zenithDeg: binCentreDeg(sample.zenithDeg, widthDeg) }));
  const groups = from(binned)
    .groupby("zenithDeg")
    .rollup({ members: op.array_agg("sample") })
    .objects() as {
    zenithDeg: number;
    members: Sample[];
  }[];
  const readings = binned.flatMap(({ sample, zenithDeg }) =>
    sample.powersW.map((powerW, line) => ({
      zenithDeg,
      line,
      powerW,
      velM: sample.velM[line],
      limitM: sample.limitM[line],
      dominated: Number(isDominated(powerW, backgroundW[line])),
    })),
  );
  const rows = from(readings)
    .groupby("line", "zenithDeg")
    .rollup({
      samples: op.count(),
      meanM: op.mean("velM"),
      scatterM: op.stdev("velM"),
      limitMeanM: op.mean("limitM"),
      limitScatterM: op.stdev("limitM"),
      powerW: op.mean("powerW"),
      dominated: op.mean("dominated"),
    })
    .join(from(groups.map(({ zenithDeg, members }) => geometryOf(zenithDeg, members, setup))), "zenithDeg")
    .orderby("line", "zenithDeg")
    .objects() as (Moments & Geometry)[];
  return rows.map((row) => toBin(row, linesMhz[row.line], backgroundW[row.line]));
}
