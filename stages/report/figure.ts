import { aboutSchema } from "../../schemas/measurement.ts";
import { type Figure, figureSchema } from "../../schemas/paper.ts";
import type { StageOutput } from "../../src/common/stage.ts";
import type { Drawing } from "../../src/figures/charts.ts";
import { render } from "../../src/figures/render.ts";
import { COLOURS } from "../../src/figures/theme.ts";
import { writeCsv } from "../../src/formats/write-csv.ts";

/** What every figure stage has in common. */
export const FIGURE = { about: aboutSchema, result: figureSchema } as const;

export const NEEDS = {
  phi: "H_φ was not measured above the background: it needs a phi flight.",
  theta: "H_θ was not measured above the background: it needs a theta-horizontal and a theta-vertical flight.",
};

function dataCsv(data: Drawing["data"]): string {
  const rows = Object.entries(data).flatMap(([dataset, own]) =>
    own.map((row): Drawing["data"][string][number] => ({ dataset, ...row })),
  );
  const names = [...new Set(rows.flatMap((row) => Object.keys(row).filter((name) => row[name] !== undefined)))];
  return writeCsv(rows, Object.fromEntries(names.map((name) => [name, (row: (typeof rows)[number]) => row[name]])));
}

/** Publishes a drawing as SVG, PDF, PNG and CSV. In place of a drawing, a text says why the figure is left out,
 * and nothing means that it was not asked for. */
export async function figure(
  number: number | string,
  title: string,
  about: { synthetic: boolean },
  drawing: Drawing | string | undefined,
): Promise<StageOutput<Figure>> {
  const heading = {
    name: `figure-${String(number).padStart(2, "0")}`,
    label: typeof number === "number" ? `Figure ${number}` : "Further figure",
    title,
  };
  if (typeof drawing !== "object") return { value: { ...heading, missing: drawing } };
  const mark = about.synthetic && { title: { text: "Synthetic data", frame: "bounds", color: COLOURS[1], offset: 7 } };
  // Vega marks the rows that it is given.
  const { svg, pdf, png } = await render(
    { datasets: structuredClone(drawing.data), vconcat: [drawing.chart], ...mark },
    title,
  );
  const path = `figures/${heading.name}`;
  return {
    value: { ...heading, svg, caption: drawing.caption },
    files: { [`${path}.svg`]: svg, [`${path}.pdf`]: pdf, [`${path}.png`]: png, [`${path}.csv`]: dataCsv(drawing.data) },
  };
}
