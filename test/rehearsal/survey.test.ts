import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { cosDeg, sinDeg, toDeg, wrap180 } from "../../src/numerics/angles.ts";
import { steps } from "../../src/numerics/interpolate.ts";
import { sum } from "../../src/numerics/statistics.ts";
import { USUAL_SURVEY } from "../../src/rehearsal/survey/plan.ts";
import { legsS, sortiesOf } from "../../src/rehearsal/survey/routes.ts";
import { octocal } from "../support/cli.ts";
import { filesIn, readCsv, scratch } from "../support/files.ts";
import { LOPSIDED, writeSurvey } from "../support/surveys.ts";

const CENTRE_M = LOPSIDED.referenceHeightM + LOPSIDED.belowDroneM;

test.each(["spiral", "rings", "raster"])(
  "a %s is split to fit the battery, keeps to the dome, faces the antenna, and leaves no hole",
  (path) => {
    const survey = { ...USUAL_SURVEY, path, batteryMin: 3, passes: [{ dipole: "right", heading: "facing" }] };
    const routes = sortiesOf(LOPSIDED, survey).map(({ route }) => route);
    expect(routes.length).toBeGreaterThan(2);
    for (const route of routes) {
      expect(sum(legsS(route))).toBeLessThanOrEqual(180);
      expect(route.at(-1).eastM).toBeCloseTo(route[0].eastM, 6);
    }
    const points = routes.flat();
    for (const { eastM, northM, heightM, headingDeg } of points) {
      expect(Math.hypot(eastM, northM, heightM - CENTRE_M)).toBeCloseTo(LOPSIDED.distanceM, 6);
      if (Math.hypot(eastM, northM) > 0.01)
        expect(wrap180(headingDeg - toDeg(Math.atan2(-eastM, -northM)))).toBeCloseTo(0, 6);
    }
    for (const zenithDeg of steps(0, 70, 10)) {
      for (const azimuthDeg of steps(0, 330, 30)) {
        const cosines = points.map(
          ({ eastM, northM, heightM }) =>
            (sinDeg(zenithDeg) * (eastM * cosDeg(azimuthDeg) + northM * sinDeg(azimuthDeg)) +
              cosDeg(zenithDeg) * (heightM - CENTRE_M)) /
            LOPSIDED.distanceM,
        );
        expect(Math.max(...cosines)).toBeGreaterThan(cosDeg(survey.stepDeg));
      }
    }
  },
);

test("a battery that cannot reach the path is refused", () => {
  expect(() => sortiesOf(LOPSIDED, { ...USUAL_SURVEY, batteryMin: 0.5 })).toThrow(
    "cannot reach every part of the path",
  );
});

test("the forecast ranks plans, and each sortie gets its mission", async () => {
  const folder = scratch(onTestFinished);
  writeSurvey(folder, { passes: [{ dipole: "down", heading: 0 }] });
  const forecast = async (name, ...options) => {
    const { stdout, stderr } = await octocal(folder, [
      "rehearse",
      name,
      "--like",
      "data",
      "--json",
      "--path",
      "rings",
      "--step-deg",
      "14",
      ...options,
    ]);
    expect(stdout, stderr).not.toBe("");
    return JSON.parse(stdout);
  };
  const [full, upright] = [
    await forecast("full"),
    await forecast("upright", "--dipoles", "down", "--battery-min", "3"),
  ];
  const phi = ({ parts }) => parts.find(({ component }) => component === "phi");
  // An upright dipole sends no H_φ.
  expect([phi(full).measured_rel, phi(upright).measured_rel]).toEqual([expect.closeTo(1, 1), 0]);
  // A small antenna's H_θ still says much of its H_φ, since few modes make both.
  const [phiLoss, thetaLoss] = [1, 0].map(
    (part) => upright.parts[part].uncertainty_rel / full.parts[part].uncertainty_rel,
  );
  expect(phiLoss).toBeGreaterThan(Math.max(1, thetaLoss));
  expect(filesIn(join(folder, "upright/waypoints"))).toEqual([
    "README.txt",
    ...steps(1, upright.sorties, 1).map((i) => `rings-down-${i}.waypoints`),
  ]);
  expect(readCsv(join(folder, "full/forecast/results/forecast.csv")).length).toBeGreaterThan(1000);
  expect(existsSync(join(folder, "full/forecast/figures/figure-forecast.png"))).toBe(true);
  expect((await octocal(folder, ["rehearse", "other", "--speed", "3"])).stderr).toContain("Add --path");
});
