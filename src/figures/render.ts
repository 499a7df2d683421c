import { fileURLToPath } from "node:url";
import fontUrl from "dejavu-fonts-ttf/ttf/DejaVuSans.ttf";
import type { TopLevelSpec } from "vega-lite";
import { Drawer } from "./pdf/draw.ts";
import { sizeOf } from "./svg-size.ts";
import { SUBSCRIPT } from "./symbols.ts";
import { CONFIG, FONT, PNG_ZOOM } from "./theme.ts";

const SUBSCRIPT_SIZE = 0.75;
const SUBSCRIPT_DROP = 2.5;

export interface Rendered {
  svg: string;
  pdf: Uint8Array;
  png: Uint8Array;
}

type TextMetrics = { width(item: { fontSize?: number }, text: unknown): number };

/** Kept between figures, as its tables are slow to parse. Its glyphs are not: they remember the text that they stood for. */
let parsedFont: object | undefined;

function setSubscripts(svg: string): string {
  return svg.replace(
    /(<text [^>]*font-size="([\d.]+)px"[^>]*>)([^<]*\uE000[^<]*)</g,
    (_, tag: string, size: string, text: string) => {
      const spans = text.split(SUBSCRIPT).map((part, i) => {
        if (i === 0 || part === "") return part;
        return i % 2 === 1
          ? `<tspan dy="${SUBSCRIPT_DROP}" font-size="${SUBSCRIPT_SIZE * Number(size)}px">${part}</tspan>`
          : `<tspan dy="${-SUBSCRIPT_DROP}">${part}</tspan>`;
      });
      return `${tag}${spans.join("")}<`;
    },
  );
}

/** The same bytes on any machine: the font is our own, and nothing holds a date. */
export async function render(chart: object, title: string): Promise<Rendered> {
  // Loaded late, so that planning a build and leaving a figure out cost nothing.
  const [vega, { compile }, { renderAsync }, { default: PDFDocument }] = await Promise.all([
    import("vega"),
    import("vega-lite"),
    import("@resvg/resvg-js"),
    import("pdfkit"),
  ]);
  const font = fileURLToPath(fontUrl);
  const pdf = new PDFDocument({
    autoFirstPage: false,
    font: parsedFont ? (Object.assign(parsedFont, { _glyphs: {} }) as never) : font,
    info: { Title: title, Creator: "octocal", CreationDate: new Date(0) },
  });
  parsedFont ??= (pdf as unknown as { _font: { font: object } })._font.font;
  // Without a canvas Vega only guesses the width of text, so the PDF's font measures it.
  (vega as unknown as { textMetrics: TextMetrics }).textMetrics.width = ({ fontSize = 11 }, text) =>
    String(text ?? "")
      .split(SUBSCRIPT)
      .reduce(
        (width, part, i) => width + pdf.fontSize(fontSize * (i % 2 === 1 ? SUBSCRIPT_SIZE : 1)).widthOfString(part),
        0,
      );
  (vega as unknown as { resetSVGDefIds(): void }).resetSVGDefIds();

  const { spec } = compile(chart as TopLevelSpec, { config: { ...CONFIG, aria: false } });
  // Vega would only log an error, and draw on.
  const logger = vega.logger(vega.Error, undefined, (_method, _level, [error]) => {
    throw error;
  });
  const view = new vega.View(vega.parse(spec), { renderer: "none", logger });
  const svg = setSubscripts(await view.toSVG());
  view.finalize();

  // On another thread, while this one draws the PDF.
  const raster = renderAsync(svg, {
    fitTo: { mode: "zoom", value: PNG_ZOOM },
    font: { fontFiles: [font], loadSystemFonts: false, defaultFontFamily: FONT },
  });
  pdf.addPage({ size: sizeOf(svg), margin: 0 });
  if (!new Drawer(pdf, vega).draw(svg)) {
    const { default: drawSvg } = await import("svg-to-pdfkit");
    drawSvg(pdf, svg, 0, 0, { assumePt: true, fontCallback: () => font });
  }
  pdf.end();
  const chunks: Uint8Array[] = [];
  for await (const chunk of pdf) chunks.push(chunk as Uint8Array);
  return { svg, pdf: Buffer.concat(chunks), png: (await raster).asPng() };
}
