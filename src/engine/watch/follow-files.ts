import { basename, dirname, isAbsolute, sep } from "node:path";
import { type FSWatcher, watch } from "chokidar";
import { isWithin } from "../files.ts";

/** Follows whole folders rather than files, which sees new flights and editors that save by renaming. */
export class Follower {
  private readonly roots: string[];
  private readonly deep: FSWatcher;
  private readonly shallow: FSWatcher;
  private readonly known = new Set<string>();

  /** The first event says that following has begun. */
  constructor(roots: string[], excluded: string[], onEvent: () => void) {
    this.roots = roots;
    // An outputs folder that holds the study cannot be left out whole.
    const skipped = excluded.filter((folder) => !roots.some((root) => isWithin(root, folder)));
    const ignored = (path: string): boolean =>
      ["node_modules", ".git"].includes(basename(path)) || skipped.some((folder) => isWithin(path, folder));
    const options = { ignoreInitial: true, ignorePermissionErrors: true, atomic: false, ignored };
    this.deep = watch(roots, options).once("ready", onEvent);
    this.shallow = watch([], { ...options, depth: 0 });
    // Publishing among the study's files must not set off the next build.
    const unlessOwn = (_: string, path: string | null): unknown =>
      basename(path ?? "").startsWith(".octocal") || onEvent();
    for (const watcher of [this.deep, this.shallow]) {
      // The raw events too: chokidar drops a change that keeps the modification time, or that closely follows another.
      watcher.on("all", unlessOwn).on("raw", unlessOwn).on("error", onEvent);
    }
  }

  /** Also follows these files, wherever they lie. */
  add(paths: string[]): void {
    for (const path of paths.filter(isAbsolute)) {
      if (this.roots.some((root) => isWithin(path, root)) || path.includes(`${sep}node_modules${sep}`)) continue;
      const folder = path.endsWith("/") ? path.slice(0, -1) : dirname(path);
      if (!this.known.has(folder)) this.shallow.add(folder);
      this.known.add(folder);
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.deep.close(), this.shallow.close()]);
  }
}
