// Synthetic far fields of a deck, written as each simulator would and read back, against the deck itself.
import { describe, expect, test } from "vitest";
import { patternCsv } from "../../src/formats/pattern-csv.ts";
import { sphericalBasis } from "../../src/numerics/angles.ts";
import { abs, abs2, add, complex, div, ONE, scale, sub } from "../../src/numerics/complex.ts";
import { steps } from "../../src/numerics/interpolate.ts";
import { basisTowards, fieldAlong, shifted, timesField } from "../../src/physics/radiation.ts";
import { readDeck } from "../../src/solver/deck.ts";
import { cloudFarField, cloudNearField } from "../../src/solver/dipoles.ts";
import { equivalentDipoles } from "../../src/solver/equivalent-dipoles.ts";
import { builtinRadiator } from "../../src/solver/radiator.ts";
import { receiverOf } from "../../src/solver/receiver.ts";
import { samplePattern } from "../../src/solver/sample-receiver.ts";
import { solve } from "../../src/solver/solve.ts";
import { buildStructure } from "../../src/solver/structure.ts";
import { groundOf, readOut } from "../../stages/model/antenna.ts";
import { prepareSimulation } from "../../stages/model/simulation.ts";
import { cstTxt, ffd, ffe, ffs, fieldOfDipoles, hfssCsv, LOPSIDED, SPHERE, UPPER } from "../support/far-fields.ts";
import { noticeOf, textFile } from "../support/files.ts";
import { BENT_WIRES, contextOf, receiversOf, SOIL, worstMiss } from "../support/models.ts";

const DECK = textFile(`${BENT_WIRES}EN\n`, "antenna.nec");
const MODEL = readDeck(DECK);
const STRUCTURE = buildStructure(MODEL);
const BAND_MHZ = steps(40, 70, 5);
const SOLVED = new Map(BAND_MHZ.map((mhz) => [mhz, builtinRadiator(MODEL, STRUCTURE, mhz, groundOf(SOIL))]));
const [WANTED] = await receiversOf(DECK, [55]);
const READ_OUT = readOut(contextOf(DECK, [55]).inputs.antenna, [55]);

const ofOneVolt = (mhz, thetaDeg, phiDeg) => SOLVED.get(mhz).farField(sphericalBasis(thetaDeg, phiDeg));
const acceptedW = (mhz) => SOLVED.get(mhz).currentA.re / 2;
/** The port's voltage when 0.02 W come from 75 Ω. */
const portV = (mhz) => {
  const { impedanceOhm } = SOLVED.get(mhz);
  return scale(div(impedanceOhm, add(impedanceOhm, complex(75))), 2 * Math.sqrt(2 * 0.02 * 75));
};
const ofWave = (mhz, ...angles) => timesField(ofOneVolt(mhz, ...angles), portV(mhz));
const waveAcceptedW = (mhz) => acceptedW(mhz) * abs2(portV(mhz));
const reflection = ({ impedanceOhm }) => div(sub(impedanceOhm, complex(75)), add(impedanceOhm, complex(75)));
const impedance = textFile(
  `# MHz S RI R 75\n${[...SOLVED].map(([mhz, one]) => `${mhz} ${Object.values(reflection(one)).join(" ")}\n`).join("")}`,
  "port.s1p",
);

const grid = UPPER;
const wave = { impedance, port_ohm: 75 };
const cst = (kind, powerW) => textFile(cstTxt(ofWave, 55, { grid, kind, powerW }), "farfield (f=0.055) [1].txt");
const named = { ...wave, frequency_unit: "GHz" };

function reportOn(model, linesMhz, farField) {
  const warnings = [];
  const simulation = prepareSimulation(contextOf(model, linesMhz, farField, (notice) => warnings.push(notice)));
  return { ...simulation.report(), shapeOnly: simulation.shapeOnly, warnings };
}

test.each([
  ["FEKO's gain", textFile(ffe(ofOneVolt, [55], { grid, powerW: acceptedW })), { impedance }],
  ["FEKO's source", textFile(ffe(ofOneVolt, [55], { grid, kind: "Directivity" })), { impedance, source_v: 1 }],
  ["CST's realized gain", cst("Grlz", 0.02), named],
  ["CST's gain", cst("Gain", waveAcceptedW(55)), named],
  ["CST's directivity", cst("Dir.", 0.6 * waveAcceptedW(55)), { ...named, efficiency: 0.6 }],
  ["CST's source file", textFile(ffs(ofWave, [55], { grid, powersW: () => [-1, -1, 0.02] })), wave],
  ["HFSS's data", textFile(ffd(ofWave, [55], { grid })), { ...wave, incident_power_w: 0.02 }],
  ["HFSS's report", textFile(hfssCsv(ofWave, [55], { grid })), { ...wave, incident_power_w: 0.02 }],
])("%s gives the deck's complex VEL, far away and at 15 m", async (_, file, farField) => {
  const [found] = await receiversOf(file, [55], farField);
  expect(worstMiss(found, WANTED)).toBeLessThan(0.002);
  expect(worstMiss(found, WANTED, 15)).toBeLessThan(0.01);
});

test("so does a pattern of our own, whose read-out is not applied twice", async () => {
  const pattern = samplePattern({ frequenciesMhz: [55], zenithsDeg: grid.thetas, azimuthsDeg: steps(0, 350, 10) }, [
    WANTED,
  ]);
  const [found] = await receiversOf(textFile(patternCsv(pattern)), [55]);
  expect(worstMiss(found, WANTED)).toBeLessThan(0.002);
  expect(worstMiss(found, WANTED, 15)).toBeLessThan(0.01);
  expect(reportOn(textFile(patternCsv(pattern, true)), [55]).shapeOnly).toBe(true);
});

test("one file for each frequency gives the VEL between them", async () => {
  const files = BAND_MHZ.map((mhz) => textFile(cstTxt(ofWave, mhz, { grid, powerW: 0.02 }), `beam_${mhz}MHz.txt`));
  const [found, wanted] = await Promise.all([
    receiversOf(files.reverse(), [47, 53], wave),
    receiversOf(DECK, [47, 53]),
  ]);
  for (const i of [0, 1]) expect(worstMiss(found[i], wanted[i])).toBeLessThan(0.01);
});

test("a realized gain needs no impedance where the load is the port's", async () => {
  const withLoad = (model, farField) => {
    const context = contextOf(model, [55], farField);
    context.inputs.antenna.balun_ratio = 1.5;
    return prepareSimulation(context).sample([55], ([receiver]) => receiver);
  };
  const found = await withLoad(cst("Grlz", 0.02), { port_ohm: 75, frequency_mhz: 55 });
  expect(worstMiss(found, await withLoad(DECK))).toBeLessThan(0.002);
});

describe("a far field in free space", () => {
  const solution = solve(MODEL, STRUCTURE, 55, { kind: "none" });
  const cloud = equivalentDipoles(solution);
  const overSoil = receiverOf(READ_OUT, {
    ...solution.sources[0],
    frequencyMhz: 55,
    farField: (direction) => cloudFarField(groundOf(SOIL), 55, cloud, direction),
    nearField: cloudNearField(groundOf(SOIL), 55, cloud),
  });
  const about = (centreM) =>
    shifted(
      (to) => cloudFarField({ kind: "none" }, 55, cloud, to),
      55,
      centreM.map((m) => -m),
    );
  // The simulator's x, y and z are the antenna's −y, z and −x.
  const toAntenna = ([x, y, z]) => [-z, -x, y];
  const lying = (_, thetaDeg, phiDeg) => {
    const { radial, theta, phi } = sphericalBasis(thetaDeg, phiDeg);
    const basis = basisTowards(toAntenna(radial));
    const field = about([0.2, 0, 1.5])(basis);
    return { theta: fieldAlong(field, basis, toAntenna(theta)), phi: fieldAlong(field, basis, toAntenna(phi)) };
  };
  const stated = {
    ground: "none",
    phase_centre_m: [0.2, 0, 1.5],
    source_v: 1,
    impedance_ohm: Object.values(solution.sources[0].impedanceOhm),
  };
  test("is warned of close to the soil", () => {
    const at = (mhz) =>
      reportOn(textFile(ffe(LOPSIDED, [mhz])), [mhz], stated)
        .warnings.map(({ message }) => message)
        .join();
    expect(at(30)).toMatch(/soil changes its currents/);
    expect(at(55)).not.toMatch(/soil/);
  });

  const fine = { thetas: steps(0, 180, 10), phis: steps(0, 360, 10) };

  test.each([
    ["the campaign", [], { up_axis: "+y", x_axis: "-z" }],
    ["the file", ["#U-Vector: (0, -1, 0)", "#V-Vector: (0, 0, 1)"], {}],
  ])("is turned as %s says, and set over the soil", async (_, keys, axes) => {
    const [found] = await receiversOf(textFile(ffe(lying, [55], { grid: fine, keys })), [55], { ...stated, ...axes });
    expect(worstMiss(found, overSoil)).toBeLessThan(0.002);
    expect(worstMiss(found, overSoil, 15)).toBeLessThan(0.005);
  });
});

test("a shifted origin in the file moves the phases", async () => {
  const moved = (mhz, ...angles) => shifted(SOLVED.get(mhz).farField, mhz, [-0.5, 0, -1])(sphericalBasis(...angles));
  const file = textFile(ffe(moved, [55], { grid, powerW: acceptedW, keys: ["#Origin: (0.5, 0, 1)"] }));
  expect(worstMiss((await receiversOf(file, [55], { impedance }))[0], WANTED)).toBeLessThan(0.002);
});

test("what is assumed is said, with the key that settles it", async () => {
  const file = textFile(ffe(ofOneVolt, [55], { grid, powerW: acceptedW }));
  const { shapeOnly, warnings } = reportOn(file, [55]);
  expect(shapeOnly).toBe(true);
  for (const key of ["ground", "up_axis", "x_axis", "phase_centre_m", "impedance"])
    expect(warnings.map(({ remedy }) => remedy).join()).toContain(key);
  const stated = { ground: "soil", up_axis: "+z", x_axis: "+x", phase_centre_m: [0, 0, 0], impedance };
  expect(reportOn(file, [55], stated)).toMatchObject({ shapeOnly: false, warnings: [] });
});

test("an antenna of eight wavelengths falls back to its far field, with a warning", async () => {
  const wide = fieldOfDipoles([-22, 22].map((y) => ({ at: [0, y, 0], along: [1, 0, 0], volts: ONE })));
  const file = textFile(ffd(wide, [55], { grid: { thetas: steps(0, 180, 2), phis: steps(0, 360, 2) } }));
  const warnings = [];
  const stated = { ground: "none", phase_centre_m: [0, 0, 1.2] };
  const simulation = prepareSimulation(contextOf(file, [55], stated, ({ message }) => warnings.push(message)));
  expect(simulation.report().files["results/equivalent-currents.csv"]).toMatch(/false\n$/);
  expect(warnings.join()).toMatch(/at 55 MHz, no currents within 2 wavelengths/);
  const [receiver] = await simulation.sample([55], (receivers) => receivers);
  const basis = sphericalBasis(30, 50);
  expect(
    receiver.setupVelM(
      basis.radial.map((x) => 90 * x),
      basis.phi,
    ),
  ).toBeCloseTo(abs(receiver.farVelM(basis).phi), 9);
});

const twoRequests = ["near", "far"]
  .map((name) => ffe(ofOneVolt, [55], { grid, keys: [`#Request Name: ${name}`] }))
  .join("");
const cut = ffe(LOPSIDED, [55], { grid: { thetas: SPHERE.thetas, phis: [0] } });

test.each([
  ["a cut", cut, {}, /only a single cut/],
  ["a scattering result", ffe(LOPSIDED, [55], { kind: "RCS" }), {}, /scattering result/],
  ["a sphere of unknown ground", ffe(LOPSIDED, [55]), {}, /far_field.ground/],
  ["a half that does not vanish at the horizon", ffe(LOPSIDED, [55], { grid }), {}, /far_field.ground/],
  ["half of free space", ffe(LOPSIDED, [55], { grid }), { ground: "none" }, /only half of a pattern/],
  ["free space without a height", ffe(LOPSIDED, [55]), { ground: "none" }, /phase_centre_m/],
  ["the wrong half", ffe(ofOneVolt, [55], { grid }), { up_axis: "-z" }, /is not the sky/],
  ["one axis twice", ffe(ofOneVolt, [55], { grid }), { up_axis: "-x" }, /lie on one line/],
  ["a file without a frequency", cstTxt(ofWave, 55, { grid }), {}, /far_field.frequency_mhz/],
  ["another band", ffe(ofOneVolt, [40, 50], { grid }), {}, /55 MHz is outside the far field's 40 to 50 MHz/],
  ["two requests", twoRequests, {}, /far_field.request/],
  ["an unknown request", twoRequests, { request: "3D" }, /It has "near", "far"/],
  ["a power beside the file's", ffs(ofWave, [55], { grid }), { incident_power_w: 1 }, /Remove .*incident_power_w/],
])("%s is refused with its cause", (_, text, farField, cause) => {
  const { message, remedy } = noticeOf(() => prepareSimulation(contextOf(textFile(text), [55], farField)));
  expect(`${message} ${remedy}`).toMatch(cause);
});

test("a cut beside the whole pattern is passed over, and a request can be chosen", () => {
  expect(reportOn(textFile(cut + twoRequests), [55], { request: "far" }).headlines[0].text).toMatch(/FEKO/);
  expect(reportOn(textFile(cut + ffe(ofOneVolt, [55], { grid })), [55]).headlines[0].text).toMatch(/FEKO/);
});
