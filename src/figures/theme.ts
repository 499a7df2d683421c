// The look of every figure. Editing it redraws the figures and reruns no physics.
import type { Config } from "vega-lite";

export const FONT = "DejaVu Sans";
export const INK = "#1a1a1a";
export const GREY = "#8a8a8a";

/** Okabe and Ito's colours, which readers with any common colour blindness can tell apart. */
export const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", INK];
export const DASHES = [[], [6, 3], [2, 2], [8, 3, 2, 3]];
export const SHAPES = ["circle", "square", "triangle-up", "diamond", "triangle-down", "cross"];
export const SEQUENTIAL = "viridis";
/** Its stops in red, green and blue, for the report's own maps. */
export const VIRIDIS = [
  [68, 1, 84],
  [59, 82, 139],
  [33, 145, 140],
  [94, 201, 98],
  [253, 231, 37],
];
export const DIVERGING = "blueorange";

/** A panel's size in points, and the PNG's pixels to a point. */
export const PANEL = { width: 270, height: 180 };
export const PNG_ZOOM = 2.5;

export const CONFIG: Config = {
  font: `${FONT}, Verdana, sans-serif`,
  background: "white",
  padding: 10,
  numberFormat: "f",
  view: { stroke: INK },
  concat: { spacing: 24 },
  title: { fontSize: 11, fontWeight: "normal", color: INK, anchor: "start", frame: "group", offset: 6 },
  axis: {
    labelFontSize: 10,
    titleFontSize: 11,
    titleFontWeight: "normal",
    titlePadding: 6,
    labelColor: INK,
    titleColor: INK,
    domainColor: INK,
    tickColor: INK,
    gridColor: INK,
    gridOpacity: 0.1,
    labelSeparation: 5,
    tickCount: 6,
    labelFlush: false,
  },
  legend: {
    labelFontSize: 10,
    titleFontSize: 11,
    titleFontWeight: "normal",
    labelLimit: 260,
    titleLimit: 300,
    gradientThickness: 11,
    offset: 10,
  },
  line: { strokeWidth: 1.5 },
  point: { filled: true, size: 20, opacity: 1 },
  text: { fontSize: 10, color: INK },
};
