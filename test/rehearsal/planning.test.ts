import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { wrap180 } from "../../src/numerics/angles.ts";
import { toSiteFrame } from "../../src/physics/geodesy.ts";
import { editCampaign, writeCampaign } from "../support/campaigns.ts";
import { analyse, octocal } from "../support/cli.ts";
import { scratch } from "../support/files.ts";
import { BOW_TIE } from "../support/rehearsed.ts";

const folder = scratch(afterAll);
const plan = (name, ...args) => octocal(folder, ["rehearse", name, "--like", "data", ...args]);
const forecast = async (name, ...args) => JSON.parse((await plan(name, "--json", ...args)).stdout);

beforeAll(() => {
  writeCampaign(folder, BOW_TIE);
  editCampaign(folder, (campaign) => Object.assign(campaign, { flights: undefined, events: undefined }));
});

test("the forecast for the user's antenna is what its analysis then gives, and improves with flights", async () => {
  const [one, four] = [await forecast("one/data", "--flights", "1"), await forecast("four", "--flights", "4,0,0")];
  const { headlines } = await analyse(join(folder, "one"), "combine");
  const builtPercent = Number.parseFloat(headlines.find(({ label }) => label === "Uncertainty of H_φ").text);
  expect(Math.abs(100 * one.parts[0].uncertainty_rel - builtPercent)).toBeLessThan(0.5);
  expect(four.parts[0].uncertainty_rel).toBeLessThan(one.parts[0].uncertainty_rel - 0.01);
  expect(four.parts.map((part) => part.sources[0].source)).toEqual(["transmitter_gain"]);
  // Four legs of 32.6 m at 0.5 m/s, and the rests.
  expect(one.minutes_per_flight).toBeCloseTo((4 * 65.2 + 22) / 60, 1);
});

test("twice the distance costs 6 dB, and a loud site is named as the limit", async () => {
  const [near, far] = [
    await forecast("near", "--flights", "1,0,0"),
    await forecast("far", "--flights", "1,0,0", "--distance", "60.6"),
  ];
  expect(near.parts[0].signal_to_background_db - far.parts[0].signal_to_background_db).toBeCloseTo(6, 0);
  expect((await plan("loud", "--flights", "1,0,0", "--background-dbm", "-45")).stdout).toContain(
    "limited by the background",
  );
});

test("a mission faces the antenna, stays in its plane, and keeps clear of it", async () => {
  await plan("mission", "--flights", "1", "--distance", "20", "--autopilot", "px4");
  for (const [id, outwardDeg] of [
    ["phi-1", BOW_TIE.bearingDeg - 90],
    ["theta-vertical-1", BOW_TIE.bearingDeg],
  ]) {
    const [header, ...lines] = readFileSync(join(folder, `mission/waypoints/${id}.waypoints`), "utf8")
      .trim()
      .split("\n");
    const items = lines.map((line) => line.split("\t").map(Number));
    expect(header).toBe("QGC WPL 110");
    expect(items.map((item) => [item[0], item.length])).toEqual(items.map((_, i) => [i, 12]));
    expect([items[1][3], items.at(-1)[3]]).toEqual([22, 21]);
    for (const [, , , , , , , headingDeg, latitudeDeg, longitudeDeg, heightM] of items.filter(
      (item) => item[2] === 3,
    )) {
      const { eastM, northM } = toSiteFrame(BOW_TIE.site, { latitudeDeg, longitudeDeg });
      expect(wrap180(headingDeg - outwardDeg - 180)).toBeCloseTo(0, 6);
      if (Math.hypot(eastM, northM) < 1) expect(heightM).toBe(22.3);
      else
        expect([eastM, northM]).toEqual(
          [Math.sin, Math.cos].map((part) => expect.closeTo(20 * part((outwardDeg * Math.PI) / 180), 2)),
        );
    }
  }
  expect(await plan("close", "--distance", "5")).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining("--distance of at least 7"),
  });
});
