// The sky from above in the antenna's frame: the zenith at the centre, +x to the right and +y up.
import { toRad } from "../numerics/angles.ts";
import { steps } from "../numerics/interpolate.ts";
import { colourScale, type Drawing, layer, panel, type Row, type Spec } from "./charts.ts";
import { GREY } from "./theme.ts";

export interface SkyCell {
  /** The inner and outer zenith angle, and the first and last azimuth. */
  edgesDeg: ArrayLike<number>;
  /** What the figure's table holds of the cell. One without the coloured field is drawn grey. */
  row: Row;
}

export interface PolarOptions {
  /** The name of its data, and the heading above it. */
  name: string;
  heading: string;
  field: string;
  legend: string;
  scale: Spec;
  maxDeg: number;
  /** Marks north. */
  bearingDeg?: number;
  radiusPt?: number;
}

const MARGIN_PT = 24;
/** Neighbours overlap by this much, which keeps hairlines from showing. */
const OVERLAP_PT = 0.35;

/** Vega's angles run clockwise from the top, and ours anticlockwise from the right. */
export const turnRad = (azimuthDeg: number): number => toRad(90 - azimuthDeg);
export const unscaled = (field: string): Spec => ({ field, type: "quantitative", scale: null, stack: null });

/** The smallest round edge that holds this zenith angle, and the step of its rings. */
export function roundEdge(zenithDeg: number): { maxDeg: number; stepDeg: number } {
  const stepDeg = [0.25, 0.5, 1, 2, 5, 10, 15].find((step) => 4 * step >= zenithDeg) ?? 30;
  return { maxDeg: Math.min(90, stepDeg * Math.ceil(zenithDeg / stepDeg - 1e-9)), stepDeg };
}

/** Sky without a cell stays blank. */
export function polarPanel(cells: SkyCell[], options: PolarOptions): Pick<Drawing, "data" | "chart"> {
  const { name, field, maxDeg, bearingDeg, radiusPt = 105 } = options;
  const radius = (zenithDeg: number): number => (radiusPt * Math.min(maxDeg, Math.max(0, zenithDeg))) / maxDeg;
  const rows = cells.map(({ edgesDeg, row }): Row => {
    const overlapRad = OVERLAP_PT / Math.max(1, radius(edgesDeg[1]));
    const [from_rad, to_rad] = [turnRad(edgesDeg[3]) - overlapRad, turnRad(edgesDeg[2])];
    return { ...row, from_rad, to_rad, inner_pt: radius(edgesDeg[0]), outer_pt: radius(edgesDeg[1]) + OVERLAP_PT };
  });
  const { stepDeg } = roundEdge(maxDeg);
  const marks = ["+x", "+y", "−x", "−y"].map((label, i) => ({ label, azimuthDeg: 90 * i }));
  if (bearingDeg !== undefined) {
    // Seen from above, north lies as far anticlockwise of +x as +x lies clockwise of north.
    const near = marks.find(({ azimuthDeg }) => Math.cos(toRad(azimuthDeg - bearingDeg)) > 0.98);
    if (near) near.label += near.azimuthDeg % 180 === 0 ? "\n(N)" : " (N)";
    else marks.push({ label: "N", azimuthDeg: bearingDeg });
  }
  const [coloured, grey, rings, axes] = [name, `${name} grey`, `${name} rings`, `${name} axes`];
  const data = {
    [coloured]: rows.filter((row) => row[field] !== undefined),
    [grey]: rows.filter((row) => row[field] === undefined),
    [rings]: steps(stepDeg, maxDeg, stepDeg).map((zenithDeg) => ({
      outer_pt: radius(zenithDeg),
      from_rad: turnRad(52),
      label: `${zenithDeg}°`,
    })),
    [axes]: marks.map(({ label, azimuthDeg }) => ({ outer_pt: radiusPt + 12, from_rad: turnRad(azimuthDeg), label })),
  };
  const sector = {
    theta: unscaled("from_rad"),
    theta2: { field: "to_rad" },
    radius: unscaled("outer_pt"),
    radius2: { field: "inner_pt" },
  };
  const at = { theta: unscaled("from_rad"), radius: unscaled("outer_pt"), text: { field: "label" } };
  const layers = [
    layer(grey, { type: "arc", color: "#cfcfcf" }, sector),
    layer(coloured, "arc", { ...sector, color: colourScale(field, options.legend, options.scale, 1.7 * radiusPt) }),
    layer(
      rings,
      { type: "arc", filled: false, stroke: GREY, strokeWidth: 0.6, theta: 0, theta2: 2 * Math.PI },
      { radius: unscaled("outer_pt") },
    ),
    layer(rings, { type: "text", stroke: "white", strokeWidth: 2.5, strokeJoin: "round" }, at),
    layer(rings, "text", at),
    layer(axes, { type: "text", lineBreak: "\n" }, at),
  ];
  const side = 2 * (radiusPt + MARGIN_PT);
  return { data, chart: { ...panel(options.heading, layers, { width: side, height: side }), view: { stroke: null } } };
}
