import type { CorrectedFlight, FlightBin, Sample } from "../../../schemas/measurement.ts";
import { sortedUnique } from "../../numerics/interpolate.ts";
import { mean, standardDeviation } from "../../numerics/statistics.ts";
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

function geometryOf(zenithDeg: number, samples: Sample[], setup: BudgetSetup): Geometry {
  const positionsM = samples.map(positionOf);
  const twist = fieldTwistRel(samples, setup);
  return {
    zenithDeg,
    rangeM: mean(positionsM.map(norm)),
    farSide: mean(positionsM.map((positionM) => Number(dot(positionM, COMPONENTS[setup.component].along) < 0))),
    systematic: systematicTerms(samples, setup, twist.all),
    expected: expectedTerms(samples, setup),
    attitudeRel: twist.angles,
  };
}

function toBin(
  geometry: Geometry,
  members: Sample[],
  line: number,
  frequencyMhz: number,
  backgroundW: number,
): FlightBin {
  const { zenithDeg, rangeM, farSide, systematic, expected, attitudeRel } = geometry;
  const [samples, powersW] = [members.length, members.map((sample) => sample.powersW[line])];
  const limit = powersW.filter((powerW) => isDominated(powerW, backgroundW)).length > samples / 2;
  const velsM = members.map((sample) => (limit ? sample.limitM : sample.velM)[line]);
  const velM = mean(velsM);
  // A limit is uncertain by 100 % in all, and the background is to blame for what the other terms leave.
  const background = limit
    ? Math.sqrt(Math.max(0, 1 - totalRel(systematic) ** 2))
    : backgroundRel(systematic.received_power, mean(powersW), backgroundW);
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
    statisticalRel: samples > 1 ? standardDeviation(velsM) / velM : totalRel(expected),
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
  const centresDeg = flight.samples.map(({ zenithDeg }) => binCentreDeg(zenithDeg, widthDeg));
  const groups = sortedUnique(centresDeg).map((zenithDeg) => {
    const members = flight.samples.filter((_, i) => centresDeg[i] === zenithDeg);
    return { members, geometry: geometryOf(zenithDeg, members, setup) };
  });
  return linesMhz.flatMap((frequencyMhz, line) =>
    groups.map(({ geometry, members }) => toBin(geometry, members, line, frequencyMhz, flight.backgroundW[line])),
  );
}
