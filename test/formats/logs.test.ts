import { expect, test } from "vitest";
import { gpsToUtcS } from "../../src/formats/logs/gps-time.ts";
import { noticeOf } from "../support/files.ts";
import { ardupilotText, flight, px4Ulog, START_S } from "../support/recordings.ts";
import { FIXES, iso, LOGS, LOGS_WITHOUT_ATTITUDE } from "./examples.ts";
import { expectFlight, read } from "./log-checks.ts";

test.each(Object.entries(LOGS))("%s gives UTC, metres above take-off and our attitude", (name, content) => {
  const log = read(content);
  expect(log).toMatchObject({ hasAttitude: true, north: "true" });
  // Whole seconds fix the origin only to within one row.
  expectFlight(log, FIXES, name === "Airdata" ? 0.2 : 1e-3);
  expect(log.warnings).toEqual(name.startsWith("MAVLink") ? [expect.stringContaining("-30.0 s")] : []);
});

test.each(Object.entries(LOGS_WITHOUT_ATTITUDE))("%s gives the same positions, and no attitude", (_, content) => {
  const log = read(content);
  expect(log).toMatchObject({ hasAttitude: false, warnings: [] });
  expectFlight(log);
});

test.each(Object.entries({ ...LOGS, ...LOGS_WITHOUT_ATTITUDE }))(
  "%s keeps its whole records when it is cut off",
  (name, content) => {
    const log = read(Buffer.from(content).subarray(0, name === "GPX" ? -40 : -14));
    expect(log.warnings.join()).toContain("cut off");
    expectFlight({ ...log, fixes: log.fixes.slice(0, 49) }, FIXES.slice(0, 49), 0.2);
  },
);

test("GPS time takes the leap seconds of its date", () => {
  const aheadS = (date) => Date.parse(date) / 1000 - gpsToUtcS(Date.parse(date) / 1000);
  const dates = ["1980-06-01", "2010-10-10", "2014-01-26", "2017-01-01T00:00:16Z", "2017-01-01T00:00:18Z"];
  expect(dates.map(aheadS)).toEqual([0, 15, 16, 17, 18]);
});

test("ArduPilot's rows without a 3D fix and those of a second receiver are passed over", () => {
  const text = LOGS["ArduPilot .log"].replace(
    /^GPS, (\d+), 0, 3(.*)-35.*$/gm,
    "GPS, $1, 1, 3$2 10, 10, 0\nGPS, $1, 0, 2$2 20, 20, 0\n$&",
  );
  expectFlight(read(text));
});

test("a fix without attitude near it is left out, not given a stale one", () => {
  const log = read(ardupilotText(flight(100)).replace(/^ATT, 11\d{7}.*\n/gm, ""));
  expect(log.fixes.at(-1).timeS - START_S).toBeCloseTo(11.2, 3);
  expect(log.warnings).toEqual([expect.stringContaining("43 of 100 fixes")]);
});

test("a step back in PX4's UTC moves no fix", () => {
  const bytes = px4Ulog(FIXES);
  const stamp = (timeS) => Buffer.from(BigUint64Array.of(BigInt(Math.round(1e6 * timeS))).buffer);
  for (const { timeS } of FIXES.slice(40)) stamp(timeS - 1).copy(bytes, bytes.lastIndexOf(stamp(timeS)));
  expectFlight(read(bytes));
});

test("damage inside a binary log costs only the messages that it touches", () => {
  for (const name of ["ArduPilot .bin", "MAVLink 2"]) {
    const log = read(Buffer.from(LOGS[name]).fill(0x55, 1500, 1560));
    expect(log.warnings.join()).toContain("damaged");
    expect(log.fixes.length).toBeGreaterThanOrEqual(48);
    expect(log.fixes.every((fix) => Math.abs(fix.latitudeDeg + 35.1) < 1e-4 && Math.abs(fix.rollDeg - 12) < 0.01)).toBe(
      true,
    );
  }
});

test("a log of two flights with a reboot between them is cut by time", () => {
  const [first, second] = [flight(100), FIXES.map((fix) => ({ ...fix, timeS: fix.timeS + 600 }))];
  const both = ardupilotText(first) + ardupilotText(second);
  expectFlight(read(both, { span: { startS: START_S + 300 } }), second);
  expectFlight(read(both, { span: { endS: START_S + 300 } }), first);
  expect(noticeOf(() => read(both, { span: { startS: START_S + 900 } })).message).toContain("14:17:09.800Z");
});

test("heights from sea level warn when their zero is taken in the air", () => {
  expect(read(LOGS_WITHOUT_ATTITUDE.GPX, { span: { startS: START_S + 6 } }).warnings).toEqual([
    expect.stringContaining("in the air"),
  ]);
});

test("RTKLIB's other coordinates and time systems are read", () => {
  const solution = (columns, place) =>
    `%  ${columns}\n2015/11/10 23:07:00.000 ${place} 1\n2015/11/10 23:07:01.000 ${place} 1\n`;
  expect(read(solution(`JST latitude(d'") longitude(d'")`, "-0 30 00.0 6 15 36.0 5.0")).fixes[0]).toMatchObject({
    timeS: START_S,
    latitudeDeg: -0.5,
    longitudeDeg: 6.26,
  });
  // 45° N, 0° E on the WGS84 ellipsoid.
  const log = read(solution("UTC x-ecef(m) y-ecef(m) z-ecef(m)", "4517590.8788 0.0 4487348.4089"));
  expect([log.fixes[0].latitudeDeg, log.takeOffAltitudeM]).toEqual([expect.closeTo(45, 8), expect.closeTo(0, 3)]);
  expect(noticeOf(() => read(solution("GPST e-baseline(m)", "1.0 2.0 3.0"))).message).toContain("WGS84");
});

test("any CSV is read through a column mapping", () => {
  const rows = FIXES.map(({ timeS, latitudeDeg, longitudeDeg, heightM, yawDeg, pitchDeg, rollDeg }) => {
    const numbers = [
      latitudeDeg,
      longitudeDeg,
      100 * (heightM + 800),
      ...[yawDeg, -pitchDeg, rollDeg].map((deg) => (deg * Math.PI) / 180),
    ];
    return `10.11.2015;${[iso(timeS + 3600).slice(11, 23), ...numbers].join(";").replaceAll(".", ",")}\n`;
  });
  const text = `Tag;Zeit;Breite;Länge;Höhe [cm];Kurs;Nick;Roll\n${rows.join("")}`;
  const position = {
    date: "Tag",
    time: "Zeit",
    time_zone: "Europe/Berlin",
    latitude: "Breite",
    longitude: "Länge",
    height: "Höhe [cm]",
    height_unit: "cm",
    height_from: "sea-level",
  };
  const attitude = { yaw: "Kurs", pitch: "Nick", roll: "Roll", angle_unit: "rad", pitch_positive: "nose-down" };
  const log = read(text, { logColumns: { ...position, ...attitude } });
  expect(log.hasAttitude).toBe(true);
  expectFlight(log);
  expect(noticeOf(() => read(text)).remedy).toContain("log_columns");
  expect(noticeOf(() => read(text, { logColumns: { ...position, yaw: "Kurs" } })).remedy).toContain("angle_unit");
});
