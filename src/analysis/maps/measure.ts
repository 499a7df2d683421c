// Measured maps: no model is needed, and none changes them.
import type { Beam, MapsParams, MeasuredMap, PlacedFlight, SimulatedSamples } from "../../../schemas/maps.ts";
import type { GlobalUncertainties, Uncertainties } from "../../../schemas/params.ts";
import { extent, median, sum } from "../../numerics/statistics.ts";
import { indices, thinned } from "../flights/readings.ts";
import { fitLobe, type Lobe, type NoLobe } from "./beam.ts";
import { commonRel, geometryOf } from "./budget.ts";
import { type CellMap, cellMap, strongestLevels, uncertaintiesOf } from "./cell-map.ts";
import { pointsOf, usedSamples } from "./points.ts";
import { type Group, groupByPolarisation } from "./polarisation.ts";

export interface Mapping {
  bearingDeg: number;
  params: MapsParams;
  uncertainties: Uncertainties;
  global: GlobalUncertainties;
  simulations: SimulatedSamples[];
}

/** A cell whose mean is within this many of the background's deviations from zero is a limit, as far above its mean. */
const LIMIT_SIGMAS = 2;
const SURE_SIGMAS = 5;

function beamOf(
  map: CellMap,
  frequencyMhz: number,
  { lobe, sigmas }: { lobe: Lobe; sigmas: number[] },
  u: Uncertainties,
): Beam {
  const inLobe = map.cells.filter(
    ({ xDeg, yDeg }) => Math.hypot((xDeg - lobe[1]) / lobe[3], (yDeg - lobe[2]) / lobe[4]) < 1,
  );
  const members = thinned(inLobe.length > 0 ? inLobe : map.cells, 100).flatMap((cell) => thinned(cell.members, 4));
  const { pointingDeg } = geometryOf(map.points, members, Math.hypot(lobe[1], lobe[2]), u);
  // A wrong height scales all angles near the zenith.
  const scaleRel =
    Math.hypot(u.height_m.systematic, u.uneven_ground_m) / median(members.map((point) => map.points.rangeM[point]));
  const [centreXDeg, centreYDeg, fwhmXDeg, fwhmYDeg] = [1, 2, 3, 4].map((i) => [
    lobe[i],
    Math.hypot(sigmas[i], i < 3 ? pointingDeg : scaleRel * lobe[i]),
  ]);
  return { frequencyMhz, centreXDeg, centreYDeg, fwhmXDeg, fwhmYDeg };
}

function measured(
  group: Group,
  used: Float64Array[],
  map: CellMap,
  sigmas: Float64Array,
  mapping: Mapping,
): MeasuredMap {
  const { cells, points, floorVariance } = map;
  const [{ frequenciesMhz, absolute }] = group.flights;
  const limit = map.mean.map((value, at) => Number(value <= LIMIT_SIGMAS * Math.sqrt(floorVariance[at])));
  const level = map.mean.map((value, at) => (limit[at] ? Math.max(0, value) + LIMIT_SIGMAS * sigmas[at] : value));
  const ofLine = (line: number): number[] => indices(cells.length).map((cell) => line * cells.length + cell);
  const fits = frequenciesMhz.map((_, line) =>
    fitLobe(
      points,
      line,
      ofLine(line).map((at, cell) => ({
        xDeg: cells[cell].xDeg,
        yDeg: cells[cell].yDeg,
        level: map.mean[at] - 3 * Math.sqrt(floorVariance[at]),
      })),
    ),
  );
  const clearOf = (line: number): number[] => ofLine(line).filter((at) => !limit[at]);
  // A far cell's noise may be higher than the pattern's peak, and must not become 0 dB.
  const highestOf = (line: number): number => {
    const sure = ofLine(line).filter((at) => map.mean[at] > SURE_SIGMAS * Math.sqrt(floorVariance[at]));
    return extent((sure.length > 0 ? sure : ofLine(line)).map((at) => level[at]))[1];
  };
  const peak = fits.map((fit, line) => (typeof fit === "string" ? highestOf(line) : fit.lobe[0]));
  const relative = (values: Float64Array, scales?: number[]): Float64Array => {
    const scaled = new Float64Array(values.length);
    for (let line = 0, at = 0; line < peak.length; line++)
      for (const end = at + cells.length; at < end; at++)
        scaled[at] = (values[at] * (scales?.[line] ?? 1)) / peak[line];
    return scaled;
  };
  const { simulated } = map;
  const scaled = !absolute || mapping.simulations.some(({ shapeOnly }) => shapeOnly);
  const simulatedScale =
    simulated && scaled
      ? frequenciesMhz.map(
          (_, line) =>
            sum(clearOf(line).map((at) => map.mean[at])) / sum(clearOf(line).map((at) => simulated[at])) || 1,
        )
      : undefined;
  return {
    name: group.name,
    polarisation: group.words,
    flights: group.flights.map(({ id }) => id),
    used,
    cellDeg: map.cellDeg,
    zenithDeg: Float64Array.from(cells, (cell) => cell.zenithDeg),
    azimuthDeg: Float64Array.from(cells, (cell) => cell.azimuthDeg),
    edgesDeg: new Float64Array(cells.flatMap((cell) => cell.edgesDeg)),
    samples: Float64Array.from(cells, (cell) => cell.members.length),
    level: relative(level),
    mean: relative(map.mean),
    uncertainty: relative(sigmas),
    limit,
    peak,
    commonRel: commonRel(mapping.uncertainties, mapping.global, group.flights.length),
    beams: fits.flatMap((fit, line) =>
      typeof fit === "string" ? [] : beamOf(map, frequenciesMhz[line], fit, mapping.uncertainties),
    ),
    noBeams: fits.flatMap((fit, line): { frequencyMhz: number; reason: NoLobe }[] =>
      typeof fit === "string" ? [{ frequencyMhz: frequenciesMhz[line], reason: fit }] : [],
    ),
    dipoleAxis: group.direction.kind === "fixed" ? group.direction.axis : undefined,
    simulated: simulated && relative(simulated, simulatedScale),
    simulatedScale,
  };
}

/** One map for each polarisation that has any usable sample. */
export function measureMaps(flights: PlacedFlight[], mapping: Mapping): MeasuredMap[] {
  const { params, uncertainties } = mapping;
  const averaged = groupByPolarisation(flights, mapping.bearingDeg, params.max_turn_deg).flatMap((group) => {
    const used = group.flights.map((flight) => usedSamples(flight, group, params));
    const points = pointsOf(group.flights, used);
    const signals = group.flights.flatMap(({ id }) =>
      mapping.simulations.filter((one) => one.id === id && one.signal.length > 0).map(({ signal }) => signal),
    );
    const cellDeg = typeof params.cell_deg === "number" ? params.cell_deg : undefined;
    return points.xDeg.length === 0
      ? []
      : {
          group,
          used,
          map: cellMap(points, cellDeg, uncertainties, signals.length === used.length ? signals : undefined),
        };
  });
  const strongest = strongestLevels(
    averaged.map(({ map }) => map),
    flights[0].frequenciesMhz.length,
  );
  return averaged.map(({ group, used, map }) =>
    measured(group, used, map, uncertaintiesOf(map, strongest, uncertainties), mapping),
  );
}
