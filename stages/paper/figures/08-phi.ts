import { type BinnedFlight, binnedSchema, combinedSchema, combSchema } from "../../../schemas/measurement.ts";
import { figuresParams } from "../../../schemas/paper.ts";
import { calibrationSchema } from "../../../schemas/pattern.ts";
import { list, object } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import {
  across,
  type Drawing,
  down,
  layer,
  letter,
  panel,
  type Row,
  type Spec,
  series,
  zenithAxis,
} from "../../../src/figures/charts.ts";
import { H, userText } from "../../../src/figures/symbols.ts";
import { combinedLayers, velAxis } from "../../../src/figures/vel-panels.ts";
import { FIGURE, figure, NEEDS } from "../../report/figure.ts";
import { chooseLinesMhz } from "../choose.ts";

function flightRows(flights: BinnedFlight[], lineMhz: number): Row[] {
  return flights.flatMap(({ id, bins }) =>
    bins
      .filter((bin) => bin.frequencyMhz === lineMhz)
      .map(({ zenithDeg, velM, statisticalRel, systematicRel }) => ({
        series: userText(id),
        zenith_deg: zenithDeg,
        vel_m: velM,
        statistical_low_m: Math.max(0, velM * (1 - statisticalRel)),
        statistical_high_m: velM * (1 + statisticalRel),
        systematic_low_m: Math.max(0, velM * (1 - systematicRel)),
        systematic_high_m: velM * (1 + systematicRel),
      })),
  );
}

export default defineStage({
  inputs: object(
    {
      about: FIGURE.about,
      flights: list(binnedSchema),
      measured: combinedSchema,
      comb: combSchema,
    },
    { calibration: calibrationSchema },
  ),
  params: object({ figures: figuresParams }),
  result: FIGURE.result,
  run({ inputs, params }) {
    const title = "The horizontal VEL";
    const flights = inputs.flights.filter(({ component }) => component === "phi");
    if (flights.length === 0) return figure(8, title, inputs.about, NEEDS.phi);
    const data: Drawing["data"] = {};
    const common = {
      x: zenithAxis(),
      ...series(
        flights.map(({ id }) => userText(id)),
        undefined,
        { columns: 3 },
      ),
    };
    const rows = chooseLinesMhz(inputs.comb.frequenciesMhz, params.figures.panel_frequencies_mhz).map(
      (lineMhz, row) => {
        const name = `flights ${lineMhz} MHz`;
        const combined = combinedLayers("phi", inputs.measured.bins, inputs.calibration?.ratios ?? [], lineMhz, 90);
        Object.assign(data, { [name]: flightRows(flights, lineMhz) }, combined.data);
        const band = (kind: string, opacity: number): Spec =>
          layer(
            name,
            { type: "area", opacity },
            { ...common, y: { ...velAxis(H.phi, `${kind}_low_m`), stack: null }, y2: { field: `${kind}_high_m` } },
          );
        const single = [
          band("systematic", 0.1),
          band("statistical", 0.25),
          layer(name, { type: "line", strokeWidth: 1 }, { ...common, y: velAxis(H.phi) }),
        ];
        return [
          panel(`${letter(2 * row)} ${lineMhz} MHz`, single),
          panel(`${letter(2 * row + 1)} ${lineMhz} MHz`, combined.layers),
        ];
      },
    );
    return figure(8, title, inputs.about, {
      caption:
        `${H.phi} against zenith angle. Left: single flights, with their statistical (dark band) and flight-dependent systematic (light band) uncertainty. ` +
        "Right: their combination with its total uncertainty (points), and the simulated set-up (line). Pale points are only limits.",
      data,
      chart: across(
        [0, 1].map((column) =>
          down(
            rows.map((panels) => panels[column]),
            false,
          ),
        ),
      ),
    });
  },
});
