import type { Change } from "../engine/explain/changes.ts";

const MAX_LISTED = 6;

export function describeChange({ kind, name, before, after }: Change): string {
  if (kind === "setting" || kind === "package")
    return `${kind === "package" ? "package " : ""}${name}: ${before ?? "unset"} → ${after ?? "unset"}`;
  const subject = { file: "file", source: "source file", program: "program", result: "the result of" }[kind];
  return `${subject} ${name} ${!before ? "is new" : !after ? "is gone" : "changed"}`;
}

/** A long list is cut short, and says by how much. */
export function someOf(items: string[], most = MAX_LISTED): string[] {
  return items.length > most + 1 ? [...items.slice(0, most), `and ${items.length - most} more`] : items;
}
