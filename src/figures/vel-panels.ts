import type { CombinedBin } from "../../schemas/measurement.ts";
import type { Polarisation, Ratio } from "../../schemas/pattern.ts";
import { fromZero, layer, type Row, type Spec, series, zenithAxis } from "./charts.ts";
import { H } from "./symbols.ts";
import { COLOURS, INK } from "./theme.ts";

const NAMES = ["Combined flights", "Simulated set-up"];

export const velAxis = (symbol: string, field = "vel_m"): Spec => fromZero(field, `${symbol} (m)`);

/** The combined measurement with its uncertainty, and the simulation, at one comb line. */
export function combinedLayers(
  part: Polarisation,
  bins: CombinedBin[],
  ratios: Ratio[],
  lineMhz: number,
  maxDeg: number,
): { data: Record<string, Row[]>; layers: Spec[] } {
  const shown = ({ component, frequencyMhz, zenithDeg }: CombinedBin | Ratio): boolean =>
    component === part && frequencyMhz === lineMhz && zenithDeg < maxDeg;
  const [measured, simulated] = [`combined ${lineMhz} MHz`, `simulated ${lineMhz} MHz`];
  const data = {
    [measured]: bins.filter(shown).map(({ zenithDeg, velM, uncertaintyRel, limit }) => ({
      series: NAMES[0],
      zenith_deg: zenithDeg,
      vel_m: velM,
      low_m: Math.max(0, velM * (1 - uncertaintyRel)),
      high_m: velM * (1 + uncertaintyRel),
      limit,
    })),
    [simulated]: ratios
      .filter(shown)
      .map(({ zenithDeg, simulatedM }) => ({ series: NAMES[1], zenith_deg: zenithDeg, vel_m: simulatedM })),
  };
  const common = {
    x: zenithAxis(maxDeg),
    ...series(ratios.length > 0 ? NAMES : [NAMES[0]], undefined, {}, [INK, COLOURS[1]]),
  };
  const layers = [
    layer(simulated, "line", { ...common, y: velAxis(H[part]) }),
    layer(measured, "rule", { ...common, y: velAxis(H[part], "low_m"), y2: { field: "high_m" } }),
    layer(measured, "point", {
      ...common,
      y: velAxis(H[part]),
      opacity: { condition: { test: "datum.limit", value: 0.25 }, value: 1 },
    }),
  ];
  return { data, layers };
}
