import type { Headline } from "../../common/stage.ts";
import type { Task, TaskRecord } from "../task.ts";

/** The record as the build shows it: its files in the folder of each view that it serves, and its headlines named. */
export function placedRecord(record: TaskRecord, { views }: Task): TaskRecord {
  if (!views) return record;
  const { folder, ids, all } = views;
  const files = ids.flatMap((id) =>
    Object.entries(record.files).map(([path, hash]) => [`${folder}/${id}/${path}`, hash]),
  );
  const named = ({ label, text }: Headline): Headline => ({ label: `${ids.join(", ")}: ${label}`, text });
  return {
    ...record,
    files: Object.fromEntries(files),
    headlines: all ? record.headlines : record.headlines.map(named),
  };
}
