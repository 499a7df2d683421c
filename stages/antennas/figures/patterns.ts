import { combSchema } from "../../../schemas/measurement.ts";
import { figuresParams } from "../../../schemas/paper.ts";
import { type Calibration, calibrationSchema, POLARISATIONS, type Polarisation } from "../../../schemas/pattern.ts";
import { list, object, STRING } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import { axis, fromZero, layer, letter, panel, type Row, series, zenithAxis } from "../../../src/figures/charts.ts";
import { H, userText } from "../../../src/figures/symbols.ts";
import { bracket } from "../../../src/numerics/interpolate.ts";
import { cellsOf } from "../../../src/physics/cells.ts";
import { gridPoints, magnitudeM } from "../../../src/physics/pattern.ts";
import { inPairs } from "../../maps/figures/shown.ts";
import { chooseLineMhz } from "../../paper/choose.ts";
import { FIGURE, figure } from "../../report/figure.ts";

/** Where an antenna with dipoles along x has each component's strongest response. */
const AZIMUTHS_DEG = { phi: 90, theta: 0 };
const ZENITH_DEG = 30;

function nearest(axisDeg: number[], wantedDeg: number): number {
  const { lower, upper, share } = bracket(axisDeg, wantedDeg);
  return axisDeg[share < 0.5 ? lower : upper];
}

/** One calibrated component in its plane, at every frequency and zenith angle. */
function planeOf(id: string, calibration: Calibration, part: Polarisation): Row[] {
  const { pattern } = calibration;
  const cells = cellsOf(calibration)[part];
  if (!cells) return [];
  const azimuthDeg = nearest(pattern.azimuthsDeg, AZIMUTHS_DEG[part]);
  return gridPoints(pattern)
    .filter(({ azimuth }) => pattern.azimuthsDeg[azimuth] === azimuthDeg)
    .map(({ frequency, zenith, at }) => {
      const [sizeM, sigmaM] = [magnitudeM(pattern[part], at), cells.uncertaintiesM[at / 2]];
      return {
        series: userText(id),
        frequency_mhz: pattern.frequenciesMhz[frequency],
        zenith_deg: pattern.zenithsDeg[zenith],
        azimuth_deg: azimuthDeg,
        vel_m: sizeM,
        low_m: Math.max(0, sizeM - sigmaM),
        high_m: sizeM + sigmaM,
      };
    });
}

/** Every antenna's calibrated pattern, against zenith angle and against frequency. */
export default defineStage({
  inputs: object({
    about: FIGURE.about,
    comb: combSchema,
    antennas: list(object({ id: STRING, calibration: calibrationSchema })),
  }),
  params: object({ figures: figuresParams }),
  result: FIGURE.result,
  run({ inputs: { about, comb, antennas }, params }) {
    const lineMhz = chooseLineMhz(comb.frequenciesMhz, params.figures.frequency_mhz);
    const zenithDeg = nearest(antennas[0].calibration.pattern.zenithsDeg, ZENITH_DEG);
    const unit = antennas.some(({ calibration }) => calibration.relative) ? "relative" : "m";
    const cuts = POLARISATIONS.flatMap((part) => {
      const rows = antennas.flatMap(({ id, calibration }) => planeOf(id, calibration, part));
      if (rows.length === 0) return [];
      const [title, plane] = [`${H[part]} (${unit})`, `Φ = ${rows[0].azimuth_deg}°`];
      return [
        {
          title,
          heading: `${plane}, ${lineMhz} MHz`,
          x: zenithAxis(),
          rows: rows.filter((row) => row.frequency_mhz === lineMhz),
        },
        {
          title,
          heading: `${plane}, Θ = ${zenithDeg}°`,
          x: axis("frequency_mhz", "Frequency (MHz)"),
          rows: rows.filter((row) => row.zenith_deg === zenithDeg),
        },
      ];
    });
    const { color, strokeDash } = series(
      antennas.map(({ id }) => userText(id)),
      "strokeDash",
      { columns: 6, symbolType: "stroke" },
    );
    const panels = cuts.map(({ title, heading, x }, i) =>
      panel(`${letter(i)} ${heading}`, [
        layer(
          letter(i),
          { type: "area", opacity: 0.35 / Math.sqrt(antennas.length) },
          { x, y: fromZero("low_m", title), y2: { field: "high_m" }, color },
        ),
        layer(letter(i), "line", { x, y: fromZero("vel_m", title), color, strokeDash }),
      ]),
    );
    const drawing = {
      caption:
        "Each antenna's calibrated pattern in its own frame, with its uncertainty as a band. What the antennas share of that uncertainty cancels between them.",
      data: Object.fromEntries(cuts.map(({ rows }, i) => [letter(i), rows])),
      chart: inPairs(panels, false),
    };
    return figure(
      "antenna-patterns",
      "Calibrated patterns",
      about,
      cuts.length > 0 ? drawing : "No component is calibrated.",
    );
  },
});
