import type { TaskProvenance } from "../../common/provenance.ts";
import { compareText } from "../../common/text.ts";
import { recipeOf } from "../explain/recipe.ts";
import { valueAt } from "../json.ts";
import { isFileRef, type Plan, type Task, type TaskRecord } from "../task.ts";

function describe(task: Task, plan: Plan, record: TaskRecord): TaskProvenance {
  const { code, results, files, settings } = recipeOf(task, plan, () => undefined);
  const warnings = record.warnings.map(({ message, remedy, file, line }) => {
    const reference = file && valueAt(task.values, file);
    return { message, remedy, line, file: isFileRef(reference) ? reference.written : undefined };
  });
  const { id, stage, item } = task;
  return {
    id,
    stage,
    item,
    code,
    needs: Object.keys(results).sort(),
    files: Object.keys(files).sort(),
    settings,
    warnings,
  };
}

export function provenanceOf(task: Task, plan: Plan, records: Map<string, TaskRecord>): TaskProvenance[] {
  const wanted = new Set(Object.values(task.needs).flat());
  const found: TaskProvenance[] = [];
  for (const earlier of plan.tasks.toReversed()) {
    if (!wanted.has(earlier.id)) continue;
    for (const id of Object.values(earlier.needs).flat()) wanted.add(id);
    found.push(describe(earlier, plan, records.get(earlier.id) as TaskRecord));
  }
  // A repeated task knows those of its own view by their plain ids, as it would if there were no others.
  const view = task.views ? `${task.views.ids[0]}/` : "";
  const plain = (id: string): string => (id.startsWith(view) ? id.slice(view.length) : id);
  return found
    .map((one) => ({ ...one, id: plain(one.id), needs: one.needs.map(plain) }))
    .sort((a, b) => compareText(a.id, b.id));
}
