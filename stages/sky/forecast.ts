import { aboutSchema } from "../../schemas/measurement.ts";
import { figureSchema } from "../../schemas/paper.ts";
import { globalUncertaintiesParams } from "../../schemas/params.ts";
import { indices } from "../../src/analysis/flights/readings.ts";
import { calibrationsRel } from "../../src/analysis/maps/budget.ts";
import { SkyCells } from "../../src/analysis/maps/cells.ts";
import { type Forecast, forecastSky } from "../../src/analysis/sky/forecast.ts";
import { LineFails } from "../../src/analysis/sky/line.ts";
import { InputError } from "../../src/common/input.ts";
import { object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { across, down, letter } from "../../src/figures/charts.ts";
import { percent } from "../../src/figures/histogram.ts";
import { polarPanel } from "../../src/figures/polar.ts";
import { H } from "../../src/figures/symbols.ts";
import { SYMBOLS } from "../../src/formats/headline.ts";
import { writeCsv } from "../../src/formats/write-csv.ts";
import { sphericalBasis } from "../../src/numerics/angles.ts";
import { sortedUnique } from "../../src/numerics/interpolate.ts";
import { extent, mean, median } from "../../src/numerics/statistics.ts";
import { figure } from "../report/figure.ts";
import { powersAt, usableOf } from "./flights.ts";
import { settingAt, taskInputs, taskParams } from "./task.ts";
import { causeOf } from "./words.ts";

const PARTS = ["theta", "phi"] as const;
const [CELL_DEG, MAX_DEG, SUMMARY_DEG] = [7.5, 82, 70];
/** In a null, an uncertainty is judged against this share of the peak. */
const FLOOR_REL = 0.25;

const sky = new SkyCells(CELL_DEG);
const CELLS = indices(sky.at(MAX_DEG, 0)).map((number) => sky.cell(number));

interface Entry {
  part: (typeof PARTS)[number];
  frequencyMhz: number;
  cell: (typeof CELLS)[number];
  sigmaRel: number;
  flown: boolean;
}

function entriesOf({ frequencyMhz, modelM, sigmasM, flown }: Forecast): Entry[] {
  const totalsM = CELLS.map((_, i) => Math.hypot(modelM[i], modelM[CELLS.length + i]));
  const floorM = FLOOR_REL * extent(totalsM)[1];
  return PARTS.flatMap((part, half) =>
    CELLS.map((cell, i) => {
      const at = half * CELLS.length + i;
      return { part, frequencyMhz, cell, sigmaRel: sigmasM[at] / Math.max(totalsM[i], floorM), flown: flown[at] === 1 };
    }),
  );
}

/** The uncertainty that these flights' paths would leave under `method: sky`, on the first, middle and last line. */
export default defineStage({
  inputs: object({ ...taskInputs.required, about: aboutSchema }, taskInputs.optional),
  params: object({ ...taskParams.properties, global_uncertainties: globalUncertaintiesParams }),
  result: figureSchema,
  programs: ["nec2c"],
  async run(context) {
    const { inputs, params } = context;
    const last = inputs.comb.frequenciesMhz.length - 1;
    const settings = sortedUnique([0, last >> 1, last]).map((line) => ({
      ...settingAt(context, line),
      backgroundM2: powersAt(usableOf(inputs.flights), line).background,
    }));
    const forecasts = await forecastSky(
      settings,
      CELLS.map(({ zenithDeg, azimuthDeg }) => sphericalBasis(zenithDeg, azimuthDeg)),
    ).catch((error: unknown) => {
      if (!(error instanceof LineFails)) throw error;
      const [cause, remedy] = causeOf(error.failure);
      throw new InputError({
        message: `the survey is written, but would give only maps and no pattern, because ${cause}.`,
        remedy,
      });
    });
    const entries = forecasts.flatMap(entriesOf);
    const parts = PARTS.map((part) => {
      const own = entries.filter((entry) => entry.part === part && entry.cell.zenithDeg <= SUMMARY_DEG);
      const sigmasRel = own.map(({ sigmaRel }) => sigmaRel);
      return {
        component: part,
        uncertainty_rel: median(sigmasRel),
        worst_rel: extent(sigmasRel)[1],
        measured_rel: mean(own.map(({ flown }) => Number(flown))),
      };
    });
    const floor_rel = calibrationsRel(params.uncertainties, params.global_uncertainties);
    const scale = {
      scheme: "oranges",
      domain: [0, Math.ceil(100 * Math.max(...parts.map(({ worst_rel }) => worst_rel)))],
      clamp: true,
    };
    const rows = PARTS.map((part, row) =>
      forecasts.map(({ frequencyMhz }, column) => {
        const cells = entries
          .filter((entry) => entry.part === part && entry.frequencyMhz === frequencyMhz)
          .map(({ cell, sigmaRel }) => ({
            edgesDeg: cell.edgesDeg,
            row: { zenith_deg: cell.zenithDeg, azimuth_deg: cell.azimuthDeg, uncertainty_percent: 100 * sigmaRel },
          }));
        const name = letter(row * forecasts.length + column);
        const style = {
          field: "uncertainty_percent",
          legend: "Uncertainty (% of |H|)",
          scale,
          maxDeg: 90,
          radiusPt: 80,
        };
        return polarPanel(cells, {
          ...style,
          name,
          heading: `${name} ${H[part]}, ${frequencyMhz} MHz`,
          bearingDeg: inputs.bearing_deg,
        });
      }),
    );
    const { value, files } = await figure("forecast", "The uncertainty to expect", inputs.about, {
      caption: "Without the calibrations' uncertainty, which all directions share.",
      data: Object.assign({}, ...rows.flat().map(({ data }) => data)),
      chart: down(
        rows.map((panels) =>
          across(
            panels.map(({ chart }) => chart),
            false,
          ),
        ),
        false,
      ),
    });
    const table = writeCsv(entries, {
      component: ({ part }) => part,
      frequency_mhz: ({ frequencyMhz }) => frequencyMhz,
      zenith_deg: ({ cell }) => cell.zenithDeg,
      azimuth_deg: ({ cell }) => cell.azimuthDeg,
      uncertainty_rel: ({ sigmaRel }) => sigmaRel,
      measured: ({ flown }) => flown,
    });
    const headlines = [
      ...parts.map(({ component, uncertainty_rel, worst_rel, measured_rel }) => ({
        label: SYMBOLS[component],
        text: `${percent(uncertainty_rel)} % of |H| in the median to ${SUMMARY_DEG}°, at worst ${percent(worst_rel)} %; measured over ${(100 * measured_rel).toFixed(0)} % of that sky`,
      })),
      { label: "Calibrations", text: `${percent(floor_rel)} % come on top, in all directions alike` },
    ];
    return {
      value,
      headlines,
      files: {
        ...files,
        "results/forecast.csv": table,
        "results/forecast.json": `${JSON.stringify({ floor_rel, parts })}\n`,
      },
    };
  },
});
