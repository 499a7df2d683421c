import { expect, test } from "vitest";
import { acrossFlights } from "../../src/analysis/checks/across-flights.ts";
import { checkLabel } from "../../src/analysis/checks/against-model.ts";
import { checkInterference } from "../../src/analysis/checks/interference.ts";
import { estimateClock } from "../../src/analysis/flights/clock-legs.ts";
import { flyFlight } from "../../src/rehearsal/flight.ts";
import { flightPlans } from "../../src/rehearsal/plans.ts";
import { analyseWorld, ingested } from "../../src/rehearsal/predict.ts";
import { everyError } from "../../src/rehearsal/scenario.ts";
import { makeWorld } from "../../src/rehearsal/world.ts";
import { sampleSetup } from "../../src/solver/sample-receiver.ts";
import { findingOf } from "../../stages/checks/findings.ts";
import { OTHER_SCENARIO } from "../support/campaigns.ts";
import { PARAMS } from "../support/params.ts";
import { BOW_TIE, SHORT_COMB } from "../support/rehearsed.ts";

function findings(world, spoil = undefined, relabel = (flight) => flight) {
  const { scenario } = world;
  const model = makeWorld(
    { ...scenario, departure: { scale: 1, liftM: 0, permittivity: scenario.permittivity, rippleDb: 0 } },
    0,
  );
  const setup = sampleSetup(scenario.linesMhz, model.flown, [25, 35, 50, 80], 3);
  const { corrected, binned, bearingDeg } = analyseWorld(world, PARAMS, spoil);
  const own = corrected.flatMap((flight) => [
    ...checkLabel(relabel(flight), setup),
    ...checkInterference(flight, scenario.linesMhz, PARAMS.checks.interference_db),
  ]);
  return [...own, ...acrossFlights({ corrected, binned, setup, bearingDeg }, PARAMS.checks)].map(findingOf);
}

const world = makeWorld(SHORT_COMB, 3);
const named = (all) => all.map(({ check, flight }) => `${check} ${flight}`);

/** Changes each power of one flight, given the sample's number and the comb line. */
const spoiling = (wanted, change) => (flight, id) => {
  if (wanted !== "all" && id !== wanted) return;
  const highestW = Math.max(...flight.samples.flatMap(({ powersW }) => powersW));
  for (const [i, sample] of flight.samples.entries())
    sample.powersW = sample.powersW.map((powerW, line) => change(powerW, { i, line, highestW }));
};

test.each([
  ["LPDA", SHORT_COMB],
  ["bow tie", BOW_TIE],
  ["Yagi", OTHER_SCENARIO],
])("clean campaigns on the %s raise nothing, with every error drawn", (_, scenario) => {
  for (const seed of [1, 2, 3, 4])
    expect(findings(makeWorld({ ...scenario, errors: everyError(PARAMS) }, seed))).toEqual([]);
});

test("a flight with 3 dB of extra loss is named", () => {
  const found = findings(
    world,
    spoiling("theta-vertical-2", (powerW) => powerW / 2),
  );
  expect(named(found)).toEqual(["agreement theta-vertical-2"]);
  expect(found[0].evidence).toMatch(/−[23]\.\d dB/);
});

test.each([
  ["theta-horizontal-1", "theta-vertical"],
  ["theta-vertical-3", "theta-horizontal"],
])("%s labelled as %s is named", (id, component) => {
  expect(named(findings(world, undefined, (flight) => (flight.id === id ? { ...flight, component } : flight)))).toEqual(
    [`component ${id}`],
  );
});

test.each([12, -15])("an antenna turned by %i° from its stated bearing is found", (turnDeg) => {
  const bearingDeg = SHORT_COMB.bearingDeg + turnDeg;
  const found = findings({ ...world, real: { ...world.real, bearingDeg } });
  expect(found.map(({ check }) => check)).toEqual(["bearing"]);
  expect(Math.abs(/about (\d+)°/.exec(found[0].evidence)[1] - bearingDeg)).toBeLessThan(5);
});

test("an amplifier that loses 3 dB at one flight's peak is found, and one that loses 4 dB in every flight", () => {
  const compressed = (which, share) =>
    named(
      findings(
        world,
        spoiling(which, (powerW, { highestW }) => powerW / (1 + (share * powerW) / highestW)),
      ),
    ).filter((name) => name.startsWith("compression"));
  expect(compressed("phi-2", 1)).toEqual(["compression phi-2"]);
  expect(compressed("all", 1.5)).toHaveLength(5);
});

test.each([
  ["bursts", (powerW, { i, line, highestW }) => powerW + (line === 2 && i % 25 === 0 ? 2 * highestW : 0)],
  ["a steady carrier", (powerW, { line, highestW }) => powerW + (line === 2 ? highestW / 2 : 0)],
])("%s on one comb line in flight is found", (_, change) => {
  const found = findings(world, spoiling("phi-4", change));
  expect(named(found)).toEqual(["interference phi-4"]);
  expect(found[0].evidence).toContain("55 MHz");
});

test("a carrier in the background run is found", () => {
  const found = findings(world, (flight, id) => {
    flight.backgroundW[1] *= id === "phi-1" ? 20 : 1;
  });
  expect(found).toMatchObject([{ flight: "phi-1", evidence: expect.stringContaining("background at 45 MHz") }]);
});

test("a clock offset of up to 10 s is recovered within 0.5 s, and a flight with one leg gives none", () => {
  const flights = flightPlans(SHORT_COMB).map((plan) => ingested(flyFlight(plan, world), world));
  for (const [i, { track, samples }] of flights.entries()) {
    const offsetS = -10 + 2 * i;
    const early = track.map((pose) => ({ ...pose, timeS: pose.timeS - offsetS }));
    expect(Math.abs(estimateClock(early, samples, PARAMS.ingest).shiftS - offsetS)).toBeLessThan(0.5);
  }
  expect(estimateClock(flights[0].track, flights[0].samples.slice(0, 130), PARAMS.ingest)).toBeUndefined();
});
