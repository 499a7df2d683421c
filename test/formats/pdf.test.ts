import PDFDocument from "pdfkit";
import * as vega from "vega";
import { expect, test } from "vitest";
import { Drawer } from "../../src/figures/pdf/draw.ts";
import { matrixOf, shapeOf } from "../../src/figures/pdf/geometry.ts";

/** The uncompressed PDF with single spaces, or false. */
async function drawn(body) {
  const pdf = new PDFDocument({ compress: false, size: [100, 100], font: "Courier" });
  if (!new Drawer(pdf, vega).draw(`<svg><g fill="none">${body}</g></svg>`)) return false;
  pdf.end();
  return Buffer.concat(await pdf.toArray())
    .toString("latin1")
    .replace(/\s+/g, " ");
}

test("transforms compose from the right, and a quadratic curve keeps its middle", () => {
  expect(matrixOf("translate(10,20) rotate(90) translate(1,-2)")).toEqual(
    [0, 1, -1, 0, 12, 21].map((value) => expect.closeTo(value, 9)),
  );
  // Half-way, a cubic lies at (1, 3, 3, 1)/8 of its points: at (3, 3), as the quadratic does.
  expect(shapeOf("M0,0Q3,6,6,0", vega).operators).toBe("0 0 m 2 4 4 4 6 0 c ");
});

test("a line keeps its place, colour, width, dashes and opacity, and what is hidden or unpainted is left out", async () => {
  const pdf = await drawn(
    '<line transform="translate(5,6)" x2="7" y2="1e-7" stroke="#ff0033" stroke-width="2" stroke-dasharray="6,3" stroke-opacity="0.5" opacity="0.5"/>' +
      '<path d="M8,8h1" stroke="red" display="none"/><path d="M9,9h1v1Z"/>',
  );
  expect(pdf).toMatch(/q 1 0 0 1 5 6 cm 1 0 0.2 RG \S+ gs 2 w .*\[6 3\] 0 d 0 0 m 7 0 l S Q/);
  expect(pdf).toContain("/CA 0.25");
  expect(pdf).not.toMatch(/8 8 m|9 9 m/);
});

test("a clip holds for its group, and a gradient spans its shape", async () => {
  const pdf = await drawn(
    '<g clip-path="url(#c)"><path d="M10,10h20v40h-20Z" fill="url(#g)"/></g></g><defs><clipPath id="c"><rect width="3" height="4"/></clipPath>' +
      '<linearGradient id="g" x1="0" x2="0" y1="1" y2="0"><stop offset="0" stop-color="rgb(255, 0, 0)"/><stop offset="1" stop-color="blue"/></linearGradient></defs><g>',
  );
  expect(pdf).toContain("q 0 0 m 3 0 l 3 4 l 0 4 l h W n");
  expect(pdf).toContain("/Coords [10 50 10 10]");
  expect(pdf).toContain("/C0 [1 0 0] /C1 [0 0 1]");
});

test("text is anchored as a whole line, with its subscripts lowered", async () => {
  // Each letter of Courier is 0.6 of its size wide, and the page is 100 high.
  const pdf = await drawn(
    '<text text-anchor="end" font-size="10px" fill="black">a&lt;<tspan dy="2" font-size="5px">c</tspan><tspan x="0" dy="10">d</tspan></text>',
  );
  expect(pdf).toMatch(/-15 100 Tm \S+ 10 Tf \[<613c>.* -3 98 Tm \S+ 5 Tf \[<63>.* -6 88 Tm \S+ 10 Tf \[<64>/);
});

test.each(['<image href="a.png"/>', '<path d="M0,0" style="mix-blend-mode: multiply"/>'])(
  "%s is left to the general converter",
  async (body) => expect(await drawn(body)).toBe(false),
);
