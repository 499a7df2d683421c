import type { Component, CorrectedFlight } from "../../../schemas/measurement.ts";
import type { Polarisation } from "../../../schemas/pattern.ts";
import type { Vector } from "../../numerics/vector.ts";
import { dipoleAxis } from "../../physics/frames.ts";
import { isDominated } from "../paper/dominated.ts";
import { positionOf } from "../paper/twist.ts";

/** A sample as it was taken, for a model that predicts it at its own position and attitude. */
export interface Observation {
  flight: number;
  component: Component;
  part: Polarisation;
  /** From its flight's first sample. */
  timeS: number;
  zenithDeg: number;
  positionM: Vector;
  dipole: Vector;
  /** For each comb line, without the misalignment correction. Zero where the background dominates. */
  velM: number[];
}

/** For each observation and comb line, in metres. */
export type Prediction = number[][];

export function observationsOf(flights: CorrectedFlight[], bearingDeg: number): Observation[] {
  return flights.flatMap(({ component, samples, backgroundW }, flight) =>
    samples.map(
      (sample): Observation => ({
        flight,
        component,
        part: component === "phi" ? "phi" : "theta",
        timeS: sample.timeS - samples[0].timeS,
        zenithDeg: sample.zenithDeg,
        positionM: positionOf(sample),
        dipole: dipoleAxis(component, sample, bearingDeg),
        velM: sample.velM.map((velM, line) =>
          isDominated(sample.powersW[line], backgroundW[line]) ? 0 : velM * sample.alignment,
        ),
      }),
    ),
  );
}
