import { expect, test } from "vitest";
import optical from "../../stages/position/optical.ts";
import { textFile } from "../support/files.ts";
import { droneAt, filmedFlight, START_MS } from "../support/filmed-flight.ts";
import { PARAMS } from "../support/params.ts";

const { files, cameras } = filmedFlight(1200, 900, 20);

function run(change = (_cameras) => {}, warn = () => {}) {
  const opened = cameras.map((camera) => ({
    ...camera,
    landmarks: textFile(files[camera.landmarks]),
    pictures: Object.entries(files).flatMap(([name, bytes]) =>
      name.startsWith(`${camera.id}/`) ? { name, bytes } : [],
    ),
  }));
  change(opened);
  return optical.run({ inputs: { cameras: opened }, params: { optical: PARAMS.optical }, warn });
}

test("two unsynchronised cameras find the drone within 0.3 m at 100 m, past clouds, dust, birds and lost frames", async () => {
  const { value } = await run();
  const errorsM = value.points.map(({ timeS, eastM, northM, upM }) => {
    const truthM = droneAt(timeS - START_MS / 1000);
    return Math.hypot(eastM - truthM[0], northM - truthM[1], upM - truthM[2]);
  });
  expect(errorsM).toHaveLength(16);
  expect(Math.max(...errorsM)).toBeLessThan(0.3);
  expect(Math.max(...value.missesM)).toBeLessThan(0.3);
  for (const camera of value.cameras) {
    expect(camera).toMatchObject({ frames: 20, lost: 3, birds: 4 });
    expect(camera.focalPx / 1440).toBeCloseTo(1, 2);
  }
});

test("a damaged picture is a lost frame", async () => {
  const warnings = [];
  const { value } = await run(
    ([camera]) => {
      camera.pictures = camera.pictures.map((file, i) =>
        i === 8 ? { ...file, bytes: file.bytes.subarray(0, 3000) } : file,
      );
    },
    ({ message }) => warnings.push(message),
  );
  expect(value.cameras[0].lost).toBe(4);
  expect(warnings).toEqual([expect.stringContaining("damaged")]);
});

test.each([
  [{ clock_offset_s: 0 }, "never see the drone together"],
  [{ clock_offset_s: -3620 }, "lines of sight miss each other"],
  [{ up_m: 30 }, "fits these landmarks"],
  [{ pictures: undefined }, "either pictures or pixels"],
])("a camera with %j is refused", async (fault, message) => {
  await expect(run(([, camera]) => Object.assign(camera, fault))).rejects.toThrow(message);
});
