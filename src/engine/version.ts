/** Math functions may round differently in another major release. */
export const RUNTIME = `node@${process.versions.node.split(".")[0]}`;

/** Enters the key of each record that only the engine that wrote it may read. bin/compile.js puts its hash here. */
export const ENGINE = ["uncompiled-engine", RUNTIME, import.meta.url];
