// The defaults for tables and figures suit the paper. These find what stands for them in any campaign.
import type { Component } from "../../schemas/measurement.ts";
import { InputError } from "../../src/common/input.ts";
import { suggest } from "../../src/common/suggest.ts";
import { sortedUnique } from "../../src/numerics/interpolate.ts";

const inComb = (linesMhz: number[], mhz: number): boolean => mhz >= linesMhz[0] && mhz <= linesMhz[linesMhz.length - 1];

/** The nearest comb line, or the middle one for a frequency outside the comb. */
export function chooseLineMhz(linesMhz: number[], wantedMhz: number): number {
  if (!inComb(linesMhz, wantedMhz)) return linesMhz[linesMhz.length >> 1];
  return linesMhz.reduce((best, lineMhz) =>
    Math.abs(lineMhz - wantedMhz) < Math.abs(best - wantedMhz) ? lineMhz : best,
  );
}

export function chooseLinesMhz(linesMhz: number[], wantedMhz: number[]): number[] {
  if (wantedMhz.every((mhz) => inComb(linesMhz, mhz)))
    return sortedUnique(wantedMhz.map((mhz) => chooseLineMhz(linesMhz, mhz)));
  return sortedUnique(wantedMhz.map((_, i) => linesMhz[Math.floor(((i + 0.5) * linesMhz.length) / wantedMhz.length)]));
}

/** The flights that `params.<block>.flights` names, or else the first of each component. */
export function chooseFlights<Flight extends { id: string; component: Component }>(
  flights: Flight[],
  wanted: (string | number)[],
  block: string,
): Flight[] {
  if (wanted.length === 0) {
    return (["phi", "theta-horizontal", "theta-vertical"] as const).flatMap(
      (name) => flights.find(({ component }) => component === name) ?? [],
    );
  }
  return wanted.map((name, i) => {
    const flight = flights.find(({ id }) => id === String(name));
    if (flight) return flight;
    const remedy = suggest(
      String(name),
      flights.map(({ id }) => id),
    );
    throw new InputError({ key: `params.${block}.flights.${i}`, message: `there is no flight "${name}".`, remedy });
  });
}
