import type { Scattering } from "../physics/two-port.ts";

/** A measured one-port or two-port. */
export interface Network {
  ports: 1 | 2;
  frequenciesMhz: number[];
  lines: number[];
  /** A one-port has only s11. */
  points: Scattering[];
}
