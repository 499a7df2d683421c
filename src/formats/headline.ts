import type { Spread } from "../numerics/statistics.ts";

export const SYMBOLS = { phi: "H_φ", theta: "H_θ" } as const;

/** A median with its central 68 %, as in "7.4 +0.9/−0.3". */
export function formatSpread({ low, median, high }: Spread, factor: number, digits: number): string {
  const [centre, up, down] = [median, high - median, median - low].map((value) => (factor * value).toFixed(digits));
  return `${centre} +${up}/−${down}`;
}

export const formatPercent = (rel: number, digits = 1): string => `${(100 * rel).toFixed(digits)} %`;
