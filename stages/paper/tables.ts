import { aboutSchema, type BinnedFlight, binnedSchema, combSchema } from "../../schemas/measurement.ts";
import { type Effects, effectsSchema, type PrintedTable, tablesParams, tablesSchema } from "../../schemas/paper.ts";
import { binsParams, globalUncertaintiesParams } from "../../schemas/params.ts";
import { binCentreDeg } from "../../src/analysis/paper/bin-centre.ts";
import { globalTerms, type Terms, totalRel } from "../../src/analysis/paper/budget.ts";
import { list, object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { latexTable } from "../../src/formats/latex.ts";
import { writeCsv } from "../../src/formats/write-csv.ts";
import { chooseFlights, chooseLineMhz } from "./choose.ts";
import { CORRECTION_GROUPS } from "./correction-groups.ts";

interface Made {
  table: PrintedTable;
  csv: string;
}

const percent = (rel: number | undefined): number | undefined => rel && 100 * rel;

function correctionsTable(flights: Effects[], where: string): Made {
  const names = Object.keys(CORRECTION_GROUPS);
  const signed = (rel?: number): string =>
    rel === undefined ? "" : `${rel < 0 ? "−" : "+"}${Math.abs(100 * rel).toFixed(1)}`;
  const cells = flights.flatMap(({ id, component, changesRel }) =>
    names.map((name) => ({ id, component, name, changeRel: changesRel[name] })),
  );
  return {
    table: {
      name: "table-1",
      caption: `Change of the raw VEL in % by each correction, alone and in groups, ${where}`,
      header: ["Correction", ...flights.map(({ id }) => id)],
      rows: names.map((name) => [name, ...flights.map(({ changesRel }) => signed(changesRel[name]))]),
      boldRows: [names.length - 1],
    },
    csv: writeCsv(cells, {
      flight: (cell) => cell.id,
      component: (cell) => cell.component,
      correction: (cell) => cell.name,
      change_percent: (cell) => percent(cell.changeRel),
    }),
  };
}

function budgetTable(flights: BinnedFlight[], lineMhz: number, zenithDeg: number, global: Terms, where: string): Made {
  const columns = flights.flatMap(({ id, bins }) => {
    const bin = bins.find((candidate) => candidate.frequencyMhz === lineMhz && candidate.zenithDeg === zenithDeg);
    if (!bin) return [];
    const systematic: Terms = {
      flight_dependent: bin.systematicRel,
      ...bin.systematicTermsRel,
      global: totalRel(global),
      ...global,
    };
    const statistical: Terms = {
      flight_dependent: totalRel(bin.expectedTermsRel),
      ...bin.expectedTermsRel,
      observed_scatter: bin.statisticalRel,
    };
    return { id, systematic, statistical };
  });
  const sources = columns.length > 0 ? [...Object.keys(columns[0].systematic), "observed_scatter"] : [];
  const shown = (rel?: number): string => (rel === undefined ? "" : rel < 0.0005 ? "<0.1" : (100 * rel).toFixed(1));
  const cells = columns.flatMap((column) => sources.map((source) => ({ ...column, source })));
  return {
    table: {
      name: "table-2",
      caption: `Uncertainty of one flight's VEL in %, systematic and in brackets statistical as expected, ${where}`,
      header: ["Source", ...columns.map(({ id }) => id)],
      rows: sources.map((source) => [
        source.replaceAll("_", " "),
        ...columns.map(({ systematic, statistical }) =>
          `${shown(systematic[source])} ${source in statistical ? `(${shown(statistical[source])})` : ""}`.trim(),
        ),
      ]),
      boldRows: ["flight_dependent", "global"].map((source) => sources.indexOf(source)),
    },
    csv: writeCsv(cells, {
      flight: (cell) => cell.id,
      source: (cell) => cell.source,
      systematic_percent: (cell) => percent(cell.systematic[cell.source]),
      statistical_percent: (cell) => percent(cell.statistical[cell.source]),
    }),
  };
}

/** Tables 1 and 2, as CSV and LaTeX. */
export default defineStage({
  inputs: object({ effects: list(effectsSchema), flights: list(binnedSchema), comb: combSchema, about: aboutSchema }),
  params: object({ tables: tablesParams, bins: binsParams, global_uncertainties: globalUncertaintiesParams }),
  result: tablesSchema,
  run({ inputs, params, warn }) {
    const lineMhz = chooseLineMhz(inputs.comb.frequenciesMhz, params.tables.frequency_mhz);
    const zenithDeg = binCentreDeg(params.tables.zenith_deg, params.bins.zenith_deg);
    const where = `at ${lineMhz} MHz and ${zenithDeg}°.${inputs.about.synthetic ? " Synthetic data." : ""}`;
    const flights = chooseFlights(inputs.flights, params.tables.flights, "tables");
    for (const { id } of flights.filter(({ bins }) => !bins.some((bin) => bin.zenithDeg === zenithDeg))) {
      warn({
        key: "params.tables.zenith_deg",
        message: `flight "${id}" has no sample at ${zenithDeg}°, so the tables lack it.`,
        remedy: "Choose another angle or flight.",
      });
    }
    const made = [
      correctionsTable(chooseFlights(inputs.effects, params.tables.flights, "tables"), where),
      budgetTable(flights, lineMhz, zenithDeg, globalTerms(params.global_uncertainties), where),
    ];
    const files = made.flatMap(({ table, csv }) => [
      [`tables/${table.name}.csv`, csv],
      [`tables/${table.name}.tex`, latexTable(table)],
    ]);
    return { value: { tables: made.map(({ table }) => table) }, files: Object.fromEntries(files) };
  },
});
