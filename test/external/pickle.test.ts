import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { $ } from "zx/core";
import { analyse } from "../support/cli.ts";
import { ROOT, scratch } from "../support/files.ts";

/** Looks each row of pattern.csv up as NuRadioReco does: by division, on axes that it takes to be even. */
const COMPARE = `
import json, pickle, sys, numpy as np
table = np.genfromtxt("outputs/results/pattern.csv", delimiter=",", names=True)
total = np.hypot(table["h_theta_m"], table["h_phi_m"])
report = {}
for suffix, sigmas in [("", 0), ("_upper", 1), ("_lower", -1)]:
    name = sys.argv[1] + suffix
    *orientation, f, theta, phi, h_phi, h_theta = pickle.load(open(f"outputs/exports/{name}/{name}.pkl", "rb"))
    axes = [np.unique(values) for values in (f, phi, theta)]
    for values, regular in zip((f, phi, theta), np.meshgrid(*axes, indexing="ij")):
        assert np.array_equal(values, regular.ravel())
    wanted = [table["frequency_mhz"] / 1e3, np.radians(table["azimuth_deg"]), np.radians(table["zenith_deg"])]
    index = tuple(np.rint((x - a[0]) / (a[-1] - a[0]) * (len(a) - 1)).astype(int) for x, a in zip(wanted, axes))
    errors, cubes = [], []
    for part, values in [("theta", h_theta), ("phi", h_phi)]:
        cube = values.reshape([len(a) for a in axes])
        assert np.array_equal(cube[:, 0], cube[:, -1])
        h = table[f"h_{part}_m"] * np.exp(1j * np.radians(table[f"h_{part}_phase_deg"]))
        size = np.abs(h) + 1e-9
        bound = np.maximum(0, np.abs(h) + sigmas * table[f"h_{part}_uncertainty_m"])
        # A bound's zenith is the mean vector of its azimuths, and its nulls borrow a phase.
        judged = (table["zenith_deg"] > 0) | (sigmas == 0)
        gap = np.where(np.abs(h) > 0, np.abs(cube[index] - h * bound / size), np.abs(np.abs(cube[index]) - bound))
        errors.append(np.max((gap / (total + bound + 1e-3))[judged]))
        cubes.append(cube)
    # Half-way between two frequencies, NuRadioReco takes the mean of real and imaginary parts.
    kept = np.sqrt(sum(np.abs(c[1:] + c[:-1]) ** 2 for c in cubes))
    whole = np.sqrt(sum((np.abs(c[1:]) + np.abs(c[:-1])) ** 2 for c in cubes))
    strong = whole > 0.1 * whole.max(axis=(1, 2), keepdims=True)
    loss = np.max(1 - kept[strong] / whole[strong])
    report[name] = dict(orientation=orientation, azimuths=[axes[1][0], axes[1][-1]], error=np.max(errors), loss=loss)
print(json.dumps(list(report.values())))
`;

test("numpy loads the three pickles, which agree with pattern.csv and lose under 0.3 % between frequencies", async () => {
  const folder = scratch(afterAll);
  cpSync(join(ROOT, "data"), join(folder, "data"), { recursive: true });
  expect((await analyse(folder, "export")).exitCode).toBe(0);
  expect(readFileSync(join(folder, "outputs/exports/README.txt"), "utf8")).toContain("SYNTHETIC");
  const { stdout } = await $({ cwd: folder })`/usr/bin/python3 -c ${COMPARE} octocal_rehearsed_campaign_SYNTHETIC`;
  const models = JSON.parse(stdout);
  console.log(models.map(({ error, loss }) => [error, loss]));
  expect(models[0].loss).toBeLessThan(0.003);
  expect(models).toHaveLength(3);
  for (const { error, loss: _, ...frame } of models) {
    expect(frame).toEqual({ orientation: [0, 0, Math.PI / 2, Math.PI / 2], azimuths: [0, 2 * Math.PI] });
    // The table's six digits leave 0.0005° in phase.
    expect(error).toBeLessThan(2e-5);
  }
});
