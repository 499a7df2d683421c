import { existsSync, lstatSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ProblemError } from "../engine/problem.ts";
import { fromTyped, shownPath } from "./paths.ts";
import { studyFiles } from "./study-files.ts";

const IGNORED = "outputs/\n.octocal/\nnode_modules/\n";

export function initCommand(typed: string): void {
  const folder = fromTyped(typed);
  const files = studyFiles();
  // Whole folders, so that synthetic files never land among measured ones.
  const tops = [...new Set([...files.keys()].map((path) => join(folder, path.split(/[/\\]/)[0])))];
  const isFile = existsSync(folder) && !statSync(folder).isDirectory();
  const taken = isFile ? folder : tops.find((path) => lstatSync(path, { throwIfNoEntry: false }));
  if (taken)
    throw new ProblemError([
      { file: taken, message: "this exists already.", remedy: "Name a new folder: init overwrites nothing." },
    ]);
  if (!existsSync(join(folder, ".gitignore"))) files.set(".gitignore", IGNORED);
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content, { flag: "wx" });
  }
  console.log(`Wrote a study with synthetic demo data to ${shownPath(folder)}. There, run: octocal build`);
  console.log("Then describe your own campaign and instruments in data/campaign.yaml.");
}
