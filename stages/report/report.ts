import { checksSchema } from "../../schemas/checks.ts";
import { fitSchema } from "../../schemas/fit.ts";
import { aboutSchema, binnedSchema } from "../../schemas/measurement.ts";
import { bandsSchema } from "../../schemas/monte-carlo.ts";
import { type Figure, figureSchema, summarySchema, tablesSchema } from "../../schemas/paper.ts";
import { calibrationSchema, simulationSchema } from "../../schemas/pattern.ts";
import { scansSchema } from "../../schemas/scans.ts";
import { opticalSchema } from "../../schemas/tracks.ts";
import { provenanceSchema } from "../../src/common/provenance.ts";
import { list, NUMBER, object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { compareText } from "../../src/common/text.ts";
import { reportPage } from "../../src/figures/report/page.ts";

const NAMED = {
  about: aboutSchema,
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
  provenance: provenanceSchema,
};

/** report.html. Every further input is a figure, named after its stage. The value is the number of figures. */
export default defineStage({
  inputs: { ...object(NAMED), additionalProperties: figureSchema },
  params: object({}),
  result: NUMBER,
  run({ inputs }) {
    const {
      about,
      summary,
      tables,
      scans,
      flights,
      opticals,
      calibration,
      simulated,
      fit,
      monte_carlo,
      checks,
      provenance,
      ...rest
    } = inputs;
    const figures = Object.entries(rest as Record<string, Figure>)
      .map(([task, figure]) => ({ ...figure, task }))
      .filter(({ svg, missing }) => svg || missing)
      .sort((a, b) => compareText(a.name, b.name));
    const page = reportPage({
      about,
      results: summary.results,
      figures,
      tables: tables.tables,
      scans: scans.changes,
      flights,
      opticals,
      calibration,
      backend: simulated.backend,
      fit: fit.outcome,
      monteCarlo: monte_carlo,
      findings: checks.findings,
      provenance,
    });
    const missing = figures.filter((figure) => figure.missing).map(({ label }) => label);
    return {
      value: figures.length,
      files: { "report.html": page },
      headlines: missing.length > 0 ? [{ label: "Left out", text: `${missing.join(", ")} (the report says why)` }] : [],
    };
  },
});
