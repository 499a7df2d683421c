import { isBuiltin } from "node:module";
import { dirname, resolve, sep } from "node:path";
import type { BuildFailure, Plugin } from "esbuild";
import { OWN_PACKAGE, ownModule } from "../graph/own-package.ts";
import { hashBytes, hashValue } from "../json.ts";
import { type Problem, ProblemError } from "../problem.ts";
import { PACKAGE_PREFIX } from "../run/load-code.ts";
import type { Code } from "../task.ts";
import { addPackageVersions, RUNTIME } from "./packages.ts";
import { type Hashes, Snapshot } from "./snapshot.ts";
import type { Store } from "./store.ts";

export interface Bundled extends Code {
  sources: Hashes;
  /** Each as "name@version". */
  versions: string[];
}

/** Hashes the very bytes that are bundled, and keeps packages out of the bundle while noting their versions. */
function tracker(snapshot: Snapshot, packages: Code["packages"], versions: Set<string>): Plugin {
  return {
    name: "track-sources",
    setup(build): void {
      build.onResolve({ filter: OWN_PACKAGE }, ({ path }) => ({ path: ownModule(path) }));
      build.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData || kind === "entry-point" || isBuiltin(path)) return undefined;
        const found = await build.resolve(path, { kind, resolveDir, pluginData: true });
        // Node cannot import TypeScript, and a linked package changes without a new version.
        if (!found.path.includes(`${sep}node_modules${sep}`) || /\.([cm]?ts|json)$/.test(found.path)) return undefined;
        packages[path] = found.path;
        addPackageVersions(path, resolveDir, snapshot, versions);
        return /\.[cm]?js$/.test(found.path)
          ? { path: PACKAGE_PREFIX + path, external: true }
          : { path, namespace: "asset" };
      });
      // A package's other files, such as fonts, are imported as their URLs.
      build.onLoad({ filter: /./, namespace: "asset" }, ({ path }) => ({
        contents: `export default "${PACKAGE_PREFIX}${path}"`,
      }));
      build.onLoad({ filter: /./, namespace: "file" }, ({ path }) => ({
        contents: snapshot.read(path),
        loader: "default",
      }));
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

async function compile(module: string, store: Store): Promise<Bundled> {
  const { build } = await import("esbuild");
  const snapshot = new Snapshot();
  const packages: Code["packages"] = {};
  const versions = new Set([RUNTIME]);
  const folder = dirname(module);
  const { outputFiles } = await build({
    entryPoints: [module],
    absWorkingDir: folder,
    outfile: "bundle.js",
    bundle: true,
    write: false,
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
    plugins: [tracker(snapshot, packages, versions)],
  }).catch((error: unknown) => {
    throw new ProblemError(compileProblems(error, folder));
  });
  const [sourceMap, bundle] = outputFiles.map((file) => store.put(file.contents));
  return {
    key: hashValue([bundle, [...versions].sort()]),
    bundle,
    sourceMap,
    packages,
    sources: snapshot.hashes,
    versions: [...versions].sort(),
  };
}

/** The module with all that it imports, bundled anew only if one of those files changed. */
export async function bundleModule(module: string, store: Store, snapshot: Snapshot): Promise<Bundled> {
  const memoKey = hashBytes(import.meta.url + RUNTIME + module);
  const known = store.readRecord<Bundled>("code", memoKey);
  if (known && snapshot.confirms(known.sources) && store.has(known.bundle) && store.has(known.sourceMap)) return known;
  const code = await compile(module, store);
  store.writeRecord("code", memoKey, code);
  snapshot.include(code.sources);
  return code;
}
