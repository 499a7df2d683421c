import { plural } from "../common/text.ts";
import { Store } from "../engine/cache/store.ts";
import { diffBuilds, type FileChange } from "../engine/explain/diff.ts";
import { readBuild, readHistory } from "../engine/explain/history.ts";
import type { ColumnChange } from "../engine/explain/table-diff.ts";
import { describeChange, someOf } from "./describe-change.ts";
import { printable } from "./messages.ts";
import { shownPath } from "./paths.ts";
import { buildRequest, type StudyOptions } from "./study.ts";

function columnLine({ column, rows, where, before, after }: ColumnChange): string {
  const percent = 100 * (Number(after) / Number(before) - 1);
  const share =
    Number.isFinite(percent) && after !== "" ? ` (${percent > 0 ? "+" : ""}${Number(percent.toPrecision(2))} %)` : "";
  return `  ${column}: ${plural(rows, "row")} moved, most at ${where}: ${before || "empty"} → ${after || "empty"}${share}`;
}

function tableLines({ path, table }: FileChange): string[] {
  if (!table) return [];
  const counts = [
    plural(table.rows, "row"),
    table.added > 0 && `${table.added} added`,
    table.removed > 0 && `${table.removed} removed`,
  ];
  return [`${path} (${counts.filter(Boolean).join(", ")})`, ...table.columns.map(columnLine)];
}

export function diffCommand(options: StudyOptions & { json?: boolean }): void {
  const { cacheDir, outputsDir } = buildRequest([], options);
  const store = new Store(cacheDir);
  const history = readHistory(store, outputsDir);
  const [before, after] = [history?.before, history?.last].map((hash) => readBuild(store, hash));
  if (!before || !after) {
    console.log(
      options.json
        ? "null"
        : `The cache does not hold two different builds into ${shownPath(outputsDir)}, so there is nothing to compare.`,
    );
    return;
  }
  const diff = diffBuilds(before, after, store);
  const listed = (what: string, names: string[]): string[] =>
    names.length > 0 ? [`${what}: ${someOf(names).join(", ")}`] : [];
  const others = diff.files.filter(({ table }) => !table);
  const sections = {
    Inputs: [
      ...someOf(diff.inputs.map(describeChange), 30),
      ...listed("new tasks", diff.addedTasks),
      ...listed("tasks gone", diff.removedTasks),
    ],
    Headlines: diff.headlines.flatMap(({ label, before: old, after: now }) => [
      label,
      `  was  ${old ?? "absent"}`,
      `  now  ${now ?? "absent"}`,
    ]),
    Tables: diff.files.flatMap(tableLines),
    "Other files": (["changed", "added", "removed"] as const).flatMap((state) =>
      listed(
        state,
        others.filter((file) => file.state === state).map(({ path }) => path),
      ),
    ),
  };
  const text = Object.entries(sections).map(([title, lines]) =>
    lines.length > 0 ? [`${title}:`, ...lines.map((line) => `  ${line}`)].join("\n") : `${title}: no change`,
  );
  console.log(options.json ? JSON.stringify(diff) : printable(text.join("\n\n")));
}
