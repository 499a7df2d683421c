// Rehearsed flights on any path. Each map is held against the set-up at its cells' centres, which no sample stood on.
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { sphericalBasis } from "../../src/numerics/angles.ts";
import { mean, median } from "../../src/numerics/statistics.ts";
import { cross, norm, times } from "../../src/numerics/vector.ts";
import { GPS } from "../../src/rehearsal/survey/plan.ts";
import { makeWorld } from "../../src/rehearsal/world.ts";
import { analyse } from "../support/cli.ts";
import { readCsv, scratch } from "../support/files.ts";
import { LOPSIDED, writeSurvey } from "../support/surveys.ts";

const ALONG_X = [{ dipole: "forward", heading: LOPSIDED.bearingDeg }];
const EXACT = {
  uncertainties: { received_power_db: 0, bearing_deg: 0 },
  global_uncertainties: { injected_power_db: [1e-3], transmitter_gain_db: 0, cable_db: 0 },
};
const { flown } = makeWorld(LOPSIDED, 1);

/** How many of its stated deviations each cell lies from the truth. */
function pullsOf(rows, dipoleAt) {
  return rows.map((row) => {
    const basis = sphericalBasis(row.zenith_deg, row.azimuth_deg);
    const receiver = flown[LOPSIDED.linesMhz.indexOf(row.frequency_mhz)];
    const trueM =
      receiver.setupVelM(times(basis.radial, LOPSIDED.distanceM), dipoleAt(basis)) /
      norm(cross(basis.radial, dipoleAt(basis)));
    return Math.abs((trueM / row.vel_m) ** 2 - 1) / (2 * row.vel_uncertainty_rel);
  });
}

test.each([
  ["a spiral", { passes: ALONG_X, clockOffsetS: -1.7, background: "neighbours", batteryMin: 6 }, () => [1, 0, 0]],
  [
    "a raster with a chopped source and a drifting background",
    {
      path: "raster",
      passes: ALONG_X,
      clockOffsetS: 3.3,
      background: { periodS: 2, dutyRel: 0.6 },
      sweepEveryS: 0.13,
      backgroundDriftDb: 2,
    },
    () => [1, 0, 0],
  ],
  [
    "rings facing the antenna, with plain GPS",
    { path: "rings", passes: [{ dipole: "right", heading: "facing" }], clockOffsetS: 9, errors: GPS.plain },
    ({ phi }) => phi,
  ],
])(
  "the map of %s holds the set-up within its uncertainty, and the clock offset is found",
  async (_, changes, dipoleAt) => {
    const folder = scratch(onTestFinished);
    writeSurvey(folder, { ...changes, stated: EXACT });
    const { exitCode, stderr } = await analyse(folder, "sample-tables");
    expect(stderr).not.toContain("warning");
    expect(exitCode).toBe(0);
    const [flights, cells, samples] = ["map-flights", "map", "samples"].map((name) =>
      readCsv(join(folder, `outputs/results/${name}.csv`)),
    );
    for (const { clock_offset_s, clock_offset_uncertainty_s } of flights)
      expect(Math.abs(clock_offset_s - changes.clockOffsetS)).toBeLessThan(
        Math.min(0.5, 3 * clock_offset_uncertainty_s),
      );

    const clear = cells.filter((row) => row.limit === "false" && row.zenith_deg > 0 && row.zenith_deg < 75);
    const pulls = pullsOf(clear, dipoleAt);
    const [withinOne, withinThree] = [1, 3].map((most) => mean(pulls.map((pull) => Number(pull <= most))));
    console.log(_, {
      cells: clear.length,
      withinOne,
      withinThree,
      medianDb: median(clear.map((row) => row.uncertainty_db)),
      flights: flights.map((row) => row.clock_offset_s),
    });
    expect(clear.length).toBeGreaterThan(500);
    expect(withinOne).toBeGreaterThan(0.68);
    expect(withinOne).toBeLessThan(0.97);
    expect(withinThree).toBeGreaterThan(0.98);
    // The model is the antenna that was flown.
    expect(
      Math.abs(median(samples.flatMap((row) => (row.ratio_150_mhz_db === "" ? [] : row.ratio_150_mhz_db)))),
    ).toBeLessThan(0.4);
  },
);
