import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readFarField } from "../../src/formats/far-field/read-far-field.ts";
import { octocal } from "../support/cli.ts";
import { diskFile, noticeOf, SHARED } from "../support/files.ts";

const FOLDER = join(SHARED, "far-fields");
const EXPECTED = Object.entries(JSON.parse(readFileSync(join(FOLDER, "expected.json"), "utf8")));
const read = (file) => readFarField([file], { warn() {} });

test.each(EXPECTED)("inspect reads %s", async (name, { expect: { directivity_dbi, ...wanted } }) => {
  const found = JSON.parse((await octocal(FOLDER, ["inspect", "--json", name])).stdout);
  expect(found).toMatchObject(wanted);
  expect(found.min_hz).toBe(wanted.min_hz);
  if (directivity_dbi === undefined) expect(found.directivity_dbi).toBeUndefined();
  else expect(Math.abs(found.directivity_dbi - directivity_dbi)).toBeLessThan(0.1);
});

test.each(EXPECTED)("the field of %s is the listed one", (name, { first_block: { point } }) => {
  const { zenithsDeg, azimuthsDeg, values } = read(diskFile(join(FOLDER, name))).blocks[0].table;
  const isFolded = point.theta_deg < 0;
  const zenith = zenithsDeg.indexOf(Math.abs(point.theta_deg));
  const at = 4 * (zenith * azimuthsDeg.length + azimuthsDeg.indexOf(point.phi_deg + (isFolded ? 180 : 0)));
  for (const [i, wanted] of [...point.e_theta, ...point.e_phi].entries())
    expect((isFolded ? -1 : 1) * values[at + i]).toBeCloseTo(wanted, 7);
});

test("a Fortran listing's touching numbers give the feed", () => {
  expect(read(diskFile(join(FOLDER, "nec2d-dipole-splash.out"))).blocks[0]).toMatchObject({
    ground: "none",
    feed: { currentA: { re: 8.04662e-3, im: -3.40433e-5 }, impedanceOhm: { re: 124.274, im: 0.525772 } },
  });
});

test.each(EXPECTED.filter(([name]) => !name.includes("cut")))("%s is refused at a line when cut off", (name) => {
  const { bytes } = diskFile(join(FOLDER, name));
  for (const share of [0.37, 0.91]) {
    const notice = noticeOf(() => read({ name, bytes: bytes.subarray(0, Math.round(share * bytes.length)) }));
    expect(notice).toMatchObject({ line: expect.any(Number), remedy: expect.stringMatching(/copy all of it|row/) });
  }
});
