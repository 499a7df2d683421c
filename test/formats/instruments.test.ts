import { expect, test } from "vitest";
import { lineWindows } from "../../src/analysis/flights/comb.ts";
import { readFlightLog } from "../../src/formats/logs/read-log.ts";
import { readSweeps } from "../../src/formats/spectra/read-sweeps.ts";
import { noticeOf, rejectionOf, textFile } from "../support/files.ts";

const quiet = { warn() {} };
const START_S = Date.UTC(2015, 10, 10, 14, 7, 0) / 1000;

const point = (second, compass = "017", altimeter = "200") =>
  `<trkpt lat="+48.5" lon="-6.25"><ele>99</ele><time>2015-11-10T14:07:0${second}Z</time>
<extensions><Altimeter>${altimeter}</Altimeter><Compass>${compass}</Compass><NickAngle>003</NickAngle><RollAngle>-02</RollAngle></extensions></trkpt>\n`;
const gpx = (...points) => textFile(`<gpx creator="NC" version="1.0" >\n<trk><trkseg>\n${points.join("")}`);

test("a MikroKopter log gives barometric metres and our signs, and spreads repeated stamps", () => {
  const { north, fixes } = readFlightLog(gpx(point(0), point(0), point(1)), quiet);
  expect(north).toBe("magnetic");
  expect(fixes[0]).toEqual({
    timeS: START_S,
    latitudeDeg: 48.5,
    longitudeDeg: -6.25,
    heightM: 10,
    yawDeg: 17,
    pitchDeg: -3,
    rollDeg: 2,
    line: 3,
  });
  expect(fixes.map((fix) => fix.timeS - START_S)).toEqual([0, 0.5, 1]);
});

test("later firmware gives a true heading, and a log cut by a power loss keeps its whole points", () => {
  const later = (second) => point(second, "010,011,012,013", "20,' '");
  const warnings = [];
  const log = readFlightLog(gpx(later(0), later(1), later(2).slice(0, 90)), {
    warn: ({ line }) => warnings.push(line),
  });
  expect(log).toMatchObject({ north: "true", fixes: [{ yawDeg: 13, heightM: 1 }, {}] });
  expect(warnings).toEqual([7]);
});

test.each([
  [[point(1), point(0)], "runs backwards"],
  [[point(0), point(1, "north")], 'Compass is "north"'],
])("a damaged log is refused at its line", (points, message) => {
  expect(noticeOf(() => readFlightLog(gpx(...points), quiet))).toMatchObject({
    line: 5,
    message: expect.stringContaining(message),
  });
});

test("our own log table is in true north", () => {
  const header = "time_utc,latitude_deg,longitude_deg,height_m,yaw_deg,pitch_deg,roll_deg";
  const log = readFlightLog(
    textFile(`${header}\n2015-11-10T14:07:00Z,1,2,3,4,5,6\n2015-11-10T14:07:01Z,1,2,3,4,5,6\n`),
    quiet,
  );
  expect(log).toMatchObject({
    north: "true",
    fixes: [{ timeS: START_S, heightM: 3, yawDeg: 4, pitchDeg: 5, rollDeg: 6 }, {}],
  });
});

const FSH =
  "Name;Sweep;\nDate;10 / 11 / 2015;\nTime;11:07:00;\n\nFrequency [Hz];Magnitude [dBm]; \n30000000;-50,5; \n30500000,5;-60; \n";

test("an FSH sweep from a European PC has its day first, in the analyzer's zone", async () => {
  const [sweep] = await readSweeps([textFile(FSH)], { ...quiet, timeZone: "America/Argentina/Mendoza" });
  expect(sweep).toMatchObject({
    timeS: START_S,
    frequenciesHz: [3e7, 30500000.5],
    levelsDbm: Float64Array.of(-50.5, -60),
  });
});

test("an FSH level in dBµV is converted, and one in a field unit is refused", async () => {
  expect((await readSweeps([textFile(FSH.replace("dBm", "dBµV"))], quiet))[0].levelsDbm[0]).toBeCloseTo(-157.49, 2);
  expect((await rejectionOf(readSweeps([textFile(FSH.replace("dBm", "dBµV/m"))], quiet))).line).toBe(5);
});

test("traces side by side must be chosen between", async () => {
  const file = textFile(FSH.replace(/^(.+)$/gm, (line) => `${line};${line.replace("-50,5", "-40")}`));
  expect((await rejectionOf(readSweeps([file], quiet))).remedy).toContain("trace");
  expect((await readSweeps([file], { ...quiet, trace: 2 }))[0].levelsDbm[0]).toBe(-40);
});

test("a comb line's window holds its nearest point, and never the next line's", () => {
  const frequenciesHz = [29e6, 30e6, 31e6, 32e6];
  expect(lineWindows(frequenciesHz, [30.4, 40], 0.1)).toEqual([[1], []]);
  expect(lineWindows(frequenciesHz, [30, 31], 5)).toEqual([[1], [2]]);
});
