import type { Bands } from "../../../schemas/monte-carlo.ts";
import { SYMBOLS } from "../../formats/headline.ts";
import { percent } from "../histogram.ts";
import { type Html, html, table, withSubscripts } from "./html.ts";

export function monteCarloPart({ draws, analyzer, comparisons, shares }: Bands): Html {
  const other = analyzer === "per-flight" ? "per-campaign" : "per-flight";
  const rows = comparisons.map(({ name, quadratureRel, monteCarloRel, otherAnalyzerRel }) => [
    withSubscripts(name),
    ...[quadratureRel, monteCarloRel, otherAnalyzerRel].map(percent),
  ]);
  const parts = [...new Set(shares.map(({ component }) => component))];
  const sources = [...new Set(shares.map(({ source }) => source))].map((source) => [
    source.replaceAll("_", " "),
    ...parts.map((part) => percent(shares.find((row) => row.source === source && row.component === part)?.share ?? 0)),
  ]);
  return html`<h3>Monte Carlo uncertainty</h3><p class="small">Median half-width of the 68 % band in %, from ${draws} draws.</p>
${table(["Quantity", "Paper's quadrature sum", `Analyzer ${analyzer}`, `Analyzer ${other}`], rows)}
${table(["Share of the variance (%)", ...parts.map((part) => withSubscripts(SYMBOLS[part]))], sources)}`;
}
