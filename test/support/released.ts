import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { ROOT } from "./files.ts";

/** The version whose studies must keep working, and against which speed is measured. */
export const RELEASED = "8ea8a15";

export interface Release {
  /** Shared between runs, so give its builds folders of their own. */
  root: string;
  command: string[];
}

function install(folder: string): void {
  // The settings that pnpm hands to its scripts belong to this checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(lifecycle|package|command)|^INIT_CWD$/.test(name)),
  );
  const run = (program: string, ...args: string[]): unknown =>
    execFileSync(program, args, { cwd: folder, env, stdio: "pipe" });
  run("git", "clone", "--quiet", "--no-checkout", ROOT, ".");
  run("git", "checkout", "--quiet", RELEASED);
  const { packageManager } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  run("npx", "-y", packageManager, "install", "--frozen-lockfile", "--prefer-offline");
}

/** The released version, installed from this repository's history on first use and then kept. */
export function released(): Release {
  const root = join(tmpdir(), `octocal-${RELEASED}-${userInfo().username}`);
  if (!existsSync(root)) {
    const aside = mkdtempSync(`${root}-`);
    try {
      install(aside);
      renameSync(aside, root);
    } catch (error) {
      rmSync(aside, { recursive: true, force: true });
      // Another run may have been quicker.
      if (!existsSync(root)) throw error;
    }
  }
  return { root, command: [process.execPath, join(root, "bin/octocal.js")] };
}
