import { stringify } from "yaml";
import { patternCsv } from "../../formats/pattern-csv.ts";
import { sortedUnique, steps } from "../../numerics/interpolate.ts";
import { samplePattern } from "../../solver/sample-receiver.ts";
import { campaignSpec } from "../campaign.ts";
import { labFiles } from "../equipment.ts";
import { sweepsCsv } from "../flight-files.ts";
import { deckOf } from "../flown-antenna.ts";
import { BETWEEN_FLIGHTS_S, FIRST_FLIGHT_S } from "../plans.ts";
import type { Scenario } from "../scenario.ts";
import { requireClearance } from "../waypoints.ts";
import { makeWorld, type World } from "../world.ts";
import { flySortie, launchHeightM } from "./fly.ts";
import type { Survey } from "./plan.ts";
import { sortiesOf } from "./routes.ts";

/** Over the whole sky, on the lines and half-way between them. */
function truthCsv({ scenario: { linesMhz }, flownAt }: World): string {
  const frequenciesMhz = sortedUnique([
    ...linesMhz,
    ...linesMhz.slice(1).map((mhz, i) => Math.round((mhz + linesMhz[i]) / 2)),
  ]);
  const grid = { frequenciesMhz, zenithsDeg: steps(0, 80, 10), azimuthsDeg: steps(0, 340, 20) };
  const [header, ...rows] = patternCsv(samplePattern(grid, frequenciesMhz.map(flownAt)))
    .trimEnd()
    .split("\n");
  return `${[`${header},on_comb`, ...rows.map((row) => `${row},${Number(linesMhz.includes(Number.parseFloat(row)))}`)].join("\n")}\n`;
}

/** A whole synthetic survey and the true pattern behind it, by path. The same seed gives the same bytes. */
export function rehearseSurvey(scenario: Scenario, survey: Survey, seed: number): Record<string, string> {
  const sorties = sortiesOf(scenario, survey);
  for (const { route } of sorties) requireClearance(route, scenario, deckOf(scenario).wires);
  const world = makeWorld(scenario, seed);
  const files: Record<string, string> = {
    "antenna.nec": survey.modelDeck ?? scenario.deck,
    "truth/true-pattern.csv": truthCsv(world),
    ...labFiles(world.equipment, scenario.linesMhz),
  };
  const flights = sorties.map((sortie, i) => {
    const { log, spectra, run } = flySortie(
      sortie,
      FIRST_FLIGHT_S + i * (BETWEEN_FLIGHTS_S + 60 * survey.batteryMin),
      world,
      survey,
    );
    const save = (name: string, text: string): string => {
      files[`flights/${sortie.id}/${name}`] = text;
      return `flights/${sortie.id}/${name}`;
    };
    return {
      id: sortie.id,
      dipole: sortie.dipole,
      log: save("log.csv", log),
      sweeps: save("sweeps.csv", sweepsCsv(spectra)),
      background: survey.background === "run" ? save("background.csv", sweepsCsv(run)) : undefined,
      launch_height_m: launchHeightM(scenario.belowDroneM),
      clock_offset_s: survey.clockOffsetS === 0 ? undefined : "auto",
    };
  });
  const { drone: _, transmitter, receiver, ...common } = campaignSpec(world);
  const spec = {
    ...common,
    title: "Rehearsed survey",
    transmitter: {
      ...transmitter,
      chop_period_s: typeof survey.background === "string" ? undefined : survey.background.periodS,
    },
    receiver: { ...receiver, background: survey.background === "neighbours" ? survey.background : undefined },
    uncertainties: {
      ...survey.errors,
      amplifier_temperature_db: { systematic: 0, statistical: 0 },
      ...survey.stated?.uncertainties,
    },
    global_uncertainties: survey.stated?.global_uncertainties,
    flights,
  };
  files["campaign.yaml"] =
    `# SYNTHETIC data from "octocal rehearse --path ${survey.path} --seed ${seed}". Nothing here was measured.\n${stringify(spec, { aliasDuplicateObjects: false })}`;
  return files;
}
