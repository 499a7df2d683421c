// Files that are often named in place of one that can be read, each with the step that is missing.
import { type InputFile, sliceOf } from "../common/input.ts";
import { fail } from "./source.ts";

const SIGNS: [sign: RegExp, what: string, remedy: string][] = [
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are the formats' first bytes
  [/^(\x1f\x8b|BZh\d|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf)/, "compressed", "Unpack it first."],
  [/^PK.*(\[Content_Types\]|xl\/|opendocument)|^\xd0\xcf.\xe0/s, "a spreadsheet or a document", "Save it as CSV."],
  [/^PK[^ -~]{2}/, "a zip archive, such as .npz or .kmz", "Unpack it first."],
  [/^%PDF/, "a PDF", "Copy its table into a CSV file."],
  [/^version https:\/\/git-lfs/, "only a pointer of Git LFS", "Fetch the file with git lfs pull."],
  [/^QGC WPL|"fileType":\s*"Plan"/, "a mission that was planned", "Use the log that the autopilot wrote in flight."],
  [/<kml\b/, "KML", "Use the log from which it was made, or export that as GPX or CSV."],
  [/RINEX VERSION|^\xb5\x62/, "a receiver's raw data", "Turn it into positions first, for example with RTKLIB."],
  [/^RF Explorer CSV/, "RF Explorer's table of many sweeps", "Export each sweep as a file of two columns."],
];

export function refuseNearMiss(file: InputFile): void {
  const start = Buffer.from(sliceOf(file, 0, 1024)).toString("latin1");
  const found = SIGNS.find(([sign]) => sign.test(start));
  if (found) fail(file, undefined, `this file is ${found[1]}.`, found[2]);
}
