import { stringify } from "yaml";
import { patternCsv } from "../formats/pattern-csv.ts";
import { steps } from "../numerics/interpolate.ts";
import { samplePattern } from "../solver/sample-receiver.ts";
import { labFiles } from "./equipment.ts";
import { flyFlight, logAtRest } from "./flight.ts";
import { flightEntry, type Save } from "./flight-entry.ts";
import { mikrokopterGpx } from "./flight-files.ts";
import { deckOf } from "./flown-antenna.ts";
import { BETWEEN_FLIGHTS_S, FIRST_FLIGHT_S, flightPlans } from "./plans.ts";
import type { Scenario } from "./scenario.ts";
import { holdsPulse, SHOWER, showerFiles } from "./shower.ts";
import { planeRoute, requireClearance, type Waypoint } from "./waypoints.ts";
import { makeWorld, type World } from "./world.ts";

/** All of campaign.yaml but the flights. */
export function campaignSpec({
  scenario,
  stated,
}: World): Record<string, unknown> & Record<"transmitter" | "receiver", object> {
  return {
    format: 1,
    title: "Rehearsed campaign",
    synthetic: true,
    site: {
      latitude_deg: scenario.site.latitudeDeg,
      longitude_deg: scenario.site.longitudeDeg,
      altitude_m: scenario.site.altitudeM,
      magnetic_field: { declination_deg: scenario.declinationDeg, inclination_deg: scenario.inclinationDeg },
      ground: {
        permittivity: scenario.permittivity,
        conductivity_s_per_m: scenario.conductivitySPerM,
        permittivity_range: scenario.permittivityRange,
      },
    },
    antenna: {
      model: "antenna.nec",
      bearing_deg: scenario.bearingDeg,
      reference_height_m: stated.referenceHeightM,
      balun_ratio: scenario.balunRatio,
      feed_line: scenario.line,
      amplifier: "lab/amplifier.s2p",
    },
    transmitter: {
      power: "lab/injected-power.csv",
      gain: "lab/transmitter-gain.csv",
      drone_influence: "lab/drone-influence.csv",
      below_drone_m: scenario.belowDroneM,
      length_m: scenario.transmitterLengthM,
    },
    drone: { barometer_pa_per_m: scenario.barometerPaPerM },
    receiver: { cable: "lab/cable.s2p" },
  };
}

/** What a real drone would be told to fly, by flight. */
export function routesOf(scenario: Scenario): Map<string, Waypoint[]> {
  return new Map(flightPlans(scenario).map(({ id, component }) => [id, planeRoute(scenario, component)]));
}

function showerEntry({ scenario, flownAt, seed }: World, save: Save): object {
  const { stations, traces, truth } = showerFiles(scenario, flownAt, seed);
  save("truth/facts.json", `${JSON.stringify({ shower: truth }, null, 2)}\n`);
  return {
    ...SHOWER,
    stations: save("events/shower/stations.csv", stations),
    traces: save("events/shower/traces.csv", traces),
  };
}

/** A whole synthetic campaign and the true pattern behind it, by path. The same seed gives the same bytes. */
export function rehearse(scenario: Scenario, seed: number): Record<string, string> {
  const { linesMhz } = scenario;
  const { wires } = deckOf(scenario);
  for (const route of routesOf(scenario).values()) requireClearance(route, scenario, wires);
  const world = makeWorld(scenario, seed);
  const { equipment } = world;
  const files: Record<string, string> = { "antenna.nec": scenario.deck, ...labFiles(equipment, linesMhz) };
  const save: Save = (path, text) => {
    files[path] = text;
    return path;
  };
  const flights = flightPlans(scenario).map((plan, i) => flightEntry(flyFlight(plan, world), i === 0, world, save));
  const atRest = mikrokopterGpx(logAtRest(FIRST_FLIGHT_S - 2 * BETWEEN_FLIGHTS_S, world), scenario.declinationDeg);
  const events = holdsPulse(linesMhz) ? [showerEntry(world, save)] : undefined;
  const spec = { ...campaignSpec(world), log_at_rest: save("at-rest.gpx", atRest), flights, events };
  const grid = { frequenciesMhz: linesMhz, zenithsDeg: steps(0, 85, 5), azimuthsDeg: steps(0, 90, 30) };
  save("truth/true-pattern.csv", patternCsv(samplePattern(grid, world.flown)));
  save(
    "campaign.yaml",
    `# SYNTHETIC data from "octocal rehearse --seed ${seed}". Nothing here was measured.\n${stringify(spec)}`,
  );
  return files;
}
