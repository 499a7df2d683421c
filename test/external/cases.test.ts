// Small files that were once misread or refused. The decks among them are the solver's.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { octocal } from "../support/cli.ts";
import { SHARED } from "../support/files.ts";

const CASES = join(SHARED, "cases");
const EXPECTED = Object.entries(JSON.parse(readFileSync(join(CASES, "expected.json"), "utf8")));

test.each(EXPECTED.filter(([name]) => !name.endsWith(".nec")))("inspect on %s", async (name, wanted) => {
  const { exitCode, stdout, stderr } = await octocal(CASES, ["inspect", "--json", name, ...(wanted.args ?? [])]);
  expect(exitCode, stderr).toBe(wanted.refused ? 2 : 0);
  if (wanted.refused) expect(stderr.replaceAll(name, "")).toContain(wanted.refused);
  if (wanted.warns) expect(stderr).toContain("warning:");
  for (const [key, value] of Object.entries(wanted.expect ?? {})) {
    const found = JSON.parse(stdout)[key];
    if (key.endsWith("_utc")) expect(Date.parse(found), key).toBe(Date.parse(value));
    else if (key === "latitude_deg") expect(Math.abs(found - value), key).toBeLessThanOrEqual(1e-5);
    else if (/_(m|deg|db)$/.test(key)) expect(Math.abs(found - value), key).toBeLessThanOrEqual(0.1);
    else expect(found, key).toBe(value);
  }
});
