import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { routesOf } from "../../src/rehearsal/campaign.ts";
import { missionFiles } from "../../src/rehearsal/missions.ts";
import { requireClearance } from "../../src/rehearsal/waypoints.ts";
import { ROOT } from "../support/files.ts";
import { BOW_TIE } from "../support/rehearsed.ts";

const ROUTE = [
  { eastM: 20, northM: 0, heightM: 5, headingDeg: -90, speedMPerS: 1, holdS: 2.5 },
  { eastM: 0, northM: 20, heightM: 15, headingDeg: 180, speedMPerS: 1 },
  { eastM: -20, northM: 0, heightM: 5, headingDeg: 180, speedMPerS: 2 },
];

function write(autopilot, route = ROUTE, belowDroneM = 0.7) {
  const warnings = [];
  const files = missionFiles(new Map([["a", route]]), { site: BOW_TIE.site, belowDroneM, autopilot }, ({ message }) =>
    warnings.push(message),
  );
  const lines = files["waypoints/a.waypoints"].trim().split("\n").slice(2);
  const items = lines.map((line) => line.split("\t").map(Number));
  // The command with its four parameters.
  return { items, commands: items.map((item) => item.slice(3, 8)), readme: files["waypoints/README.txt"], warnings };
}

test("PX4 gets heading and radius in each waypoint, the ground speed only, and no CONDITION_YAW", () => {
  const { commands, readme, warnings } = write("px4");
  expect(commands).toEqual([
    [22, 0, 0, 0, 270],
    [178, 1, 1, -1, 0],
    [16, 3, 0.5, 0, 270],
    [16, 0, 0.5, 0, 180],
    [178, 1, 2, -1, 0],
    [16, 0, 0.5, 0, 180],
    [21, 0, 0, 0, 180],
  ]);
  expect(readme).toMatch(/MPC_Z_V_AUTO_UP = 1:.*MPC_Z_V_AUTO_DN = 1:.*acceptance radius is 0.5 m/s);
  expect(warnings).toEqual([]);
});

test("ArduPilot gets all three speeds and then the turn, each only where it changes", () => {
  const { commands, readme } = write("ardupilot");
  expect(commands.map((command) => command.slice(0, 3).join(" ")).join(", ")).toBe(
    "22 0 0, 178 1 1, 178 2 1, 178 3 1, 115 270 0, 16 3 0, 115 180 0, 16 0 0, 178 1 2, 178 2 2, 178 3 2, 16 0 0, 21 0 0",
  );
  expect(readme).toMatch(/WP_YAW_BEHAVIOR = 0:.*WPNAV_RADIUS = 50:/s);
});

test("a transmitter on a long line stays 2 m above the ground", () => {
  const route = routesOf({ ...BOW_TIE, belowDroneM: 6 }).get("phi-1");
  const aloft = write("px4", route, 6).items.filter((item) => item[3] === 16 || item[3] === 22);
  expect(Math.min(...aloft.map((item) => item[10]))).toBe(8);
  expect(() => write("px4", ROUTE, 6)).toThrow("could touch the ground");
});

test("a leg across the antenna is refused although both its ends are clear", () => {
  const wires = [{ startM: [-1, 0, 2], endM: [1, 0, 2] }];
  expect(() => requireClearance(ROUTE, BOW_TIE, wires)).not.toThrow();
  expect(() => requireClearance([ROUTE[0], ROUTE[2]], BOW_TIE, wires)).toThrow("within 5 m of the antenna");
});

test("a route above 120 m and a very long one are warned of", () => {
  expect(write("px4", [{ ...ROUTE[0], heightM: 121 }]).warnings).toEqual([expect.stringContaining("above 120 m")]);
  expect(write("px4", Array(600).fill(ROUTE[0])).warnings).toEqual([expect.stringContaining("604 items")]);
});

test("the demo, which is what `rehearse` writes without a site, has no missions", () => {
  expect(existsSync(join(ROOT, "data/waypoints"))).toBe(false);
});
