import { XMLParser } from "fast-xml-parser";
import { expect, test } from "vitest";
import { gridPoints } from "../../src/physics/pattern.ts";
import stage from "../../stages/exports/export.ts";

function exported({
  frequenciesMhz = [30, 30.25],
  parts = ["theta", "phi"],
  synthetic = false,
  title = "Süd: ../LPDA #7",
}) {
  const grid = { frequenciesMhz, zenithsDeg: [0, 45, 90], azimuthsDeg: [0, 120, 240] };
  const points = gridPoints(grid);
  const theta = points.flatMap(({ frequency, zenith, azimuth }) => [
    0,
    frequenciesMhz[frequency] + 100 * zenith + 1000 * azimuth,
  ]);
  const factors = frequenciesMhz.map(() =>
    [0.1, 0.1, 1.5].map((uncertaintyRel) => ({ ratio: 7, uncertaintyRel, basis: "measured" })),
  );
  const calibration = {
    pattern: { ...grid, theta, phi: points.flatMap(() => [-2, 0]) },
    factors: Object.fromEntries(parts.map((part) => [part, factors])),
  };
  const warnings = [];
  const { value, files } = stage.run({
    inputs: { calibration, about: { title, synthetic }, bearing_deg: 90 },
    warn: ({ message }) => warnings.push(message),
  });
  const xml = (suffix = "") =>
    new XMLParser({ ignoreAttributes: false }).parse(`<a>${files[`exports/${value.names[0]}${suffix}.xml`]}</a>`).a;
  return { names: value.names, files, xml, warnings };
}

const numbers = (element) => element["#text"].split(" ").map(Number);

test("the XML runs through the zeniths first, closes the circle, and has bounds beside it", () => {
  const { names, xml, warnings } = exported({});
  expect([names[0], warnings]).toEqual(["octocal_sud_lpda_7", []]);
  const { theta, phi, EAHTheta_amp, EAHTheta_phase, EAHPhi_phase } = xml();
  expect(numbers(theta).slice(0, 4)).toEqual([0, 45, 90, 0]);
  expect(numbers(phi).slice(-4)).toEqual([240, 360, 360, 360]);
  expect(EAHTheta_amp.map((element) => element["@_idfreq"])).toEqual(["30.0", "30.25"]);
  expect(numbers(EAHTheta_amp[0])).toEqual([30, 130, 230, 1030, 1130, 1230, 2030, 2130, 2230, 30, 130, 230]);
  expect([numbers(EAHTheta_phase[1])[0], numbers(EAHPhi_phase[1])[0]]).toEqual([90, 180]);
  expect(numbers(xml("_upper").EAHTheta_amp[0]).slice(0, 3)).toEqual([33, 143, 575]);
  expect(numbers(xml("_lower").EAHTheta_amp[0]).slice(0, 3)).toEqual([27, 117, 0]);
});

test("comb lines between the steps do not make the axis uneven", () => {
  const { xml, warnings } = exported({ frequenciesMhz: [30.004, 31.004, 31.5, 32.004, 32.3] });
  expect(numbers(xml().frequency)).toEqual([30.01, 31.01, 32.01]);
  expect(xml().EAHTheta_amp.map((element) => numbers(element)[0])).toEqual([30.01, 31.01, 32.01]);
  expect(warnings).toEqual([expect.stringContaining("even steps")]);
});

test("a synthetic or partly calibrated pattern says so in its name, and an uncalibrated one is not exported", () => {
  const { names, files } = exported({ parts: ["phi"], synthetic: true, title: "天线" });
  expect(names[0]).toBe("octocal_pattern_SYNTHETIC_theta_UNCALIBRATED");
  expect(files["exports/README.txt"]).toContain("H_θ: NOT CALIBRATED");
  expect(exported({ parts: [] })).toMatchObject({ names: [], files: undefined });
});
