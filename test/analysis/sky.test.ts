// The readings come from the wire solver, with an antenna that leans beside a pole. The fit knows only the upright one.
import { expect, test } from "vitest";
import { acrossBand, sliceOf } from "../../src/analysis/sky/between-lines.ts";
import { antennaClouds } from "../../src/analysis/sky/clouds.ts";
import { flownOf } from "../../src/analysis/sky/coverage.ts";
import { finishLine } from "../../src/analysis/sky/finish.ts";
import { fitClouds, refit } from "../../src/analysis/sky/fit.ts";
import { leaveOut, stretchesOf } from "../../src/analysis/sky/left-out.ts";
import { prepareLine, slopesIn } from "../../src/analysis/sky/line.ts";
import { modelOf } from "../../src/analysis/sky/model.ts";
import { jointOffsets } from "../../src/analysis/sky/offsets.ts";
import { predicted } from "../../src/analysis/sky/readings.ts";
import { unseenVariances } from "../../src/analysis/sky/ripple.ts";
import { searchLine, startVariances } from "../../src/analysis/sky/search.ts";
import { sphericalBasis } from "../../src/numerics/angles.ts";
import { steps } from "../../src/numerics/interpolate.ts";
import { magnitudesOf } from "../../src/numerics/matrix.ts";
import { seededRandom } from "../../src/numerics/random.ts";
import { median, rms } from "../../src/numerics/statistics.ts";
import { minus, plus, times } from "../../src/numerics/vector.ts";
import { bodyAxis } from "../../src/physics/frames.ts";
import { directionsOf } from "../../src/physics/pattern.ts";
import { receiverAt } from "../../src/solver/receiver.ts";
import { samplePattern } from "../../src/solver/sample-receiver.ts";
import { loadAntenna } from "../../stages/model/antenna.ts";
import { textFile } from "../support/files.ts";
import { judged } from "../support/sky-closure.ts";

const MHZ = 100;
const ground = { kind: "sommerfeld", permittivity: 10, conductivitySPerM: 0.003 };
const POLE = [2.2, -1.5];
const receiverOf = (wires, mhz = MHZ) => {
  const model = textFile(`${wires}\nGE 0\nEX 0 1 5 0 1 0\nEN\n`, "antenna.nec");
  return receiverAt(
    loadAntenna({ model, reference_height_m: 0.8 }, [mhz], () => {}),
    mhz,
    ground,
  );
};
const UPRIGHT = "GW 1 9 -0.7 0 0.8 0.7 0 0.8 0.004";
const modelled = (receiver, reachM = 0.7) =>
  modelOf({ lowM: [-reachM, 0, 0.8], highM: [reachM, 0, 0.8] }, async (use) => use(receiver));
const real = receiverOf(
  `GW 1 9 -0.7 -0.04 0.78 0.7 0.04 0.9 0.004\nGW 2 9 ${POLE.join(" ")} 0.1 ${POLE.join(" ")} 1.6 0.01`,
);
const grid = { frequenciesMhz: [MHZ], zenithsDeg: steps(0, 70, 10), azimuthsDeg: steps(0, 330, 30) };
const directions = directionsOf(grid);

// With the bearing 90°, the antenna's frame is the site's. The second flight winds the other way.
const spiralM = (timeS, flight) => times(sphericalBasis(timeS / 3, (flight === 1 ? -12 : 12) * timeS).radial, 30);
const samples = ["forward", "right", "down"].flatMap((axis, flight) =>
  steps(1, 240, 0.8).map((timeS) => ({
    flight,
    timeS,
    axis,
    positionM: spiralM(timeS, flight),
    velocityMPerS: times(minus(spiralM(timeS + 0.01, flight), spiralM(timeS - 0.01, flight)), 50),
    attitude: { yawDeg: 40, pitchDeg: 0, rollDeg: 0 },
    turnDegPerS: 0,
  })),
);
const setting = {
  samples,
  flights: 3,
  bearingDeg: 90,
  frequencyMhz: MHZ,
  ground,
  referenceHeightM: 0.8,
  model: modelled(receiverOf(UPRIGHT)),
  offsetSigmas: [0.01, 1, 1, 1, 0.3, 0.3, 0.1, 1],
  variances: Float64Array.of(0.02 ** 2, 1e-2, 1e-4, 1e-4, 1e-4, 1e-5),
  maxModes: 400,
};

/** The first flight's yaw is 2° more than logged, and the second is 0.3 s further along its path. */
function readings(change = (power) => power) {
  const random = seededRandom(1, "readings");
  const signal = Float64Array.from(samples, ({ flight, timeS, axis, attitude }, n) => {
    const dipole = bodyAxis(axis, { ...attitude, yawDeg: attitude.yawDeg + (flight === 0 ? 2 : 0) });
    const sizeM = real.setupVelM(spiralM(timeS + (flight === 1 ? 0.3 : 0), flight), dipole);
    return change((sizeM * (1 + random.normal(0.02))) ** 2, n);
  });
  return { signal, background: signal.map(() => 0) };
}

async function reconstruct(powers) {
  const search = await searchLine(setting, powers);
  const offsets = jointOffsets([{ ...search, flights: [0, 1, 2] }], setting.offsetSigmas, 3);
  const line = await finishLine(setting, powers, { offsets, scatterers: search.scatterers, trace: search }, directions);
  return { search, offsets, ...line };
}

const trueM = magnitudesOf(sliceOf(samplePattern(grid, [real]), 0));
const percent = Math.max(...trueM) / 100;
const against = ({ fieldM, sigmasM = [] }) =>
  judged(
    [...magnitudesOf(fieldM)].map((sizeM, i) => ({
      error: Math.abs(sizeM - trueM[i]) / percent,
      sigma: sigmasM[i] / percent,
    })),
  );

const clean = await reconstruct(readings());

test("the pattern comes far closer to the truth than the model, and its bands hold", async () => {
  const [ours, model] = [against(clean), against({ fieldM: await setting.model.far(directions) })];
  expect(ours.worst).toBeLessThan(model.worst / 3);
  expect(ours.median).toBeLessThan(0.6);
  expect(ours.worst).toBeLessThan(4);
  expect(ours.one).toBeGreaterThan(50);
  expect(ours.three).toBeGreaterThan(95);
  expect(median([...clean.sigmasM]) / percent).toBeLessThan(1.5);
});

test("the pole is found where it stands", () => {
  const [{ pointM }] = clean.search.scatterers;
  expect(Math.hypot(pointM[0] - POLE[0], pointM[1] - POLE[1])).toBeLessThan(0.75);
});

test("the offsets are found with their signs", () => {
  const { values, covariance } = clean.offsets;
  const truth = values.map((_, place) => ({ 1: 2, 15: 0.3 })[place] ?? 0);
  const pulls = [...values].map((value, place) => (value - truth[place]) / Math.sqrt(covariance.values[25 * place]));
  expect(Math.max(...pulls.map(Math.abs))).toBeLessThan(3);
  expect(values[15]).toBeCloseTo(0.3, 1);
  expect(values[1] - values[9]).toBeGreaterThan(1);
});

test("bursts of interference, over a tenth of the time, do not steer it", async () => {
  const disturbed = await reconstruct(readings((power, n) => (n % 150 < 15 ? power + (70 * percent) ** 2 : power)));
  expect(disturbed.quality.wildRel).toBeGreaterThan(0.08);
  expect(against(disturbed).median).toBeLessThan(0.6);
  expect(against(disturbed).worst).toBeLessThan(4);
}, 120_000);

test("a stretch's prediction is that of a real fit without it", async () => {
  const muted = stretchesOf(samples)[20];
  const powers = readings((power, n) => (muted.includes(n) ? 1.05 * power : power));
  const [line, frame] = await prepareLine(setting, clean.offsets.values, powers);
  const slopes = await slopesIn(line, frame, ({ model }) => model);
  const start = { frame, slopes, field: frame.model, variances: startVariances(line), held: true, spent: 0 };
  const fit = fitClouds(line, { ...start, clouds: antennaClouds(line.model, 3) }, 12);
  const [{ residuals }, without] = [leaveOut(fit), refit(line, { ...fit, muted }, 2)];
  const gap = (field) => rms(muted.map((n) => line.measured[n] - predicted(fit.readings, field, n) - residuals[n]));
  expect(gap(without.field)).toBeLessThan(gap(fit.field) / 3);
});

test.each([
  ["too-large", { model: { ...setting.model, lowM: [-12, -12, 0], highM: [12, 12, 8] } }, undefined],
  [
    "too-near",
    { samples: samples.map((sample) => ({ ...sample, positionM: times(sample.positionM, 0.04) })) },
    undefined,
  ],
  ["few-samples", { samples: samples.slice(0, 20) }, undefined],
  ["no-signal", {}, ({ signal }) => ({ signal, background: signal.map(() => 1e6) })],
  [
    "misfit",
    { maxModes: 60 },
    ({ signal, background }) => ({ signal: signal.map((_, n) => signal[(n * 367) % signal.length]), background }),
  ],
])(
  "a line fails as %s",
  async (kind, change, spoil = (powers) => powers) => {
    await expect(searchLine({ ...setting, ...change }, spoil(readings()))).rejects.toMatchObject({ failure: { kind } });
  },
  120_000,
);

test("a dipole measures the component along it, and two are needed for both", () => {
  const [east, north] = [
    [1, 0, 0],
    [0, 1, 0],
  ];
  const flown = (dipoles, azimuthDeg) => {
    const at = sphericalBasis(30, azimuthDeg);
    const probes = dipoles.flatMap((dipole) =>
      [0, 1, 2].map((i) => ({ positionM: plus(times(at.radial, 30), [i, 0, 0]), dipole })),
    );
    return [...flownOf(probes, [at, sphericalBasis(60, azimuthDeg)])];
  };
  expect([flown([east], 0), flown([east], 90), flown([east], 45), flown([east, north], 45)]).toEqual([
    [1, 0, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0, 0],
    [1, 0, 1, 0],
  ]);
});

test("between lines, the level is linear in decibels, and a change of it widens the band", () => {
  const frequenciesMhz = steps(90, 110, 5);
  const model = samplePattern(
    { ...grid, frequenciesMhz },
    frequenciesMhz.map((mhz) => receiverOf(UPRIGHT, mhz)),
  );
  const between = (levels, measured = true) => {
    const lines = levels.map((level, i) => {
      const fieldM = sliceOf(model, 2 * i).map((value) => -level * value);
      return { frequencyMhz: frequenciesMhz[2 * i], fieldM, sigmasM: new Float64Array(fieldM.length / 2) };
    });
    const [{ fieldM, sigmasM }, modelM] = [
      acrossBand(model, lines, { modelKnown: true, measured })[1],
      sliceOf(model, 1),
    ];
    return { level: fieldM[0] / modelM[0], sigmaRel: sigmasM[0] / magnitudesOf(fieldM)[0] };
  };
  expect(between([2, 2, 2]).level).toBeCloseTo(2, 9);
  expect(between([1, 1.21, 1.4641]).level).toBeCloseTo(1.1, 9);
  expect(between([1, 1.21, 1]).sigmaRel).toBeGreaterThan(between([2, 2, 2]).sigmaRel + 0.05);
  expect(between([1, 5, 3], false)).toEqual({
    level: expect.closeTo(1, 9),
    sigmaRel: expect.closeTo(between([2, 2, 2]).sigmaRel, 9),
  });
});

test("a ripple with the comb's own period counts as unseen, and a smooth level does not", () => {
  const [allMhz, linesMhz] = [steps(100, 220, 1), steps(100, 220, 40)];
  const sigmas = (levelAt) => unseenVariances(allMhz, allMhz.map(levelAt), linesMhz).map(Math.sqrt);
  expect(Math.max(...sigmas((mhz) => (mhz / 100) ** 3))).toBeLessThan(1e-9);
  const rippled = sigmas((mhz) => 0.1 * Math.sin((2 * Math.PI * (mhz - 100)) / 40));
  expect([rippled[40], rms(rippled)]).toEqual([0, expect.closeTo(0.1 / Math.SQRT2, 2)]);
});
