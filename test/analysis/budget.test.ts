import { expect, test } from "vitest";
import { binFlight } from "../../src/analysis/paper/bins.ts";
import { backgroundRel, globalTerms, ofWeightedMean, totalRel, withMeasured } from "../../src/analysis/paper/budget.ts";
import { combineFlights } from "../../src/analysis/paper/combine.ts";
import { cosDeg, sinDeg, toRad } from "../../src/numerics/angles.ts";
import { PARAMS } from "../support/params.ts";

const percent = (rel) => Number((100 * rel).toFixed(1));
const GLOBAL_REL = totalRel(globalTerms(PARAMS.global_uncertainties));

/** A level drone that faces an antenna whose x points east. */
function sample(component, zenithDeg, rangeM, rest = {}) {
  const outM = rangeM * sinDeg(zenithDeg);
  const place = component === "phi" ? { xM: 0, yM: outM, yawDeg: 180 } : { xM: outM, yM: 0, yawDeg: 270 };
  return {
    ...place,
    zM: rangeM * cosDeg(zenithDeg),
    zenithDeg,
    pitchDeg: 0,
    rollDeg: 0,
    powersW: [1],
    velM: [5],
    limitM: [3],
    ...rest,
  };
}

function binOf(component, samples, backgroundW = 0) {
  const setup = {
    component,
    bearingDeg: 90,
    belowDroneM: 0.7,
    uncertainties: { ...PARAMS.uncertainties, antenna_size_m: 0.85 },
  };
  return binFlight({ samples, backgroundW: [backgroundW] }, [55], 5, setup)[0];
}

test("table 2's inputs give its 6.9 % flight-dependent sum, at the corner of a 30.3 m flight", () => {
  const bin = binOf("phi", [sample("phi", 42.5, 30.3 / sinDeg(42.5))], 0.002);
  expect(
    Object.fromEntries(Object.entries(bin.systematicTermsRel).map(([name, rel]) => [name, percent(rel)])),
  ).toMatchObject({
    horizontal_position: 1.5,
    height: 0.1,
    antenna_size: 1.4,
    source_output: 2.9,
    amplifier_temperature: 1.2,
    received_power: 5.8,
    background: 0.4,
  });
  expect(percent(bin.systematicRel)).toBe(6.9);
  expect(percent(bin.expectedTermsRel.source_output)).toBe(2.3);
  // A lone sample has no scatter of its own.
  expect(bin.statisticalRel).toBe(totalRel(bin.expectedTermsRel));
});

test("two readings of the injected power combine to 0.22 dB, and the global terms to 6.3 %", () => {
  expect(ofWeightedMean(PARAMS.global_uncertainties.injected_power_db).toFixed(2)).toBe("0.22");
  expect(percent(GLOBAL_REL)).toBe(6.3);
});

const flightBin = (velM, systematicRel, rest = {}) => ({
  frequencyMhz: 55,
  zenithDeg: 42.5,
  velM,
  systematicRel,
  statisticalRel: 0,
  limit: false,
  rangeM: 40,
  farSide: 0,
  ...rest,
});
const combined = (...flights) =>
  combineFlights(
    flights.map(([component, bin]) => ({ component, bins: [bin] })),
    GLOBAL_REL,
  );

test("flights that combine to 4.7 % give 7.9 % in all, and the global term does not shrink", () => {
  const [five] = combined(...Array(5).fill(["phi", flightBin(6, 0.047 * Math.sqrt(5))]));
  expect([percent(five.flightUncertaintyRel), percent(five.uncertaintyRel)]).toEqual([4.7, 7.9]);
  const [many] = combined(...Array(5000).fill(["phi", flightBin(6, 0.1)]));
  expect(percent(many.uncertaintyRel)).toBe(6.3);
});

test("flights are weighted by their relative uncertainty, statistical included, so the weaker has no more say", () => {
  const [bin] = combined(["phi", flightBin(10, 0.06, { statisticalRel: 0.08 })], ["phi", flightBin(11, 0.2)]);
  expect(bin.velM).toBeCloseTo((10 + 11 / 4) / 1.25, 9);
  expect(bin.flightUncertaintyRel).toBeCloseTo(0.1 / Math.sqrt(1.25), 9);
});

test("flights that scatter by more than their uncertainty widen that of their mean", () => {
  const [bin] = combined(["phi", flightBin(7, 0.05)], ["phi", flightBin(13, 0.05)]);
  expect([bin.velM, bin.flightUncertaintyRel]).toEqual([expect.closeTo(10, 9), expect.closeTo(0.3, 9)]);
});

test("no number of limits outweighs a measurement", () => {
  const limit = ["phi", flightBin(0.01, 1, { limit: true })];
  expect(combined(["phi", flightBin(6, 0.9)], ...Array(9).fill(limit))).toMatchObject([
    { velM: 6, limit: false, flights: 1 },
  ]);
  expect(combined(limit, limit)).toMatchObject([{ limit: true, flights: 2 }]);
});

test("H_θ follows equation 4.1, and needs both parts", () => {
  const horizontal = ["theta-horizontal", flightBin(4, 0.1, { zenithDeg: 60 })];
  const theta = combined(horizontal, ["theta-vertical", flightBin(2, 0.2, { zenithDeg: 60 })]).at(-1);
  expect(theta.component).toBe("theta");
  expect(theta.velM).toBeCloseTo(2 + Math.sqrt(3), 9);
  expect(theta.velM * theta.flightUncertaintyRel).toBeCloseTo(Math.hypot(0.2, 0.2 * Math.sqrt(3)), 9);
  expect(combined(horizontal).map((bin) => bin.component)).toEqual(["theta-horizontal"]);
});

test("the background term is the excess of the grown received-power term", () => {
  expect(Math.hypot(0.05, backgroundRel(0.05, 10, 3))).toBeCloseTo((0.05 * Math.sqrt(109)) / 7, 12);
});

test("a bin is a limit only when more than half of its samples are dominated", () => {
  const at = (powerW, velM) => sample("phi", 42, 40, { powersW: [powerW], velM: [velM] });
  const half = binOf("phi", [at(2, 4), at(9, 6)], 1);
  expect(half).toMatchObject({ limit: false, velM: 5, zenithDeg: 42.5 });
  expect(half.statisticalRel).toBeCloseTo(Math.SQRT2 / 5, 9);
  expect(binOf("phi", [at(2, 4), at(0.5, 0), at(9, 6)], 1)).toMatchObject({ limit: true, velM: 3, systematicRel: 1 });
});

test("the twist of a horizontal dipole follows η = cos²Θ, and grows with a pitch that is not corrected", () => {
  const [tan, rangeM, oneDeg] = [Math.tan(toRad(42.5)), 40, toRad(1)];
  const twist = (pitchDeg) =>
    binOf("theta-horizontal", [sample("theta-horizontal", 42.5, rangeM, { pitchDeg })]).systematicTermsRel.field_twist;
  const zenithErrorRad = Math.hypot(cosDeg(42.5), Math.hypot(0.85, 0.06) * sinDeg(42.5)) / rangeM;
  expect(twist(0)).toBeCloseTo(tan * Math.hypot(oneDeg, 2 * zenithErrorRad), 4);
  expect(twist(5)).toBeCloseTo(Math.hypot(twist(0), 5 * oneDeg * tan), 2);
});

test("the cameras' measured accuracy is not lent to a flight that they did not correct", () => {
  const measured = { horizontal_position_m: { systematic: 0.1, statistical: 0.4 }, height_m: {} };
  expect(withMeasured(PARAMS.uncertainties, measured, true).horizontal_position_m).toEqual({
    systematic: 0.1,
    statistical: 0.4,
  });
  expect(withMeasured(PARAMS.uncertainties, measured, false).horizontal_position_m).toEqual({
    systematic: 1,
    statistical: 0.4,
  });
});
