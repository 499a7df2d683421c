import type { Finding } from "../../../schemas/checks.ts";
import type { FitOutcome } from "../../../schemas/fit.ts";
import type { MeasuredMaps } from "../../../schemas/maps.ts";
import type { BinnedFlight } from "../../../schemas/measurement.ts";
import type { Bands } from "../../../schemas/monte-carlo.ts";
import type { Figure, PrintedTable, Result } from "../../../schemas/paper.ts";
import type { Calibration } from "../../../schemas/pattern.ts";
import type { ScanChange } from "../../../schemas/scans.ts";
import type { Lack, Scope } from "../../../schemas/scope.ts";
import type { OpticalTrack } from "../../../schemas/tracks.ts";
import type { TaskProvenance } from "../../common/provenance.ts";
import { SYMBOLS } from "../../formats/headline.ts";
import { fixed } from "../histogram.ts";
import { explorer } from "./explorer.ts";
import { fitPart } from "./fit.ts";
import { flightTables, warningList } from "./flights.ts";
import { type Content, type Html, html, table, withSubscripts } from "./html.ts";
import { mapExplorer } from "./map-explorer.ts";
import { monteCarloPart } from "./monte-carlo.ts";
import { captioned, figureBlock, pageOf, type Section } from "./shell.ts";

export interface ReportContent {
  about: { title: string; synthetic: boolean };
  scope?: Scope;
  maps?: MeasuredMaps;
  /** Of the paper's method, each beside Auger's. */
  results: Result[];
  /** Each with the id of the task that drew it. */
  figures: (Figure & { task: string })[];
  tables: PrintedTable[];
  scans: ScanChange[];
  flights: BinnedFlight[];
  opticals: OpticalTrack[];
  calibration?: Calibration;
  backend?: string;
  fit?: FitOutcome;
  monteCarlo?: Bands;
  findings?: Finding[];
  provenance: TaskProvenance[];
}

function scanTable(scans: ScanChange[]): Html {
  const rows = scans.map(({ scan, value, component, meanRel, scatterRel, largestRel }) => [
    scan,
    value,
    withSubscripts(SYMBOLS[component]),
    ...[meanRel, scatterRel, largestRel].map((rel) => fixed(100 * rel, 1)),
  ]);
  return html`<h3>Simulation scans</h3><p class="small">Change of the simulated set-up in %, over all comb lines and zenith angles.</p>
${table(["Scan", "Value", "Component", "Mean", "Scatter", "Largest"], rows)}`;
}

function scopePart({ leftOut, assumed }: Scope): Content {
  const rows = (lacks: Lack[]): string[][] => lacks.map(({ lack, needs }) => [lack, needs]);
  return [
    leftOut.length > 0 &&
      html`<h3 id="left-out">Left out</h3>${table(["Result", "Input that would bring it"], rows(leftOut))}`,
    assumed.length > 0 && html`<h3>Assumed</h3>${table(["Assumption", "Input that would replace it"], rows(assumed))}`,
  ];
}

function paperResults({ about, results, backend }: ReportContent): Html {
  const rows = results.map(({ name, ours, published }) => [
    withSubscripts(name),
    html`<strong>${ours}</strong>`,
    published,
  ]);
  return html`${table(["The paper's method", about.synthetic ? "This campaign (synthetic)" : "This campaign", "Published by Auger"], rows)}
<p class="small">Medians with their central 68 %. The published values are for the Pierre Auger Observatory's LPDA and for one of its showers,
from JINST 12 (2017) T10005.${backend && ` The antenna was simulated with: ${backend}.`}</p>`;
}

function resultsPart(content: ReportContent): Content {
  const { figures, results, scope, provenance, fit, calibration, monteCarlo } = content;
  const facts = figures
    .flatMap((figure) => figure.facts ?? [])
    .map(({ label, text }) => [withSubscripts(label), withSubscripts(text)]);
  return [
    facts.length > 0 && table(["This campaign measured", ""], facts),
    content.maps && mapExplorer(content.maps),
    results.length > 0 && paperResults(content),
    scope && scopePart(scope),
    html`<h3>Warnings</h3>${warningList(provenance)}`,
    fit && calibration && fitPart(fit, calibration),
    monteCarlo && monteCarlo.draws > 0 && monteCarloPart(monteCarlo),
  ];
}

export function reportPage(content: ReportContent): string {
  const { about, figures, tables, scans, flights, opticals, calibration, findings, provenance } = content;
  const all: Section[] = [
    ["results", "Results", resultsPart(content)],
    ["figures", "Figures", figures.length > 0 && figures.map((figure) => figureBlock(figure, provenance))],
    [
      "tables",
      "Tables",
      tables.length + scans.length > 0 && [
        tables.map((printed) => html`<h3>${printed.name.replace("table-", "Table ")}</h3>${captioned(printed)}`),
        scans.length > 0 && scanTable(scans),
      ],
    ],
    ["flights", "Flights", flights.length > 0 && flightTables(flights, opticals, findings, provenance)],
    ["pattern", "Pattern explorer", calibration && explorer(calibration)],
  ];
  return pageOf(about, all);
}
