import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import {
  binsParams,
  correctionsParams,
  cutsParams,
  globalUncertaintiesParams,
  uncertaintiesParams,
  zenithLimitsParams,
} from "../../schemas/params.ts";
import { solverParams } from "../../schemas/solver.ts";
import type { Warn } from "../common/input.ts";
import { type Infer, object } from "../common/schema.ts";
import { plural } from "../common/text.ts";
import { Snapshot } from "../engine/cache/snapshot.ts";
import { writeAtomically } from "../engine/files.ts";
import { loadPipeline } from "../engine/graph/pipeline.ts";
import { validate } from "../engine/graph/validate.ts";
import { ProblemError, throwIfAny } from "../engine/problem.ts";
import { SYMBOLS } from "../formats/headline.ts";
import { AUTOPILOTS, type Autopilot } from "../rehearsal/autopilots.ts";
import { rehearse, routesOf } from "../rehearsal/campaign.ts";
import { type Forecast, forecast, type PartForecast } from "../rehearsal/forecast.ts";
import { missionFiles } from "../rehearsal/missions.ts";
import { analyseWorld } from "../rehearsal/predict.ts";
import { everyError, PAPER_SCENARIO, type Scenario } from "../rehearsal/scenario.ts";
import { makeWorld } from "../rehearsal/world.ts";
import { withNotices } from "./notices.ts";
import { fromTyped, shownPath } from "./paths.ts";
import { scenarioLike } from "./rehearse-like.ts";
import { nearestPipeline } from "./study.ts";

interface RehearseOptions {
  seed: number;
  like?: string;
  autopilot: Autopilot;
  flights?: number[];
  distance?: number;
  backgroundDbm: number;
  errors: "field" | "all";
  set?: string[];
  json?: boolean;
}

const paramsSchema = object({
  corrections: correctionsParams,
  cuts: cutsParams,
  bins: binsParams,
  uncertainties: uncertaintiesParams,
  global_uncertainties: globalUncertaintiesParams,
  summaries: zenithLimitsParams,
  solver: solverParams,
});

/** The study's, or outside any study the package's own. */
function readParams(settings: string[]): Infer<typeof paramsSchema> {
  const file = nearestPipeline() ?? fileURLToPath(new URL("../pipeline.yaml", import.meta.url));
  const { params, locate } = loadPipeline(file, settings, new Snapshot());
  throwIfAny(validate({ ...paramsSchema, additionalProperties: true }, params, locate, ["params"]));
  return params as Infer<typeof paramsSchema>;
}

/** With this share of bins lost to the background, that and not the budget limits the result. */
const MANY_LIMITS = 0.1;
const percent = (rel: number, digits = 0): string => `${(100 * rel).toFixed(digits)} %`;

function partLines(part: PartForecast): string[] {
  const [first, ...next] = part.sources.map(
    ({ source, share_rel }) => `${source.replaceAll("_", " ")} (${percent(share_rel)})`,
  );
  const limit =
    part.limits_rel > MANY_LIMITS
      ? `the background, which leaves ${percent(part.limits_rel)} of the bins as limits: raise the power, or fly closer`
      : `${first.replace("%", "% of the variance")}, which more flights ${part.sources[0].shrinks_with_flights ? "reduce" : "do not reduce"}; then ${next.slice(0, 2).join(" and ")}`;
  return [
    `${SYMBOLS[part.component]}  uncertainty ${percent(part.uncertainty_rel, 1)} (median)`,
    `     signal over background ${part.signal_to_background_db.toFixed(0)} dB, and ${part.weakest_line_db.toFixed(0)} dB on the weakest line, ${part.weakest_line_mhz} MHz`,
    `     limited by ${limit}`,
  ];
}

function forecastLines({ flights, minutes_per_flight, floor_rel, parts }: Forecast): string[] {
  return [
    `Forecast for ${plural(flights, "flight")} of ${minutes_per_flight.toFixed(1)} min, ${(flights * minutes_per_flight).toFixed(0)} min in the air:`,
    ...parts.flatMap(partLines),
    ...(parts.length < 2 ? ["A whole pattern needs flights of all three components."] : []),
    `No number of flights gets below the ${percent(floor_rel, 1)} of the calibrations.`,
  ];
}

/** Real drones fly these, so there are none for a site that the user did not give. */
function missions(scenario: Scenario, { like, autopilot }: RehearseOptions, warn: Warn): Record<string, string> {
  if (!like) return {};
  const [{ site, belowDroneM }, demo] = [scenario, PAPER_SCENARIO.site];
  if (site.latitudeDeg === demo.latitudeDeg && site.longitudeDeg === demo.longitudeDeg)
    warn({
      message: "this campaign's site is still the demo's, so the missions lead to Argentina.",
      remedy: "Enter your own site before you fly them.",
    });
  return missionFiles(routesOf(scenario), { site, belowDroneM, autopilot }, warn);
}

export async function rehearseCommand(typed: string, options: RehearseOptions): Promise<void> {
  const folder = fromTyped(typed);
  if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).length > 0)) {
    throw new ProblemError([
      { file: folder, message: "this is not an empty folder.", remedy: "Name a new one: rehearse overwrites nothing." },
    ]);
  }
  const params = readParams(options.set ?? []);
  const base = options.like
    ? await scenarioLike(fromTyped(options.like), options.backgroundDbm, params.solver.symbols)
    : PAPER_SCENARIO;
  const [phi, horizontal, vertical] = options.flights ?? Object.values(base.flights);
  const scenario: Scenario = {
    ...base,
    flights: { phi, "theta-horizontal": horizontal, "theta-vertical": vertical },
    distanceM: options.distance ?? base.distanceM,
    errors: options.errors === "all" ? everyError(params) : base.errors,
  };
  const expected = await withNotices((warn) => {
    const files = Object.entries({ ...rehearse(scenario, options.seed), ...missions(scenario, options, warn) });
    const result = forecast(scenario, analyseWorld(makeWorld(scenario, options.seed), params), params);
    writeAtomically(files.map(([path, text]) => [join(folder, path), text]));
    return result;
  });
  const shown = shownPath(folder);
  const written = [
    `Wrote a synthetic campaign to ${shown}, with its true pattern in truth/.`,
    options.like
      ? `Missions for ${AUTOPILOTS[options.autopilot].name} (see --autopilot) are in waypoints/. Read its README.txt before you fly.`
      : "For missions to fly, give your own site with --like.",
    `Analyse it with: build --data ${shown}`,
  ];
  console.log(options.json ? JSON.stringify(expected) : [...forecastLines(expected), "", ...written].join("\n"));
}
