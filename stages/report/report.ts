import { checksSchema } from "../../schemas/checks.ts";
import { fitSchema } from "../../schemas/fit.ts";
import { idSchema } from "../../schemas/id.ts";
import { mapsSchema } from "../../schemas/maps.ts";
import { aboutSchema, binnedSchema } from "../../schemas/measurement.ts";
import { bandsSchema } from "../../schemas/monte-carlo.ts";
import { type Figure, figureSchema, summarySchema, tablesSchema } from "../../schemas/paper.ts";
import { calibrationSchema, simulationSchema } from "../../schemas/pattern.ts";
import { scansSchema } from "../../schemas/scans.ts";
import { scopeSchema } from "../../schemas/scope.ts";
import { opticalSchema } from "../../schemas/tracks.ts";
import { provenanceSchema } from "../../src/common/provenance.ts";
import { list, NUMBER, object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { compareText } from "../../src/common/text.ts";
import { reportPage } from "../../src/figures/report/page.ts";

const named = object(
  { about: aboutSchema, provenance: provenanceSchema },
  {
    /** The id of one among several. */
    antenna: idSchema,
    scope: scopeSchema,
    maps: mapsSchema,
    summary: summarySchema,
    tables: tablesSchema,
    scans: scansSchema,
    flights: list(binnedSchema),
    opticals: list(opticalSchema),
    calibration: calibrationSchema,
    simulated: simulationSchema,
    fit: fitSchema,
    monte_carlo: bandsSchema,
    checks: checksSchema,
  },
);

/** report.html. Every further input is a figure, named after its stage. The value is the number of figures. */
export default defineStage({
  inputs: { ...named, additionalProperties: figureSchema },
  params: object({}),
  result: NUMBER,
  run({ inputs }) {
    // The paper's numbered figures lead only where its method was used.
    const rank = ({ name }: Figure): number => Number(/\d$/.test(name) !== Boolean(inputs.summary));
    const figures = Object.entries(inputs as Record<string, Figure>)
      .flatMap(([task, figure]) => (task in named.properties ? [] : { ...figure, task }))
      .filter(({ svg, missing, tables }) => svg || missing || tables)
      .sort((a, b) => rank(a) - rank(b) || compareText(a.name, b.name));
    const page = reportPage({
      about: {
        ...inputs.about,
        title: inputs.about.title + (inputs.antenna === undefined ? "" : `: antenna ${inputs.antenna}`),
      },
      scope: inputs.scope,
      maps: inputs.maps,
      results: inputs.summary?.results ?? [],
      figures,
      tables: inputs.tables?.tables ?? [],
      scans: inputs.scans?.changes ?? [],
      flights: inputs.flights ?? [],
      opticals: inputs.opticals ?? [],
      calibration: inputs.calibration,
      backend: inputs.simulated?.backend,
      fit: inputs.fit?.outcome,
      monteCarlo: inputs.monte_carlo,
      findings: inputs.checks?.findings,
      provenance: inputs.provenance,
    });
    const missing = figures.filter((figure) => figure.missing).map(({ label }) => label);
    return {
      value: figures.length,
      files: { "report.html": page },
      headlines: missing.length > 0 ? [{ label: "Left out", text: `${missing.join(", ")} (the report says why)` }] : [],
    };
  },
});
