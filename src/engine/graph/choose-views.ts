// Which tasks exist in each view of the sources.
import { mapValues } from "../json.ts";
import { type Choice, chooseTasks } from "./conditions.ts";
import type { Pipeline } from "./pipeline.ts";
import type { Source } from "./sources.ts";
import { splitSource } from "./views.ts";

type View = Choice & { id?: string; file: string };

/** The tasks that each view of the sources would have. */
export function chooseViews(pipeline: Pipeline, sources: Record<string, Source>, stages: string[]): View[] {
  const written = { params: pipeline.params };
  const own: Source = { file: pipeline.file, written, resolved: written, locate: pipeline.locate };
  const roots = {
    ...mapValues(sources, (source) => ({ source, path: [] })),
    params: { source: own, path: ["params"] },
  };
  const { repeat } = pipeline;
  if (!repeat) return [{ file: pipeline.file, ...chooseTasks(pipeline, stages, roots) }];
  return splitSource(sources[repeat.source], repeat).map(({ id, source }) => ({
    id,
    file: source.file,
    ...chooseTasks(pipeline, stages, { ...roots, [repeat.source]: { source, path: [] } }),
  }));
}

/** A stage that only some views leave out is listed for each of those, as `id/stage`. */
export function leftOutOf(views: View[]): Map<string, string> {
  return new Map(
    views.flatMap(({ id, leftOut }) =>
      Array.from(leftOut, ([stage, reason]): [string, string] => [
        views.every((view) => view.leftOut.has(stage)) ? stage : `${id}/${stage}`,
        reason,
      ]),
    ),
  );
}
