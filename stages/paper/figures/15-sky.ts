import { skyFigureParams } from "../../../schemas/paper.ts";
import { skyMapParams } from "../../../schemas/params.ts";
import { type SkyPoint, skyMapSchema } from "../../../schemas/pattern.ts";
import { onPaperBudget, skySpread } from "../../../src/analysis/paper/summaries.ts";
import { object } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import {
  across,
  colourScale,
  type Drawing,
  down,
  layer,
  letter,
  panel,
  type Spec,
} from "../../../src/figures/charts.ts";
import { histogramLayer, histogramRows } from "../../../src/figures/histogram.ts";
import { turnRad, unscaled } from "../../../src/figures/polar.ts";
import { SEQUENTIAL } from "../../../src/figures/theme.ts";
import { formatSpread } from "../../../src/formats/headline.ts";
import { cosDeg, sinDeg } from "../../../src/numerics/angles.ts";
import { steps } from "../../../src/numerics/interpolate.ts";
import { FIGURE, figure } from "../../report/figure.ts";

const RADIUS = 125;
const MARGIN = 30;
const TITLE = "Uncertainty of √fluence (%)";

function skyPanel(
  points: SkyPoint[],
  maxDeg: number,
  zenithStepDeg: number,
  azimuthStepDeg: number,
): { data: Drawing["data"]; chart: Spec } {
  const radius = (zenithDeg: number): number => (RADIUS * Math.min(maxDeg, Math.max(0, zenithDeg))) / maxDeg;
  const ringsDeg = [...steps(20, maxDeg - 10, 20), maxDeg];
  const compass = { 0: "E", 90: "N", 180: "W", 270: "S" } as Record<number, string>;
  const data = {
    map: points.map(({ zenithDeg, azimuthDeg, totalRel }) => ({
      zenith_deg: zenithDeg,
      azimuth_deg: azimuthDeg,
      uncertainty_percent: 100 * totalRel,
      from_rad: turnRad(azimuthDeg + 0.55 * azimuthStepDeg),
      to_rad: turnRad(azimuthDeg - azimuthStepDeg / 2),
      inner_pt: radius(zenithDeg - zenithStepDeg / 2),
      outer_pt: radius(zenithDeg + zenithStepDeg),
    })),
    rings: ringsDeg.map((zenithDeg) => ({
      outer_pt: radius(zenithDeg),
      from_rad: turnRad(67),
      label: `${zenithDeg}°`,
    })),
    azimuths: steps(0, 315, 45).map((azimuthDeg) => ({
      outer_pt: RADIUS + 12 + 14 * Math.abs(cosDeg(azimuthDeg)),
      from_rad: turnRad(azimuthDeg),
      label: `${compass[azimuthDeg] ?? ""} ${azimuthDeg}°`.trim(),
    })),
  };
  const colour = colourScale("uncertainty_percent", TITLE, { scheme: SEQUENTIAL }, 2 * RADIUS);
  const at = { theta: unscaled("from_rad"), radius: unscaled("outer_pt"), text: { field: "label" } };
  const layers = [
    // Each cell reaches under the next ones, which keeps hairlines from showing.
    layer("map", "arc", {
      theta: unscaled("from_rad"),
      theta2: { field: "to_rad" },
      radius: unscaled("outer_pt"),
      radius2: { field: "inner_pt" },
      color: colour,
    }),
    layer(
      "rings",
      { type: "arc", filled: false, stroke: "white", strokeWidth: 0.6, theta: 0, theta2: 2 * Math.PI },
      { radius: unscaled("outer_pt") },
    ),
    layer("rings", { type: "text", stroke: "white", strokeWidth: 2.5, strokeJoin: "round", radiusOffset: -7 }, at),
    layer("rings", { type: "text", radiusOffset: -7 }, at),
    layer("azimuths", "text", at),
  ];
  const side = 2 * (RADIUS + MARGIN);
  return { data, chart: { ...panel("(a)", layers, { width: side, height: side }), view: { stroke: null } } };
}

export default defineStage({
  inputs: object({ about: FIGURE.about, sky: skyMapSchema }),
  params: object({ sky_map: skyMapParams, sky_figure: skyFigureParams }),
  result: FIGURE.result,
  run({ inputs: { about, sky }, params: { sky_map, sky_figure } }) {
    const title = "The uncertainty of an air shower's √fluence";
    const maxDeg = sky_figure.max_zenith_deg;
    const all = onPaperBudget(sky.points);
    const points = all.filter(({ zenithDeg }) => zenithDeg <= maxDeg);
    if (points.length === 0) return figure(15, title, about, "The sky map needs both H_φ and H_θ calibrated.");
    const { data, chart } = skyPanel(points, maxDeg, sky_map.zenith_step_deg, sky_map.azimuth_step_deg);
    const histograms = [...new Set([maxDeg, sky_map.summary_max_zenith_deg])].flatMap<Spec>((limitDeg, i) => {
      const below = all.filter(({ zenithDeg }) => zenithDeg < limitDeg);
      const summary = skySpread(below, limitDeg);
      if (!summary) return [];
      const name = `below ${limitDeg} degrees`;
      data[name] = histogramRows(
        "uncertainty_percent",
        below.map((point) => 100 * point.totalRel),
        below.map((point) => sinDeg(point.zenithDeg)),
      );
      const heading = `${letter(i + 1)} Θ < ${limitDeg}°: median ${formatSpread(summary, 100, 1)} %`;
      return panel(heading, [histogramLayer(name, "uncertainty_percent", TITLE, "Weighted share (%)")], {
        width: 240,
        height: 115,
      });
    });
    const heldDeg = points.find((point) => point.held && point.zenithDeg > 0)?.zenithDeg;
    return figure(15, title, about, {
      caption:
        "The uncertainty of √fluence from the paper's budget and the ground, by the direction that the shower comes from (a; rings are zenith angles), and its " +
        `distributions weighted by sin Θ (b, c).${heldDeg ? ` From ${heldDeg}° it rests in part on a ratio held beyond the measured range.` : ""}`,
      data,
      chart: across([chart, down(histograms)]),
    });
  },
});
