import { figuresParams } from "../../../schemas/paper.ts";
import {
  BASES,
  type Calibration,
  calibrationSchema,
  type Pattern,
  type Polarisation,
  simulationSchema,
} from "../../../schemas/pattern.ts";
import { skyLinesSchema } from "../../../schemas/sky.ts";
import { list, NUMBER, object } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import { across, type Drawing, down, letter } from "../../../src/figures/charts.ts";
import { polarPanel } from "../../../src/figures/polar.ts";
import { H } from "../../../src/figures/symbols.ts";
import { DIVERGING, SEQUENTIAL } from "../../../src/figures/theme.ts";
import { extent, median } from "../../../src/numerics/statistics.ts";
import { magnitudeM, offsetOf, totalM } from "../../../src/physics/pattern.ts";
import { shownLine } from "../../maps/figures/shown.ts";
import { FIGURE, figure } from "../../report/figure.ts";
import { fitHeadlines, joined, whyNoPattern } from "../words.ts";

const MAX_ZENITH_DEG = 80;
/** A finer grid is thinned to these steps. */
const [ZENITH_STEP_DEG, AZIMUTH_STEP_DEG] = [5, 10];
/** A component below this share of the model's peak has no meaningful ratio. */
const WEAK_REL = 0.1;

interface Place {
  zenithDeg: number;
  azimuthDeg: number;
  edgesDeg: number[];
  at: number;
}

function placesOf(grid: Pattern, frequency: number): Place[] {
  const thinned = (axisDeg: number[], stepDeg: number): { kept: number[]; halfDeg: number } => {
    const every = Math.max(1, Math.round(stepDeg / axisDeg[1]));
    return { kept: [...axisDeg.keys()].filter((i) => i % every === 0), halfDeg: (every * axisDeg[1]) / 2 };
  };
  const [zeniths, azimuths] = [thinned(grid.zenithsDeg, ZENITH_STEP_DEG), thinned(grid.azimuthsDeg, AZIMUTH_STEP_DEG)];
  return zeniths.kept
    .filter((zenith) => grid.zenithsDeg[zenith] <= MAX_ZENITH_DEG)
    .flatMap((zenith) =>
      azimuths.kept.map((azimuth) => {
        const [zenithDeg, azimuthDeg] = [grid.zenithsDeg[zenith], grid.azimuthsDeg[azimuth]];
        const edgesDeg = [
          zenithDeg - zeniths.halfDeg,
          zenithDeg + zeniths.halfDeg,
          azimuthDeg - azimuths.halfDeg,
          azimuthDeg + azimuths.halfDeg,
        ];
        return { zenithDeg, azimuthDeg, edgesDeg, at: offsetOf(grid, frequency, zenith, azimuth) };
      }),
    );
}

interface Kind {
  heading: string;
  field: string;
  legend: string;
  scheme: string;
  valueAt(part: Polarisation, at: number): number | undefined;
}

function kindsOf({ pattern, cells, relative }: Calibration, model: Pattern, places: Place[]): Kind[] {
  const [peakM, modelPeakM] = [pattern, model].map((one) => extent(places.map(({ at }) => totalM(one, at)))[1]);
  const size = {
    legend: relative ? "Over the peak" : "|H| (m)",
    field: relative ? "over_peak" : "vel_m",
    scheme: SEQUENTIAL,
  };
  const sizeOf =
    (one: Pattern): Kind["valueAt"] =>
    (part, at) =>
      magnitudeM(one[part], at) / (relative ? modelPeakM : 1);
  const flown = (part: Polarisation, at: number): boolean => BASES[cells?.[part]?.bases[at / 2] ?? -1] === "measured";
  return [
    { ...size, heading: "model", valueAt: sizeOf(model) },
    { ...size, heading: "reconstructed", valueAt: sizeOf(pattern) },
    {
      heading: "over the model",
      field: "ratio",
      legend: "Ratio",
      scheme: DIVERGING,
      valueAt: (part, at) =>
        flown(part, at) && magnitudeM(model[part], at) > WEAK_REL * modelPeakM
          ? magnitudeM(pattern[part], at) / magnitudeM(model[part], at)
          : undefined,
    },
    {
      heading: "uncertainty",
      field: "uncertainty_percent",
      legend: "% of the peak",
      scheme: "oranges",
      valueAt: (part, at) => (100 * (cells?.[part]?.uncertaintiesM[at / 2] ?? 0)) / peakM,
    },
  ];
}

/** All panels of one quantity share a scale. That of the ratio is centred on its median. */
function domainOf(field: string, kinds: Kind[], places: Place[]): number[] {
  const values = kinds
    .filter((kind) => kind.field === field)
    .flatMap(({ valueAt }) =>
      places.flatMap(({ at }) => [valueAt("theta", at) ?? [], valueAt("phi", at) ?? []].flat()),
    );
  if (field !== "ratio") return [0, extent(values)[1]];
  const centre = values.length > 0 ? median(values) : 1;
  const reach =
    values.map((value) => Math.abs(value - centre)).sort((a, b) => b - a)[Math.floor(values.length / 50)] || 0.1;
  return [centre - reach, centre + reach];
}

function drawing(sky: Calibration, model: Pattern, frequencyMhz: number, bearingDeg?: number): Drawing {
  const places = placesOf(model, model.frequenciesMhz.indexOf(frequencyMhz));
  const kinds = kindsOf(sky, model, places);
  const rows = kinds.map(({ heading, field, legend, scheme, valueAt }, row) => {
    const scale = { scheme, domain: domainOf(field, kinds, places), clamp: true };
    return (["theta", "phi"] as const).map((part, column) => {
      const name = letter(2 * row + column);
      const cells = places.map(({ zenithDeg, azimuthDeg, edgesDeg, at }) => ({
        edgesDeg,
        row: { zenith_deg: zenithDeg, azimuth_deg: azimuthDeg, [field]: valueAt(part, at) },
      }));
      return polarPanel(cells, {
        name,
        heading: `${name} ${H[part]}, ${heading}`,
        field,
        legend,
        scale,
        maxDeg: MAX_ZENITH_DEG,
        bearingDeg,
        radiusPt: 80,
      });
    });
  });
  return {
    caption: `Both components at infinity and ${frequencyMhz} MHz, seen from above. The ratio is grey where the flights did not measure that component, and in the model's nulls. Its colours are centred on its median.`,
    data: Object.assign({}, ...rows.flat().map(({ data }) => data)),
    chart: down(
      rows.map((panels) =>
        across(
          panels.map(({ chart }) => chart),
          false,
        ),
      ),
    ),
  };
}

export default defineStage({
  inputs: object(
    { about: FIGURE.about, sky: calibrationSchema, tasks: list(skyLinesSchema), simulated: simulationSchema },
    { bearing_deg: NUMBER },
  ),
  params: object({ figures: figuresParams }),
  result: FIGURE.result,
  async run({ inputs: { about, sky, tasks, simulated, bearing_deg }, params }) {
    const fits = joined(tasks);
    const linesMhz = fits.lines.map((line) => line.frequencyMhz);
    const drawn =
      linesMhz.length === 0
        ? whyNoPattern(fits)
        : drawing(sky, simulated.pattern, linesMhz[shownLine(linesMhz, params.figures.frequency_mhz)], bearing_deg);
    const { value, files } = await figure("sky", `The whole sky${sky.relative ? " (relative)" : ""}`, about, drawn);
    return { value: { ...value, facts: fitHeadlines(fits) }, files };
  },
});
