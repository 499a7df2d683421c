import { existsSync, writeFileSync } from "node:fs";
import { vi } from "vitest";
import { edit } from "./files.ts";

export const eventually = (check) => vi.waitFor(check, { timeout: 120_000, interval: 25 });

/** Makes the toy study's `count` stop at the word "wait" until the test lets it go on, so that no test has to sleep. */
export function addGate({ at }) {
  const [reached, opened] = [at("reached"), at("opened")];
  edit(at("count.ts"), (text) =>
    `// octocal: pure\nimport * as fs from "node:fs";\n${text}`.replace(
      "    return {",
      `    if (all.includes("wait")) {
      fs.writeFileSync(${JSON.stringify(reached)}, "");
      while (!fs.existsSync(${JSON.stringify(opened)})) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
    return {`,
    ),
  );
  return {
    reached: () =>
      eventually(() => {
        if (!existsSync(reached)) throw new Error("no task has reached the gate");
      }),
    open: () => writeFileSync(opened, ""),
  };
}
