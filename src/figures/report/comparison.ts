// The page that compares a campaign's antennas, and leads to each one's own report.
import type { Figure, Result } from "../../../schemas/paper.ts";
import type { TaskProvenance } from "../../common/provenance.ts";
import { compareText } from "../../common/text.ts";
import { tidy } from "../../numerics/interpolate.ts";
import { warningList } from "./flights.ts";
import { type Content, type Html, html, table, withSubscripts } from "./html.ts";
import { figureBlock, pageOf } from "./shell.ts";

interface ComparedAntenna {
  id: string;
  hasReport: boolean;
  bearingDeg?: number;
  footM: number[];
  /** Of the air-shower station, from 1. */
  channel?: number;
  results: Result[];
}

export interface Comparison {
  about: { title: string; synthetic: boolean };
  antennas: ComparedAntenna[];
  /** Each with the id of the task that drew it. */
  figures: (Figure & { task: string })[];
  provenance: TaskProvenance[];
}

function antennaTable(antennas: ComparedAntenna[]): Html {
  const hasStation = antennas.some(({ channel }) => channel);
  const rows = antennas.map(({ id, hasReport, bearingDeg, footM, channel }) => [
    hasReport ? html`<a href="antennas/${encodeURIComponent(id)}/report.html">${id}</a>` : id,
    bearingDeg === undefined ? "not given" : tidy(bearingDeg),
    ...footM.map(tidy),
    ...(hasStation ? [channel ?? ""] : []),
  ]);
  const header = [
    "Antenna",
    "Bearing (°)",
    "East (m)",
    "North (m)",
    "Up (m)",
    ...(hasStation ? ["Station's channel"] : []),
  ];
  return html`<p>Each antenna's name leads to its own report. Its files are in <code>antennas/</code>, under that name.</p>${table(header, rows)}`;
}

function resultTable(all: ComparedAntenna[]): Content {
  const antennas = all.filter(({ results }) => results.length > 0);
  const names = [...new Set(antennas.flatMap(({ results }) => results.map(({ name }) => name)))];
  const rows = names.map((name) => [
    withSubscripts(name),
    ...antennas.map(({ results }) => results.find((result) => result.name === name)?.ours ?? ""),
  ]);
  return rows.length > 0 && table(["The paper's method", ...antennas.map(({ id }) => id)], rows);
}

export function comparisonPage({ about, antennas, figures, provenance }: Comparison): string {
  const blocks = figures
    .toSorted((a, b) => compareText(a.title, b.title))
    .map((figure) => figureBlock(figure, provenance));
  return pageOf(about, [
    ["antennas", "Antennas", [antennaTable(antennas), resultTable(antennas)]],
    ["figures", "Comparison", blocks.length > 0 && blocks],
    ["warnings", "Warnings", warningList(provenance)],
  ]);
}
