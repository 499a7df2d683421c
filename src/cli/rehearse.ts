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
import { Snapshot } from "../engine/cache/snapshot.ts";
import { writeAtomically } from "../engine/files.ts";
import { loadPipeline } from "../engine/graph/pipeline.ts";
import { validate } from "../engine/graph/validate.ts";
import { ProblemError, throwIfAny } from "../engine/problem.ts";
import { AUTOPILOTS, type Autopilot } from "../rehearsal/autopilots.ts";
import { rehearse, routesOf } from "../rehearsal/campaign.ts";
import { forecast } from "../rehearsal/forecast.ts";
import { missionFiles } from "../rehearsal/missions.ts";
import { analyseWorld } from "../rehearsal/predict.ts";
import { everyError, PAPER_SCENARIO, type Scenario } from "../rehearsal/scenario.ts";
import { rehearseSurvey } from "../rehearsal/survey/campaign.ts";
import { sortiesOf } from "../rehearsal/survey/routes.ts";
import type { Waypoint } from "../rehearsal/waypoints.ts";
import { makeWorld } from "../rehearsal/world.ts";
import { forecastLines } from "./forecast-lines.ts";
import { withNotices } from "./notices.ts";
import { fromTyped, shownPath } from "./paths.ts";
import { scenarioLike } from "./rehearse-like.ts";
import { forecastSurvey, type Outlook, type SurveyOptions, surveyOf } from "./rehearse-survey.ts";
import { nearestPipeline } from "./study.ts";

interface RehearseOptions extends SurveyOptions {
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

/** Real drones fly these, so there are none for a site that the user did not give. */
function missions(
  scenario: Scenario,
  routes: Map<string, Waypoint[]>,
  { like, autopilot }: RehearseOptions,
  warn: Warn,
): Record<string, string> {
  if (!like) return {};
  const [{ site, belowDroneM }, demo] = [scenario, PAPER_SCENARIO.site];
  if (site.latitudeDeg === demo.latitudeDeg && site.longitudeDeg === demo.longitudeDeg)
    warn({
      message: "this campaign's site is still the demo's, so the missions lead to Argentina.",
      remedy: "Enter your own site before you fly them.",
    });
  return missionFiles(routes, { site, belowDroneM, autopilot }, warn);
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
  const survey = surveyOf(options, scenario.bearingDeg);
  const write = (files: Record<string, string>, routes: Map<string, Waypoint[]>, warn: Warn): void => {
    const all = Object.entries({ ...files, ...missions(scenario, routes, options, warn) });
    writeAtomically(all.map(([path, text]) => [join(folder, path), text]));
  };
  const { json, lines } = await withNotices<Outlook>((warn) => {
    if (survey) {
      const routes = new Map(sortiesOf(scenario, survey).map(({ id, route }) => [id, route]));
      write(rehearseSurvey(scenario, survey, options.seed), routes, warn);
      const kept = (["global_uncertainties", "solver"] as const).map(
        (name) => `${name}=${JSON.stringify(params[name])}`,
      );
      return forecastSurvey(folder, routes, [...kept, ...(options.set ?? [])]);
    }
    const files = rehearse(scenario, options.seed);
    const expected = forecast(scenario, analyseWorld(makeWorld(scenario, options.seed), params), params);
    write(files, routesOf(scenario), warn);
    return { json: expected, lines: forecastLines(expected) };
  });
  const shown = shownPath(folder);
  const written = [
    `Wrote a synthetic campaign to ${shown}, with its true pattern in truth/.`,
    options.like
      ? `Missions for ${AUTOPILOTS[options.autopilot].name} (see --autopilot) are in waypoints/. Read its README.txt before you fly.`
      : "For missions to fly, give your own site with --like.",
    `Analyse it with: build --data ${shown}`,
  ];
  console.log(options.json ? JSON.stringify(json) : [...lines, "", ...written].join("\n"));
}
