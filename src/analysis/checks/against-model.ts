// One flight against the simulated set-up. The model may be off by 20 %, so only gross patterns count.

import type { Component, CorrectedFlight } from "../../../schemas/measurement.ts";
import type { Setup } from "../../../schemas/pattern.ts";
import { cosDeg } from "../../numerics/angles.ts";
import { dotProduct, remover } from "../../numerics/smooth.ts";
import { extent, median, robustSigma } from "../../numerics/statistics.ts";
import { dot, norm } from "../../numerics/vector.ts";
import { COMPONENTS } from "../../physics/frames.ts";
import { setupAt } from "../paper/setup.ts";
import { positionOf } from "../paper/twist.ts";
import { amplitudeDb, STRONG } from "./comparison.ts";
import type { Symptom } from "./symptoms.ts";

interface Reading {
  zenithDeg: number;
  /** The simulation's relative change over two degrees. */
  slope: number;
  measuredM: number;
  simulatedM: number;
  /** What the analyzer would have read from the simulated antenna. */
  expectedW: number;
}

const MIN_READINGS = 30;
const MAX_ZENITH_DEG = 75;

/** By comb line, the readings that stand well above the background. */
function readingsAs(component: Component, { samples, backgroundW }: CorrectedFlight, setup: Setup): Reading[][] {
  const byLine = setup.frequenciesMhz.map((): Reading[] => []);
  for (const sample of samples.filter(({ zenithDeg }) => zenithDeg < MAX_ZENITH_DEG)) {
    const [{ zenithDeg, powersW, velM }, positionM] = [sample, positionOf(sample)];
    const side = dot(positionM, COMPONENTS[component].along) < 0 ? -1 : 1;
    const [nearer, here, further] = [-1, 0, 1].map((byDeg) =>
      setupAt(setup, component, side * (zenithDeg + byDeg), norm(positionM)),
    );
    for (const [line, readings] of byLine.entries()) {
      const [measuredM, simulatedM] = [velM[line], here(line)];
      if (!(powersW[line] > 4 * backgroundW[line] && simulatedM > 0)) continue;
      const slope = (further(line) - nearer(line)) / simulatedM;
      readings.push({
        zenithDeg,
        slope,
        measuredM,
        simulatedM,
        expectedW: powersW[line] * (simulatedM / measuredM) ** 2,
      });
    }
  }
  return byLine.filter((readings) => readings.length >= MIN_READINGS);
}

/** Measured over simulated, about the line's own median. */
function gapsDb(readings: Reading[]): number[] {
  const gaps = readings.map(({ measuredM, simulatedM }) => amplitudeDb(measuredM / simulatedM));
  const levelDb = median(gaps);
  return gaps.map((gapDb) => gapDb - levelDb);
}

/** The two θ components share a plane, so only their shapes tell them apart. A phi flight is known by its plane. */
export function checkLabel(flight: CorrectedFlight, setup: Setup): Symptom[] {
  if (flight.component === "phi") return [];
  const other = flight.component === "theta-horizontal" ? "theta-vertical" : "theta-horizontal";
  const [asLabelledDb, asOtherDb] = ([flight.component, other] as const).map((component) =>
    robustSigma(readingsAs(component, flight, setup).flatMap(gapsDb)),
  );
  if (!(asOtherDb < asLabelledDb / 2)) return [];
  return [
    {
      kind: "component",
      flight: flight.id,
      stated: flight.component,
      other,
      statedDb: asLabelledDb,
      otherDb: asOtherDb,
    },
  ];
}

/** How much gain seems lost at a flight's strongest signal, on its median comb line. NaN if it cannot tell. */
function apparentLossDb(flight: CorrectedFlight, setup: Setup): number {
  const lossesDb = readingsAs(flight.component, flight, setup).map((readings) => {
    const [, strongestM] = extent(readings.map(({ simulatedM }) => simulatedM));
    const strong = readings.filter(({ simulatedM }) => simulatedM > STRONG * strongestM);
    const powersW = strong.map(({ expectedW }) => expectedW);
    // An error of the track slides the pattern in zenith, which must not pass for a loss.
    const slide = strong.map(({ slope, zenithDeg }) => slope * cosDeg(zenithDeg));
    const spreadW = remover([strong.map(() => 1), slide])(powersW);
    return (-extent(powersW)[1] * dotProduct(gapsDb(strong), spreadW)) / dotProduct(spreadW, spreadW);
  });
  return median(lossesDb);
}

/**
 * An amplifier near saturation loses gain in proportion to the power. Only phi flights are judged: they are the
 * strongest, and on the others a tilt of the dipole looks the same. So does an error of the model, but that cancels
 * between flights; where all of them show a loss, it must be twice as large to count.
 */
export function checkCompression(flights: CorrectedFlight[], setup: Setup, maxLossDb: number): Symptom[] {
  const losses = flights
    .filter(({ component }) => component === "phi")
    .map((flight) => ({ id: flight.id, lossDb: apparentLossDb(flight, setup) }))
    .filter(({ lossDb }) => Number.isFinite(lossDb));
  return losses.flatMap(({ id, lossDb }) => {
    const excessDb = lossDb - median(losses.filter((other) => other.id !== id).map((other) => other.lossDb));
    const alone = excessDb > maxLossDb;
    if (!alone && lossDb <= 2 * maxLossDb) return [];
    return { kind: "compression", flight: id, lossDb: alone ? excessDb : lossDb, alone };
  });
}
