import type { FitOutcome } from "../../../schemas/fit.ts";
import type { Calibration } from "../../../schemas/pattern.ts";
import { ratioSpread } from "../../analysis/paper/ratio.ts";
import { describeValue } from "../../formats/fit-files.ts";
import { formatSpread, SYMBOLS } from "../../formats/headline.ts";
import { fixed, percent } from "../histogram.ts";
import { type Html, html, table, withSubscripts } from "./html.ts";

export function fitPart(
  { values, correlations, offsets, faults, startScatterRel, scatterRel, outliers, readings }: FitOutcome,
  { ratios, paperRatios = [] }: Calibration,
): Html {
  const rows = values.map((value, i) => [
    value.name,
    value.start,
    describeValue(value),
    ...(correlations[i] ?? []).map((correlation) => fixed(correlation, 2)),
  ]);
  const methods = (["phi", "theta"] as const).flatMap((part) => {
    const both = [paperRatios, ratios].map((all) => all.filter(({ component, limit }) => component === part && !limit));
    return both.some((own) => own.length === 0)
      ? []
      : [[withSubscripts(SYMBOLS[part]), ...both.map((own) => formatSpread(ratioSpread(own), 1, 3))]];
  });
  return html`<h3>The fitted model</h3>${faults.map((fault) => html`<p class="notice">Take care: ${fault}.</p>`)}
<p>The pattern, the ratio and all that follows use <code>method: fitted</code>. The readings scatter by ${percent(scatterRel)} % about the fitted model,
and by ${percent(startScatterRel)} % about the unfitted one. ${outliers} of ${readings} are outliers.</p>
${table(["Parameter", "Start", "Fitted", ...(correlations.length > 0 ? values.map(({ name }) => `Correlation with ${name}`) : [])], rows)}
${table(
  ["Track moved (m)", "Along its plane", "Up"],
  offsets.map(({ flight, alongM, upM }) => [flight, fixed(alongM, 2), fixed(upM, 2)]),
)}
${table(["Ratio that is left", "Paper's method", "Fitted method"], methods)}`;
}
