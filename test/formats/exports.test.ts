import { XMLParser } from "fast-xml-parser";
import { expect, test } from "vitest";
import { cosDeg, sinDeg, toRad } from "../../src/numerics/angles.ts";
import { steps } from "../../src/numerics/interpolate.ts";
import { gridPoints } from "../../src/physics/pattern.ts";
import stage from "../../stages/exports/export.ts";

const AZIMUTHS_DEG = [0, 120, 240];

/** Away from the zenith, H_θ spells its own indices. `inputs` are further ones of the stage. */
function exported({
  frequenciesMhz = [30, 30.25],
  parts = ["theta", "phi"],
  synthetic = false,
  title = "Süd: ../LPDA #7",
  turnDegPerMhz = 0,
  relative = false,
  ...inputs
}) {
  const grid = { frequenciesMhz, zenithsDeg: [0, 45, 90], azimuthsDeg: AZIMUTHS_DEG };
  const phased = (phaseDeg, sizeOf) =>
    gridPoints(grid).flatMap((point) => {
      const angleDeg = phaseDeg + turnDegPerMhz * frequenciesMhz[point.frequency];
      return [cosDeg(angleDeg), sinDeg(angleDeg)].map((share) => share * sizeOf(point, AZIMUTHS_DEG[point.azimuth]));
    });
  // At the zenith, the two components' ratios differ by 2 %.
  const theta = phased(90, ({ frequency, zenith, azimuth }, azimuthDeg) =>
    zenith === 0 ? 101 * cosDeg(azimuthDeg) : frequenciesMhz[frequency] + 100 * zenith + 1000 * azimuth,
  );
  const phi = phased(90, ({ zenith }, azimuthDeg) => (zenith === 0 ? -99 * sinDeg(azimuthDeg) : -2));
  const factors = frequenciesMhz.map(() =>
    [0.1, 0.1, 1.5].map((uncertaintyRel) => ({ ratio: 7, uncertaintyRel, basis: "measured" })),
  );
  const calibration = {
    pattern: { ...grid, theta, phi },
    factors: Object.fromEntries(parts.map((part) => [part, factors])),
    relative,
  };
  const warnings = [];
  const { value, files } = stage.run({
    inputs: { calibration, about: { title, synthetic }, bearing_deg: 90, ...inputs },
    warn: ({ message }) => warnings.push(message),
  });
  const [name] = value.names;
  const xml = (suffix = "") =>
    new XMLParser({ ignoreAttributes: false }).parse(`<a>${files[`exports/${name}${suffix}.xml`]}</a>`).a;
  return { names: value.names, files, xml, warnings, arrays: () => arraysOf(files[`exports/${name}/${name}.pkl`]) };
}

/** The pickle's five arrays: frequency, zenith, azimuth, H_φ and H_θ. */
function arraysOf(pickle) {
  const arrays = [];
  for (let at = 0; arrays.length < 5; ) {
    at = pickle.indexOf("frombuffer\nB", at) + 16;
    const count = pickle.readUInt32LE(at - 4) / 8;
    arrays.push(Array.from({ length: count }, (_, i) => pickle.readDoubleLE(at + 8 * i)));
  }
  return arrays;
}

const numbers = (element) => element["#text"].split(" ").map(Number);

test("the XML runs through the zeniths first, closes the circle, and has bounds beside it", () => {
  const { names, xml, warnings } = exported({});
  expect([names[0], warnings]).toEqual(["octocal_sud_lpda_7", []]);
  const { theta, phi, EAHTheta_amp, EAHTheta_phase, EAHPhi_phase } = xml();
  expect(numbers(theta).slice(0, 4)).toEqual([0, 45, 90, 0]);
  expect(numbers(phi).slice(-4)).toEqual([240, 360, 360, 360]);
  expect(EAHTheta_amp.map((element) => element["@_idfreq"])).toEqual(["30.0", "30.25"]);
  expect(numbers(EAHTheta_amp[0])).toEqual([100, 130, 230, 50, 1130, 1230, 50, 2130, 2230, 100, 130, 230]);
  expect([numbers(EAHTheta_phase[1])[1], numbers(EAHPhi_phase[1])[1]]).toEqual([90, -90]);
  expect(numbers(xml("_upper").EAHTheta_amp[0]).slice(0, 3)).toEqual([110, 143, 575]);
  expect(numbers(xml("_lower").EAHTheta_amp[0]).slice(0, 3)).toEqual([90, 117, 0]);
});

test("comb lines between the steps do not make the axis uneven", () => {
  const { xml, warnings } = exported({ frequenciesMhz: [30.004, 31.004, 31.5, 32.004, 32.3] });
  expect(numbers(xml().frequency)).toEqual([30.01, 31.01, 32.01]);
  expect(xml().EAHTheta_amp.map((element) => numbers(element)[1])).toEqual([130.01, 131.01, 132.01]);
  expect(warnings).toEqual([expect.stringContaining("even steps")]);
});

test.each([5, 30, 80])(
  "a phase that turns by %i° a step loses under 0.3 % between the pickle's frequencies",
  (turnDegPerMhz) => {
    const [frequenciesGhz, , , phi] = exported({ frequenciesMhz: steps(30, 34, 1), turnDegPerMhz }).arrays();
    const stride = 2 * 12;
    const halfWay = (at) => Math.hypot((phi[at] + phi[at + stride]) / 2, (phi[at + 1] + phi[at + stride + 1]) / 2);
    for (let at = 2; at + stride < phi.length; at += stride) expect(halfWay(at) / 2).toBeGreaterThan(0.997);
    // No finer than it need be: 8.9° lose that much.
    expect(1e3 * (frequenciesGhz[12] - frequenciesGhz[0]) * turnDegPerMhz).toBeGreaterThan(4.4);
  },
);

test("the pickle's zenith is one vector for all azimuths", () => {
  const [, zeniths, azimuths, phi, theta] = exported({}).arrays();
  for (const i of [...zeniths.keys()].filter((row) => zeniths[row] === toRad(0))) {
    const [cos, sin, hTheta, hPhi] = [Math.cos(azimuths[i]), Math.sin(azimuths[i]), theta[2 * i + 1], phi[2 * i + 1]];
    expect([hTheta * cos - hPhi * sin, hTheta * sin + hPhi * cos]).toEqual([
      expect.closeTo(100, 9),
      expect.closeTo(0, 9),
    ]);
  }
});

test.each([72, 350])("a band that ends at %i MHz holds that frequency as NuRadioReco converts it", (topMhz) => {
  expect(topMhz / 1e3).toBeLessThan(topMhz * 1e-3);
  expect(
    exported({ frequenciesMhz: [topMhz - 1, topMhz], turnDegPerMhz: 30 })
      .arrays()[0]
      .at(-1),
  ).toBe(topMhz * 1e-3);
});

test("a synthetic or partly calibrated pattern says so in its name, and an uncalibrated or relative one is not exported", () => {
  const { names, files } = exported({ parts: ["phi"], synthetic: true, title: "天线" });
  expect(names[0]).toBe("octocal_pattern_SYNTHETIC_theta_UNCALIBRATED");
  expect(files["exports/README.txt"]).toMatch(/H_θ: NOT CALIBRATED.*H_θ is exported as simulated/s);
  expect(exported({ parts: [] })).toMatchObject({ names: [], files: undefined });
  expect(exported({ relative: true })).toMatchObject({ names: [], warnings: [expect.stringContaining("relative")] });
});

test("the README says what the phases lack, and never passes unknown warnings off as none", () => {
  const readme = (inputs) => exported(inputs).files["exports/README.txt"];
  expect(readme({ antenna: { balun_ratio: 4 }, provenance: [] })).toMatch(
    /PHASES LACK.*antenna.amplifier, antenna.feed_line\..*There are none/s,
  );
  expect(readme({})).toContain("NOT KNOWN");
});
