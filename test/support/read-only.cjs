// Preloaded into the command and its workers. Makes a folder read-only, which permissions cannot do for root.
const fs = require("node:fs");
const { syncBuiltinESMExports } = require("node:module");

for (const name of ["mkdirSync", "writeFileSync", "renameSync", "rmSync", "utimesSync"]) {
  const real = fs[name];
  fs[name] = (path, ...rest) => {
    if (!String(path).startsWith(process.env.READ_ONLY)) return real(path, ...rest);
    throw Object.assign(new Error(`EROFS: read-only file system, open '${path}'`), { code: "EROFS" });
  };
}
syncBuiltinESMExports();
