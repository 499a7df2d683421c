import { expect } from "vitest";
import { readFlightLog } from "../../src/formats/logs/read-log.ts";
import { textFile } from "../support/files.ts";
import { FIXES } from "./examples.ts";

export function read(content, options = {}) {
  const warnings = [];
  const log = readFlightLog(textFile(content, "no-extension"), {
    ...options,
    warn: ({ message }) => warnings.push(message),
  });
  return { ...log, warnings };
}

export function expectFlight({ fixes, hasAttitude }, wanted = FIXES, withinS = 1e-3) {
  const limits = { timeS: withinS, latitudeDeg: 1e-7, longitudeDeg: 1e-7, heightM: 1e-3 };
  if (hasAttitude) Object.assign(limits, { yawDeg: 0.01, pitchDeg: 0.01, rollDeg: 0.01 });
  expect(fixes).toHaveLength(wanted.length);
  for (const [key, limit] of Object.entries(limits)) {
    const errors = fixes
      .map((fix, i) => Math.abs(fix[key] - wanted[i][key]))
      .map((error) => (key === "yawDeg" ? Math.min(error, 360 - error) : error));
    expect(Math.max(...errors), key).toBeLessThan(limit);
  }
}
