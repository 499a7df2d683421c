import { magneticFieldSchema } from "../../schemas/campaign.ts";
import { combinedSchema } from "../../schemas/measurement.ts";
import { type Bands, bandsSchema, drawsSchema, monteCarloParams } from "../../schemas/monte-carlo.ts";
import { skyMapParams, zenithLimitsParams } from "../../schemas/params.ts";
import { skyMapSchema } from "../../schemas/pattern.ts";
import { drawnBins } from "../../src/analysis/monte-carlo/draw.ts";
import { skyHalfWidths } from "../../src/analysis/monte-carlo/sky.ts";
import { bandsOf, columnOf, correlations, halfWidth, sharesOf } from "../../src/analysis/monte-carlo/summarise.ts";
import { onPaperBudget, skySpread } from "../../src/analysis/paper/summaries.ts";
import { InputError } from "../../src/common/input.ts";
import { list, object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { formatPercent, SYMBOLS } from "../../src/formats/headline.ts";
import { bandsCsv, correlationCsv, sharesCsv, skyBandsCsv } from "../../src/formats/monte-carlo-csv.ts";
import { median } from "../../src/numerics/statistics.ts";
import { magneticDirection } from "../../src/physics/frames.ts";

const MIN_DRAWS = 100;
/** The correlation table grows as the square of this. */
const MAX_CORRELATED = 500;

/** The draws as bands, correlations and shares, beside the paper's quadrature sum. */
export default defineStage({
  inputs: object({
    shares: list(drawsSchema),
    measured: combinedSchema,
    sky: skyMapSchema,
    magnetic_field: magneticFieldSchema,
  }),
  params: object({ monte_carlo: monteCarloParams, summaries: zenithLimitsParams, sky_map: skyMapParams }),
  result: bandsSchema,
  run({ inputs, params }) {
    const draws = inputs.shares.toSorted((a, b) => a.first - b.first).flatMap((share) => share.draws);
    const { analyzer } = params.monte_carlo;
    const value: Bands = { bands: [], comparisons: [], shares: [], analyzer, draws: draws.length };
    if (draws.length === 0) return { value };
    if (draws.length < MIN_DRAWS) {
      throw new InputError({
        key: "params.monte_carlo.draws",
        message: `${draws.length} draws are too few for a band.`,
        remedy: `Use at least ${MIN_DRAWS}, or 0 for none.`,
      });
    }
    const bins = drawnBins(inputs.measured.bins);
    const both = [draws.map((draw) => draw.all), draws.map((draw) => draw.otherAnalyzer)];
    const maxDeg = { phi: params.summaries.phi_max_zenith_deg, theta: params.summaries.theta_max_zenith_deg };
    const summarised = [...bins.keys()].filter((i) => bins[i].zenithDeg < maxDeg[bins[i].component]);
    value.bands = bandsOf(bins, draws);
    for (const component of ["phi", "theta"] as const) {
      const own = summarised.filter((i) => bins[i].component === component);
      if (own.length === 0) continue;
      const [monteCarloRel, otherAnalyzerRel] = both.map((rows) =>
        median(own.map((i) => halfWidth(columnOf(rows, i)))),
      );
      value.comparisons.push({
        name: SYMBOLS[component],
        monteCarloRel,
        otherAnalyzerRel,
        quadratureRel: median(own.map((i) => bins[i].uncertaintyRel)),
      });
      value.shares.push(...sharesOf(draws, own).map((share) => ({ ...share, component })));
    }
    const correlated = summarised.filter((_, i) => i % Math.ceil(summarised.length / MAX_CORRELATED) === 0);
    const files: Record<string, string> = {
      "results/monte-carlo-vel.csv": bandsCsv(value.bands),
      "results/monte-carlo-shares.csv": sharesCsv(value.shares),
      "results/monte-carlo-correlation.csv": correlationCsv(
        correlated.map((i) => bins[i]),
        correlations(draws, correlated),
      ),
    };

    const points = onPaperBudget(inputs.sky.points);
    const quadrature = skySpread(points, params.sky_map.summary_max_zenith_deg);
    if (quadrature) {
      const magnetic = magneticDirection(inputs.magnetic_field.declination_deg, inputs.magnetic_field.inclination_deg);
      const widths = both.map((rows) => skyHalfWidths(points, bins, rows, maxDeg, magnetic));
      const [monteCarloRel, otherAnalyzerRel] = widths.map(
        (rels) =>
          skySpread(
            points.map((point, i) => ({ ...point, totalRel: rels[i] })),
            params.sky_map.summary_max_zenith_deg,
          )?.median ?? 0,
      );
      value.comparisons.push({ name: "√fluence", monteCarloRel, otherAnalyzerRel, quadratureRel: quadrature.median });
      files["results/monte-carlo-fluence.csv"] = skyBandsCsv(points, widths[0]);
    }
    const other = analyzer === "per-flight" ? "per campaign" : "per flight";
    const headlines = value.comparisons.map(({ name, monteCarloRel, otherAnalyzerRel, quadratureRel }) => ({
      label: `Monte Carlo ${name}`,
      text: `${formatPercent(monteCarloRel)} (quadrature ${formatPercent(quadratureRel)}; analyzer drawn ${other} ${formatPercent(otherAnalyzerRel)})`,
    }));
    return { value, files, headlines };
  },
});
