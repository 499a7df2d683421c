import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const DIST = join(ROOT, "dist");
const MANIFEST = "sources.json";

/** @type {(path: string) => string} */
const hashOf = (path) =>
  createHash("sha256")
    .update(readFileSync(ROOT + path))
    .digest("hex");

/**
 * Spares reading a source. Any write moves its change time, which cannot be set back.
 * @type {(path: string) => string}
 */
const stampOf = (path) => {
  const { ino, size, ctimeMs } = statSync(ROOT + path);
  return `${ino} ${size} ${ctimeMs}`;
};

/** @returns {boolean} whether `dist` was compiled from the sources as they are now */
export function isCompiled() {
  try {
    const sources = JSON.parse(readFileSync(join(DIST, MANIFEST), "utf8"));
    // An installed copy may be read-only, and package managers rewrite its package.json.
    if (ROOT.includes(`${sep}node_modules${sep}`)) return true;
    return Object.entries(sources).every(([path, { stamp, hash }]) => stampOf(path) === stamp || hashOf(path) === hash);
  } catch {
    return false;
  }
}

/** @returns {Promise<void>} */
export async function compile() {
  const { build } = await import("esbuild");
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: { index: "src/library/index.ts", main: "src/cli/main.ts", worker: "src/engine/run/worker.ts" },
    outdir: DIST,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    packages: "external",
    // What every entry imports lands in one file, and a build with nothing to do then loads few others.
    inject: ["src/cli/build.ts"],
    metafile: true,
    write: false,
  });
  const sources = Object.fromEntries(
    Object.keys(metafile.inputs).map((path) => [path, { stamp: stampOf(path), hash: hashOf(path) }]),
  );
  const engine = createHash("sha256")
    .update(outputFiles.map(({ text }) => text).join())
    .digest("hex");
  const files = new Map(
    outputFiles.map((file) => [basename(file.path), file.text.replace("uncompiled-engine", engine)]),
  );
  // Last, so that it never vouches for a half-written folder.
  files.set(MANIFEST, JSON.stringify(sources));
  mkdirSync(DIST, { recursive: true });
  for (const [name, text] of files) {
    const temporary = join(DIST, `${randomUUID()}.tmp`);
    writeFileSync(temporary, text);
    renameSync(temporary, join(DIST, name));
  }
  for (const name of readdirSync(DIST)) {
    if (name.endsWith(".js") && !files.has(name)) rmSync(join(DIST, name), { force: true });
  }
}
