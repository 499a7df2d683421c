// Bundles modules with esbuild, and notes for each bundle all that it was made from.
import { isBuiltin } from "node:module";
import { dirname, resolve, sep } from "node:path";
import type { BuildFailure, Metafile, Plugin } from "esbuild";
import { OWN_PACKAGE, ownModule } from "../graph/own-package.ts";
import { hashValue } from "../json.ts";
import { type Problem, ProblemError } from "../problem.ts";
import { PACKAGE_PREFIX } from "../run/load-code.ts";
import { RUNTIME } from "../version.ts";
import type { Bundled } from "./bundle.ts";
import { impuritiesIn } from "./impurity.ts";
import { type Installed, Packages, packageNameOf } from "./packages.ts";
import { type Hashes, Snapshot } from "./snapshot.ts";
import type { Store } from "./store.ts";

/** What one source file adds to every bundle that holds it. */
interface Trace {
  cautions: Problem[];
  lookups: Hashes;
  packages: { specifier: string; file: string; manifest: string }[];
}

class Tracker {
  readonly snapshot = new Snapshot();
  readonly installed = new Packages(this.snapshot);
  private readonly traces = new Map<string, Trace>();

  of(file: string): Trace {
    const trace = this.traces.get(file) ?? { cautions: [], lookups: {}, packages: [] };
    this.traces.set(file, trace);
    return trace;
  }

  /** Notes that what `file` imports depends on the modules in `folder`. */
  searches(file: string, folder: string): void {
    Object.assign(this.of(file).lookups, this.snapshot.lookUp("modules", folder).entry);
  }
}

/** Hashes the very bytes that are bundled, and keeps packages out of the bundle. */
function tracking(tracker: Tracker): Plugin {
  return {
    name: "track-sources",
    setup(build): void {
      build.onResolve({ filter: OWN_PACKAGE }, ({ path }) => ({ path: ownModule(path) }));
      build.onResolve({ filter: /^[^./]/ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
        if (pluginData || kind === "entry-point" || isBuiltin(path)) return undefined;
        const { answer: manifest, entry } = tracker.snapshot.lookUp("manifest", resolveDir, packageNameOf(path));
        Object.assign(tracker.of(importer).lookups, entry);
        const { path: file } = await build.resolve(path, { kind, resolveDir, pluginData: true });
        // Node cannot import TypeScript, and a linked package changes without a new version.
        if (!file.includes(`${sep}node_modules${sep}`) || /\.([cm]?ts|json)$/.test(file)) return undefined;
        tracker.of(importer).packages.push({ specifier: path, file, manifest });
        return /\.[cm]?js$/.test(file) ? { path: PACKAGE_PREFIX + path, external: true } : { path, namespace: "asset" };
      });
      // A package's other files, such as fonts, are imported as their URLs.
      build.onLoad({ filter: /./, namespace: "asset" }, ({ path }) => ({
        contents: `export default "${PACKAGE_PREFIX}${path}"`,
      }));
      build.onLoad({ filter: /./, namespace: "file" }, ({ path }) => {
        const contents = tracker.snapshot.read(path);
        tracker.of(path).cautions = impuritiesIn(path, contents.toString());
        tracker.searches(path, dirname(path));
        return { contents, loader: "default" };
      });
    },
  };
}

function compileProblems(error: unknown, folder: string): Problem[] {
  const { errors } = error as Partial<BuildFailure>;
  if (!errors) throw error;
  return errors.map(({ text, location }) => ({
    ...(location && { file: resolve(folder, location.file), line: location.line, column: location.column + 1 }),
    message: `this code does not compile: ${text}.`,
    remedy: text.startsWith("Could not resolve") ? "Correct the import, or install the package." : "Correct the code.",
  }));
}

/** For each source file, the source files that it imports. */
function importGraph({ inputs }: Metafile, folder: string, tracker: Tracker): Map<string, string[]> {
  const graph = new Map<string, string[]>();
  for (const [name, { imports }] of Object.entries(inputs)) {
    const file = resolve(folder, name);
    if (!(file in tracker.snapshot.hashes)) continue;
    const own = imports.filter(({ external }) => !external);
    for (const { original = "" } of own)
      if (/^[./]/.test(original)) tracker.searches(file, dirname(resolve(dirname(file), original)));
    graph.set(
      file,
      own.map(({ path }) => resolve(folder, path)),
    );
  }
  return graph;
}

function madeFrom(
  entry: string,
  graph: Map<string, string[]>,
  tracker: Tracker,
): Omit<Bundled, "key" | "bundle" | "sourceMap"> {
  const files = new Set([entry]);
  for (const file of files) for (const imported of graph.get(file) ?? []) if (graph.has(imported)) files.add(imported);
  const traces = [...files].map((file) => tracker.of(file));
  const used = traces.flatMap(({ packages }) => packages);
  const installed: Installed = { versions: new Set([RUNTIME]), evidence: {} };
  for (const { specifier, manifest } of used)
    if (manifest) tracker.installed.collect(packageNameOf(specifier), manifest, installed);
  return {
    packages: Object.fromEntries(used.map(({ specifier, file }) => [specifier, file])),
    cautions: traces.flatMap(({ cautions }) => cautions),
    sources: Object.fromEntries([...files].sort().map((file) => [file, tracker.snapshot.hashes[file]])),
    surroundings: Object.assign(installed.evidence, ...traces.map(({ lookups }) => lookups)),
    versions: [...installed.versions].sort(),
  };
}

/** All in one run, which parses each file once. Any path that a bundle holds is relative to `folder`. */
export async function compile(modules: string[], folder: string, store: Store): Promise<Bundled[]> {
  const { build } = await import("esbuild");
  const tracker = new Tracker();
  const links = modules.map((module) => tracker.snapshot.lookUp("modules", dirname(module)).entry);
  const { outputFiles, metafile } = await build({
    entryPoints: modules.map((module, index) => ({ in: module, out: String(index) })),
    absWorkingDir: folder,
    outdir: ".",
    bundle: true,
    write: false,
    metafile: true,
    format: "esm",
    platform: "node",
    target: "node20",
    conditions: [],
    tsconfigRaw: {},
    // Comments, layout and unused exports drop out, so editing them changes no key.
    minifyWhitespace: true,
    legalComments: "none",
    sourcemap: "external",
    sourcesContent: false,
    logLevel: "silent",
    plugins: [tracking(tracker)],
  }).catch((error: unknown) => {
    throw new ProblemError(compileProblems(error, folder));
  });
  const graph = importGraph(metafile, folder, tracker);
  const contents = new Map(outputFiles.map((file) => [file.path, file.contents]));
  return modules.map((_, index) => {
    const [bundle, sourceMap] = [".js", ".js.map"].map((ending) =>
      store.put(contents.get(resolve(folder, index + ending)) as Uint8Array),
    );
    const made = madeFrom(resolve(folder, metafile.outputs[`${index}.js`].entryPoint as string), graph, tracker);
    Object.assign(made.surroundings, links[index]);
    return { key: hashValue([bundle, made.versions]), bundle, sourceMap, ...made };
  });
}
