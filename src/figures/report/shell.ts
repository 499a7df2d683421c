// What every report page is made of: its frame, its sections and its figures.
import type { Figure, PrintedTable } from "../../../schemas/paper.ts";
import type { TaskProvenance } from "../../common/provenance.ts";
import { sizeOf } from "../svg-size.ts";
import { type Content, Html, html, table, withSubscripts } from "./html.ts";
import { origins } from "./origins.ts";
import { STYLE } from "./style.ts";

/** Figures are drawn in points, and would be small on a screen. */
const SCREEN_ZOOM = 1.25;

export const captioned = ({ caption, header, rows, boldRows }: PrintedTable): Html =>
  html`<p class="small">${caption}</p>${table(header, rows, boldRows)}`;

export function figureBlock(
  { name, label, title, svg, caption = "", missing, task, tables = [] }: Figure & { task: string },
  provenance: TaskProvenance[],
): Html {
  const heading = html`<h3 id="${name}">${/\d/.test(label) && `${label}. `}${title}</h3>`;
  const below = tables.map(captioned);
  if (!svg)
    return html`${heading}${missing && html`<p class="missing">Left out. ${withSubscripts(missing)}</p>`}${below}`;
  const [width, height] = sizeOf(svg).map((points) => Math.round(SCREEN_ZOOM * points));
  // As an image, so that the figures' ids cannot clash.
  return html`${heading}<figure><img alt="${title}" width="${width}" height="${height}" src="data:image/svg+xml;base64,${new Html(Buffer.from(svg).toString("base64"))}">
<figcaption>${withSubscripts(caption)}</figcaption></figure>${below}${origins(task, provenance)}`;
}

const SYNTHETIC = html`<p class="notice"><strong>These results come from synthetic data.</strong> Nothing was measured: they show what the
analysis does, and say nothing about a real antenna or about the published values.</p>`;

export type Section = [id: string, title: string, body: Content];

/** One file that needs nothing from outside. Sections without a body are left out. */
export function pageOf(about: { title: string; synthetic: boolean }, all: Section[]): string {
  const sections = all.filter(([, , body]) => body);
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,"><title>${about.title}${about.synthetic && " (synthetic)"}</title><style>${new Html(STYLE)}</style></head>
<body><h1>${about.title}</h1>${about.synthetic && SYNTHETIC}
<nav>${sections.map(([id, title]) => html`<a href="#${id}">${title}</a>`)}</nav>
${sections.map(([id, title, body]) => html`<section><h2 id="${id}">${title}</h2>\n${body}</section>\n`)}</body></html>
`.markup;
}
