// Preloaded into the command. Hides each outcome of a Slurm job until it is 35 s old, as NFS may.
const fs = require("node:fs");
const { syncBuiltinESMExports } = require("node:module");

const { readFileSync } = fs;
fs.readFileSync = (path, ...rest) => {
  const hidden = String(path).endsWith(".outcome") && Date.now() - fs.statSync(path).mtimeMs < 35_000;
  return readFileSync(hidden ? `${path}.hidden` : path, ...rest);
};
syncBuiltinESMExports();
