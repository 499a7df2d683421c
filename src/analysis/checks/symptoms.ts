// What the field checks find, as numbers. The stages word them.
import type { Component } from "../../../schemas/measurement.ts";

/** The flights that one is set against: a single other, or the median of several. */
export interface Peers {
  component: Component;
  ids: string[];
}

export interface Disagreement {
  kind: "agreement";
  flight: string;
  peers: Peers;
  levelDb: number;
  shapeDb: number;
  /** The background dominates most of the flight, where the others have a signal. */
  silent: boolean;
}

export type Symptom =
  | Disagreement
  | { kind: "clock"; flight: string; gain: number; statedS: number; foundS: number }
  | { kind: "component"; flight: string; stated: Component; other: Component; statedDb: number; otherDb: number }
  | { kind: "compression"; flight: string; lossDb: number; alone: boolean }
  | { kind: "bearing"; flight: string; statedDeg: number; foundDeg: number; sigmaDeg: number }
  | { kind: "site"; flight: string; eastM: number; northM: number }
  | { kind: "high line"; flight: string; peers: Peers; lineMhz: number; excessDb: number }
  | { kind: "carrier"; flight: string; lineMhz: number; excessDb: number }
  | { kind: "bursts"; flight: string; lineMhz: number; overDb: number; sweeps: number; firstS: number };
