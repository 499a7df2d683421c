// octocal: pure, since it reads back only the files that nec2c writes for it.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface Printout {
  text: string;
  /** What nec2c said last, which explains a printout that ends early. */
  lastWords: string;
}

/** zx loads only when it is needed, as it takes longer than many a solve. */
async function nec2c(args: string[], cwd?: string): Promise<{ stdout: string; stderr: string; signal: string | null }> {
  const { $ } = await import("zx/core");
  return $({ cwd, nothrow: true, quiet: true })`nec2c ${args}`;
}

/** Such as "nec2c 1.3". */
export async function nec2cVersion(): Promise<string> {
  return /^nec2c \S+/.exec((await nec2c(["-v"])).stdout)?.[0] ?? "nec2c of unknown version";
}

/** nec2c's exit code does not tell whether it solved, so the caller must check the printout. */
export async function runCards(cards: string[]): Promise<Printout> {
  const folder = mkdtempSync(join(tmpdir(), "octocal-"));
  try {
    // nec2c overflows on long paths, so it gets bare names.
    writeFileSync(join(folder, "in"), `${cards.join("\n")}\nEN\n`);
    writeFileSync(join(folder, "out"), "");
    const { stderr, signal } = await nec2c(["-i", "in", "-o", "out"], folder);
    const text = readFileSync(join(folder, "out"), "latin1");
    const lastWords = stderr.trim() || signal || text.trimEnd().split("\n").slice(-2).join(" ") || "nothing";
    return { text, lastWords: lastWords.replace(/\s+/g, " ").trim().slice(-200) };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
