// What a build learns from the disk besides the bytes of files. Each answer is a text that can be compared later.
import { existsSync, readdirSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { compareText } from "../../common/text.ts";
import { hashIfPresent } from "../files.ts";
import { hashBytes } from "../json.ts";
import { type Problem, throwIfAny } from "../problem.ts";

/** What operating systems and file servers leave in folders unasked. */
const LITTER = /^(\..*|thumbs\.db|desktop\.ini|__MACOSX|@eaDir|\$RECYCLE\.BIN|System Volume Information|lost\+found)$/i;

const entriesOf = (folder: string): string[] => readdirSync(folder).filter((name) => !LITTER.test(name));

/** Refuses a folder that holds data which a list of its files would leave out. */
export function listFiles(folder: string): string[] {
  const problems: Problem[] = [];
  const names = entriesOf(folder)
    .sort(compareText)
    .filter((name) => {
      const file = join(folder, name);
      const stats = statSync(file, { throwIfNoEntry: false });
      if (!stats) {
        const message = `this is a link to ${readlinkSync(file)}, which does not exist.`;
        problems.push({ file, message, remedy: "Restore the file that it points to, or remove the link." });
      } else if (stats.isDirectory() && entriesOf(file).length > 0) {
        const remedy = "Move its files up into that folder. To leave them out, start the subfolder's name with a dot.";
        problems.push({ file, message: "this is a subfolder of a folder whose files are all read as data.", remedy });
      }
      return stats?.isFile();
    });
  throwIfAny(problems);
  return names;
}

/** Empty if the program is not installed. */
function program(name: string): string {
  for (const folder of (process.env.PATH ?? "").split(delimiter)) {
    const hash = hashIfPresent(join(folder, name));
    if (hash) return hash;
  }
  return "";
}

function realPathIfPresent(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : "";
}

/** Covers all that decides which file an import from this folder means: its modules' names, and where links lead. */
function modules(folder: string): string {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return "";
  const entries = readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name.startsWith(".")) return [];
    if (entry.isSymbolicLink()) return entry.name + realPathIfPresent(join(folder, entry.name));
    return /\.[cm]?[jt]sx?$/.test(entry.name) ? entry.name : [];
  });
  return hashBytes([realpathSync.native(folder), ...entries.sort()].join("\n"));
}

/** The real path of the package.json that Node would find from the folder, or nothing. */
function manifest(from: string, name: string): string {
  for (let folder = from; ; folder = dirname(folder)) {
    const path = realPathIfPresent(join(folder, "node_modules", name, "package.json"));
    if (path || dirname(folder) === folder) return path;
  }
}

export const LOOKUPS: Record<"program" | "modules" | "manifest", (...words: string[]) => string> = {
  program,
  modules,
  manifest,
};
