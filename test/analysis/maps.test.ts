// Maps of patterns that are known in closed form, from samples that no generator of ours made.
import { expect, test } from "vitest";
import { SkyCells } from "../../src/analysis/maps/cells.ts";
import { measureMaps } from "../../src/analysis/maps/measure.ts";
import { cosDeg, sinDeg, toRad } from "../../src/numerics/angles.ts";
import { steps } from "../../src/numerics/interpolate.ts";
import { seededRandom } from "../../src/numerics/random.ts";
import { mean } from "../../src/numerics/statistics.ts";
import { PARAMS } from "../support/params.ts";

/** Samples at random places within `maxDeg` of the zenith, at 100 m. */
function flight(levelAt, { id = "a", maxDeg = 60, count = 3000, noise = 0, dipoleAt, keep = () => true } = {}) {
  const random = seededRandom(3, id);
  const places = steps(1, count, 1)
    .map(() => [maxDeg * Math.sqrt(random.uniform(0, 1)), random.uniform(0, 360)])
    .map(([zenithDeg, azimuthDeg]) => ({
      zenithDeg,
      azimuthDeg,
      x: zenithDeg * cosDeg(azimuthDeg),
      y: zenithDeg * sinDeg(azimuthDeg),
    }))
    .filter(keep);
  const floats = (of) => new Float64Array(places.flatMap(of));
  return {
    id,
    frequenciesMhz: [100],
    absolute: false,
    timeS: floats((_, i) => i),
    positionM: floats(({ zenithDeg: z, azimuthDeg: a }) => [
      100 * sinDeg(z) * cosDeg(a),
      100 * sinDeg(z) * sinDeg(a),
      100 * cosDeg(z),
    ]),
    velocityMPerS: floats(() => [0, 0, 0]),
    dipoleAxis: floats((place, i) => dipoleAt?.(place, i) ?? []),
    transmittedRel: floats(() => 1),
    signal: floats(({ x, y }) => levelAt(x, y) * (1 + random.normal(0.04)) + random.normal(noise)),
    background: floats(() => 5 * noise),
    noiseRel: [0.2],
    backgroundErrorRel: [0],
  };
}

const mapsOf = (...flights) =>
  measureMaps(flights, {
    bearingDeg: 90,
    params: PARAMS.maps,
    uncertainties: PARAMS.uncertainties,
    global: PARAMS.global_uncertainties,
    simulations: [],
  });
const bell = (x0, y0, wideX, wideY) => (x, y) => 0.5 ** (4 * (((x - x0) / wideX) ** 2 + ((y - y0) / wideY) ** 2));

test.each([0.3, 5, 12])("cells of %d° have equal areas, fill the sky, and hold their own centres", (widthDeg) => {
  const sky = new SkyCells(widthDeg);
  const count = Math.round((2 * Math.PI) / toRad(sky.widthDeg) ** 2);
  expect(sky.at(89.99, -0.001 - sky.widthDeg)).toBeLessThan(count);
  for (const number of steps(0, count - 1, Math.ceil(count / 500))) {
    const { zenithDeg, azimuthDeg, edgesDeg } = sky.cell(number);
    const areaSr = (cosDeg(edgesDeg[0]) - cosDeg(edgesDeg[1])) * toRad(edgesDeg[3] - edgesDeg[2]);
    expect((areaSr * count) / (2 * Math.PI)).toBeCloseTo(1, 6);
    expect(sky.at(zenithDeg * cosDeg(azimuthDeg), zenithDeg * sinDeg(azimuthDeg))).toBe(number);
  }
});

test.each([
  [[6, -11, 18, 27], 60],
  [[0.3, 0.2, 1.5, 1.1], 4],
])("a Gaussian beam %j is recovered, and its peak is 0 dB", (truth, maxDeg) => {
  const [map] = mapsOf(flight((x, y) => 7 * bell(...truth)(x, y), { maxDeg, noise: 0.02 }));
  const [{ centreXDeg, centreYDeg, fwhmXDeg, fwhmYDeg }] = map.beams;
  for (const [i, [value, sigma]] of [centreXDeg, centreYDeg, fwhmXDeg, fwhmYDeg].entries()) {
    expect(Math.abs(value - truth[i])).toBeLessThan(0.02 * truth[2]);
    expect(Math.abs(value - truth[i])).toBeLessThan(4 * sigma);
  }
  expect(map.peak[0] / 7).toBeCloseTo(1, 1);
  expect(map.cellDeg).toBeLessThan(maxDeg / 12);
});

test.each([
  ["a ring", (x, y) => bell(0, 0, 20, 20)(Math.hypot(x, y) - 30, 0), {}],
  ["two lobes", (x, y) => bell(-25, 0, 15, 15)(x, y) + 0.8 * bell(25, 0, 15, 15)(x, y), {}],
  ["a flat sky", () => 1, {}],
  ["a lobe that was flown on one side", bell(0, 0, 25, 25), { keep: ({ x }) => x > -3 }],
  ["a lobe whose middle was not flown", bell(0, 0, 40, 30), { keep: ({ zenithDeg }) => zenithDeg > 10 }],
  ["a single cut", bell(0, 0, 25, 25), { keep: ({ y }) => Math.abs(y) < 1.5 }],
])("%s gets no beam, and its highest cell is 0 dB", (_, levelAt, options) => {
  const [map] = mapsOf(flight(levelAt, options));
  expect(map.beams).toEqual([]);
  expect(map.noBeams).toHaveLength(1);
  expect(Math.max(...map.level)).toBe(1);
});

test("where there is no signal, the mean stays at zero and the cells are limits above it", () => {
  const [map] = mapsOf(flight(bell(0, 0, 12, 12), { noise: 0.01 }));
  const far = [...map.zenithDeg.keys()].filter((cell) => map.zenithDeg[cell] > 35);
  expect(Math.abs(mean(far.map((cell) => map.mean[cell])))).toBeLessThan(0.001);
  expect(mean(far.map((cell) => map.limit[cell]))).toBeGreaterThan(0.95);
  expect(far.every((cell) => map.level[cell] > 0)).toBe(true);
});

test("flights share a map only if their dipoles point the same way, or if none is known", () => {
  const turned = (angleDeg) => [cosDeg(angleDeg), sinDeg(angleDeg), 0];
  const dipoles = {
    east: () => turned(0),
    "east, there and back": (_, i) => turned(i % 2 === 0 ? 2 : 182),
    north: () => turned(90),
    upright: () => [0, 0, -1],
    facing: ({ azimuthDeg }) => turned(azimuthDeg + 90),
    spinning: (_, i) => turned(7 * i),
    first: undefined,
    second: undefined,
  };
  const maps = mapsOf(
    ...Object.entries(dipoles).map(([id, dipoleAt]) => flight(() => 1, { id, dipoleAt, count: 200 })),
  );
  expect(Object.fromEntries(maps.map(({ name, flights }) => [name, flights]))).toEqual({
    "horizontal-090": ["east", "east, there and back"],
    "horizontal-000": ["north"],
    vertical: ["upright"],
    azimuthal: ["facing"],
    "changing-spinning": ["spinning"],
    unknown: ["first", "second"],
  });
});
