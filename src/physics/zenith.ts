import type { Pattern } from "../../schemas/pattern.ts";
import { cosDeg, sinDeg } from "../numerics/angles.ts";
import { mean } from "../numerics/statistics.ts";
import { offsetOf } from "./pattern.ts";

/** The zenith is one direction, so its azimuths must be one vector (H_x, H_y) seen in turn. This puts their mean in place. */
export function joinZenith(pattern: Pattern): void {
  if (pattern.zenithsDeg[0] !== 0) return;
  const { theta, phi } = pattern;
  for (const frequency of pattern.frequenciesMhz.keys()) {
    for (const imaginary of [0, 1]) {
      const ring = pattern.azimuthsDeg.map((azimuthDeg, azimuth) => ({
        at: offsetOf(pattern, frequency, 0, azimuth) + imaginary,
        cos: cosDeg(azimuthDeg),
        sin: sinDeg(azimuthDeg),
      }));
      const x = mean(ring.map(({ at, cos, sin }) => theta[at] * cos - phi[at] * sin));
      const y = mean(ring.map(({ at, cos, sin }) => theta[at] * sin + phi[at] * cos));
      for (const { at, cos, sin } of ring) [theta[at], phi[at]] = [x * cos + y * sin, y * cos - x * sin];
    }
  }
}
