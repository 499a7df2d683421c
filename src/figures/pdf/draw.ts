// Draws the SVG that Vega writes into a PDF. A general converter spends most of a figure's time on what Vega never uses.
import { type Attributes, elementsOf, type SvgElement } from "./elements.ts";
import { matrixOf, number, type PathTools, type Shape, shapeOf } from "./geometry.ts";

const JOINS: Record<string, number> = { miter: 0, round: 1, bevel: 2 };
const CAPS: Record<string, number> = { butt: 0, round: 1, square: 2 };
const ANCHORS: Record<string, number> = { start: 0, middle: 0.5, end: 1 };

interface Tools extends PathTools {
  /** Red, green and blue from 0 to 255, and the opacity. */
  rgb(colour: string): { r: number; g: number; b: number; opacity: number };
}

const idIn = (url = ""): string | undefined => /^url\(.*#(.*)\)$/.exec(url)?.[1];

export class Drawer {
  private readonly pdf: PDFKit.PDFDocument;
  private readonly tools: Tools;
  private readonly definitions = new Map<string, SvgElement>();
  private readonly shapes = new Map<string, Shape>();
  /** Operators that PDFKit has not been given yet: it is slow to take them one by one. */
  private pending = "";

  constructor(pdf: PDFKit.PDFDocument, vega: unknown) {
    this.pdf = pdf;
    // Vega's types leave these out.
    const { pathParse, pathRender, expressionFunction } = vega as PathTools & {
      expressionFunction(name: "rgb"): Tools["rgb"];
    };
    this.tools = { pathParse, pathRender, rgb: expressionFunction("rgb") };
  }

  /** The document, up to date. */
  private flushed(): PDFKit.PDFDocument {
    if (this.pending) this.pdf.addContent(this.pending);
    this.pending = "";
    return this.pdf;
  }

  private shape({ name, attributes }: SvgElement): Shape {
    const { x = 0, y = 0, x1 = 0, y1 = 0, x2 = 0, y2 = 0, width = 0, height = 0, d = "" } = attributes;
    const outlines: Record<string, string> = {
      line: `M${x1},${y1}L${x2},${y2}`,
      rect: `M${x},${y}h${width}v${height}H${x}Z`,
    };
    const outline = outlines[name] ?? d;
    const shape = this.shapes.get(outline) ?? shapeOf(outline, this.tools);
    this.shapes.set(outline, shape);
    return shape;
  }

  /** Sets the colour, and returns its opacity, which is zero if there is nothing to paint. */
  private paint(kind: "fill" | "stroke", style: Attributes): number {
    const { r, g, b, opacity } = this.tools.rgb(style[kind] ?? "none");
    if (Number.isNaN(r) || (kind === "stroke" && Number(style["stroke-width"]) === 0)) return 0;
    this.pending += `${number(r / 255)} ${number(g / 255)} ${number(b / 255)} ${kind === "fill" ? "rg" : "RG"} `;
    return opacity * Number(style[`${kind}-opacity`] ?? 1) * Number(style.opacity ?? 1);
  }

  private style(style: Attributes): { fill: boolean; stroke: boolean } {
    const [fill, stroke] = [this.paint("fill", style), this.paint("stroke", style)];
    if (fill > 0 && fill < 1) this.flushed().fillOpacity(fill);
    if (stroke > 0 && stroke < 1) this.flushed().strokeOpacity(stroke);
    if (stroke > 0) {
      const [join, cap] = [JOINS[style["stroke-linejoin"] ?? "miter"], CAPS[style["stroke-linecap"] ?? "butt"]];
      const dashes = (style["stroke-dasharray"] ?? "").split(/[ ,]+/).map(Number);
      this.pending += `${number(style["stroke-width"] ?? 1)} w ${join} j ${cap} J ${number(style["stroke-miterlimit"] ?? 4)} M `;
      if (dashes.some(Boolean))
        this.pending += `[${dashes.map(number).join(" ")}] ${number(style["stroke-dashoffset"] ?? 0)} d `;
    }
    return { fill: fill > 0, stroke: stroke > 0 };
  }

  /** Its ends are shares of the shape's box. */
  private fillWithGradient({ attributes, children }: SvgElement, { operators, box }: Shape, opacity: number): void {
    const [x1, y1, x2, y2] = ["x1", "y1", "x2", "y2"].map((end) => Number(attributes[end]));
    const [across, down] = [
      (share: number) => box.x + share * box.width,
      (share: number) => box.y + share * box.height,
    ];
    const gradient = this.pdf.linearGradient(across(x1), down(y1), across(x2), down(y2));
    for (const { attributes: stop } of children) {
      const { r, g, b } = this.tools.rgb(stop["stop-color"] ?? "black");
      gradient.stop(Number(stop.offset), `#${Buffer.of(r, g, b).toString("hex")}`);
    }
    this.flushed().save().fillColor(gradient).fillOpacity(opacity).addContent(`${operators}f`).restore();
  }

  private path(element: SvgElement, style: Attributes): void {
    const shape = this.shape(element);
    const gradient = this.definitions.get(idIn(style.fill) ?? "");
    if (!shape.operators) return;
    if (gradient)
      this.fillWithGradient(gradient, shape, Number(style.opacity ?? 1) * Number(style["fill-opacity"] ?? 1));
    const { fill, stroke } = this.style(style);
    if (fill || stroke) this.pending += `${shape.operators}${fill ? (stroke ? "B" : "f") : "S"}\n`;
  }

  private text({ children }: SvgElement, style: Attributes): void {
    const paint = this.style(style);
    const pdf = this.flushed();
    const spans = children.map(({ attributes, text }) => {
      const size = Number.parseFloat(attributes["font-size"] ?? style["font-size"] ?? "11");
      return {
        text,
        size,
        width: pdf.fontSize(size).widthOfString(text),
        x: attributes.x,
        dy: Number(attributes.dy ?? 0),
      };
    });
    let [x, y] = [0, 0];
    for (const [index, span] of spans.entries()) {
      if (index === 0 || span.x !== undefined) {
        const next = spans.findIndex((other, i) => i > index && other.x !== undefined);
        const width = spans.slice(index, next < 0 ? undefined : next).reduce((sum, { width }) => sum + width, 0);
        x = Number(span.x ?? 0) - ANCHORS[style["text-anchor"] ?? "start"] * width;
      }
      y += span.dy;
      if (paint.fill || paint.stroke)
        pdf.fontSize(span.size).text(span.text, x, y, { ...paint, lineBreak: false, baseline: "alphabetic" });
      x += span.width;
    }
  }

  private element(element: SvgElement, inherited: Attributes): void {
    const { name, attributes, children } = element;
    if (name === "defs" || attributes.display === "none") return;
    const style = { ...inherited, ...attributes };
    if (inherited.opacity && attributes.opacity) style.opacity = String(+inherited.opacity * +attributes.opacity);
    // Through PDFKit for a group, since it places gradients by the transformation that it knows.
    const direct = name !== "g" && !idIn(style.fill);
    const matrix = matrixOf(attributes.transform);
    if (direct) this.pending += matrix ? `q ${matrix.map(number).join(" ")} cm ` : "q ";
    else if (matrix)
      this.flushed()
        .save()
        .transform(...matrix);
    else this.pending += "q ";
    for (const outline of this.definitions.get(idIn(attributes["clip-path"]) ?? "")?.children ?? [])
      this.pending += `${this.shape(outline).operators}W n\n`;
    if (name === "text") this.text(element, style);
    else if (name === "g" || name === "svg") for (const child of children) this.element(child, style);
    else this.path(element, style);
    if (!direct && matrix) this.flushed().restore();
    else this.pending += "Q\n";
  }

  /** False, with nothing drawn, if the picture uses more of SVG than is known here. */
  draw(svg: string): boolean {
    const root = elementsOf(svg);
    if (!root) return false;
    for (const { children } of root.children.filter(({ name }) => name === "defs"))
      for (const definition of children) this.definitions.set(definition.attributes.id ?? "", definition);
    this.element(root, { fill: "black" });
    this.flushed();
    return true;
  }
}
