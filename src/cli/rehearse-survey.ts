// `rehearse --path`: from its options to a survey, and that survey's forecast.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { plural } from "../common/text.ts";
import { build } from "../engine/build.ts";
import { ProblemError, throwIfAny } from "../engine/problem.ts";
import { localExecutor } from "../engine/run/local-executor.ts";
import { recordOf } from "../engine/run/scheduler.ts";
import { sum } from "../numerics/statistics.ts";
import type { BodyAxis } from "../physics/frames.ts";
import { GPS, type Survey, threePasses, USUAL_SURVEY } from "../rehearsal/survey/plan.ts";
import { legsS } from "../rehearsal/survey/routes.ts";
import type { Waypoint } from "../rehearsal/waypoints.ts";
import { PACKAGE } from "./editor-schemas.ts";
import { withExecutor } from "./executors.ts";
import { shownPath } from "./paths.ts";
import { buildRequest } from "./study.ts";

export interface SurveyOptions extends Partial<Pick<Survey, "path" | "stepDeg" | "maxZenithDeg" | "batteryMin">> {
  dipoles?: BodyAxis[];
  heading?: number | "facing";
  speed?: number;
  gps?: keyof typeof GPS;
  flights?: number[];
}

/** A forecast, for programs and for people. */
export interface Outlook {
  json: object;
  lines: string[];
}

const SURVEY_ONLY = ["dipoles", "heading", "speed", "gps", "stepDeg", "maxZenithDeg", "batteryMin"] as const;

/** Undefined for the paper's flights. */
export function surveyOf(options: SurveyOptions, bearingDeg: number): Survey | undefined {
  const { path, heading = bearingDeg, dipoles, flights } = options;
  const stray = path ? flights && "flights" : SURVEY_ONLY.find((name) => options[name] !== undefined);
  if (stray) {
    const file = `--${stray.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    const message = path
      ? "this counts the paper's flights, which --path replaces."
      : "this describes flights over the whole sky.";
    throw new ProblemError([{ file, message, remedy: path ? "Remove it." : "Add --path spiral, rings or raster." }]);
  }
  if (!path) return undefined;
  const { stepDeg, maxZenithDeg, batteryMin, speedMPerS } = { ...USUAL_SURVEY, ...options };
  return {
    ...USUAL_SURVEY,
    path,
    passes: dipoles?.map((dipole) => ({ dipole, heading })) ?? threePasses(heading),
    stepDeg,
    maxZenithDeg,
    batteryMin,
    speedMPerS: options.speed ?? speedMPerS,
    errors: GPS[options.gps ?? "rtk"],
  };
}

/** Builds the forecast of the survey in `folder`, into its folder "forecast". */
export async function forecastSurvey(
  folder: string,
  routes: Map<string, Waypoint[]>,
  settings: string[],
): Promise<Outlook> {
  const [outputs, cache] = [join(folder, "forecast"), mkdtempSync(join(tmpdir(), "octocal-forecast-"))];
  const request = buildRequest(["forecast"], {
    pipeline: join(PACKAGE, "pipelines/forecast.yaml"),
    data: folder,
    outputs,
    cache,
    set: settings,
  });
  const { errors, tasks } = await withExecutor(
    () => localExecutor(request.jobs),
    (executor) => build(request, executor),
  ).finally(() => rmSync(cache, { recursive: true, force: true }));
  throwIfAny(errors);
  const minutes = [...routes.values()].map((route) => sum(legsS(route)) / 60);
  const headlines = tasks.flatMap((result) =>
    result.task.stage === "forecast" ? (recordOf(result)?.headlines ?? []) : [],
  );
  return {
    json: {
      sorties: minutes.length,
      minutes: sum(minutes),
      ...JSON.parse(readFileSync(join(outputs, "results/forecast.json"), "utf8")),
    },
    lines: [
      `Forecast for ${plural(minutes.length, "sortie")} of at most ${Math.max(...minutes).toFixed(1)} min, ${sum(minutes).toFixed(0)} min in the air:`,
      ...headlines.map(({ label, text }) => `${label}: ${text}`),
      `The map of uncertainty is in ${shownPath(outputs)}.`,
    ],
  };
}
