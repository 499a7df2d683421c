import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { noticeOf } from "../support/files.ts";
import { ardupilotText, flight, mavlinkTlog, nmeaLog, px4Ulog, START_S } from "../support/recordings.ts";
import { FIXES, iso, LOGS, LOGS_WITHOUT_ATTITUDE, MIKROKOPTER } from "./examples.ts";
import { expectFlight, read } from "./log-checks.ts";

const without = (...lost) => FIXES.filter((_, i) => !lost.includes(i));
const parked = FIXES.map((fix) => ({ ...fix, latitudeDeg: 10, heightM: 0, pitchDeg: -80 }));
const later = (fix) => fix.timeS > START_S + 6.1;

/** Changes the text of one fix, counted among the lines that `marks` finds. */
function spoil(text, marks, index, change) {
  let count = 0;
  return text.replace(/^.+$/gm, (line) => (marks.test(line) && count++ === index ? change(line) : line));
}

test.each([
  ["a gimbal or a companion computer", parked, { component: 154 }],
  ["an antenna tracker", FIXES.map((fix) => ({ ...fix, latitudeDeg: 10 })), { system: 2, type: 5 }],
  ["a second drone on the ground", parked, { system: 2, type: 2 }],
])("the telemetry of %s is kept apart", (_, fixes, sender) => {
  for (const version of [1, 2])
    expectFlight(read(Buffer.concat([mavlinkTlog(fixes, version, sender), mavlinkTlog(FIXES, version)])));
});

test("two drones in the air are refused by their numbers", () => {
  const both = Buffer.concat([mavlinkTlog(FIXES), mavlinkTlog(FIXES, 2, { system: 7 })]);
  expect(noticeOf(() => read(both)).message).toContain("systems 1, 7");
});

test("a reset of PX4's estimator leaves no step, and is told", () => {
  const log = read(px4Ulog(FIXES, true, { resetAt: 30 }));
  expectFlight(log);
  expect(log.warnings).toEqual([expect.stringContaining("4.0 m")]);
});

test("PX4's boot time serves where its GPS gives no UTC", () => {
  expectFlight(read(px4Ulog(FIXES, true, { bootTimeOnly: true })));
});

/** With POS.Alt, and with home `homeM` above the level from which the fixes count. */
function withHome(fixes, homeM, events = "") {
  let i = 0;
  return ardupilotText(fixes)
    .replace("TimeUS,RelHomeAlt", "TimeUS,Alt,RelHomeAlt\nFMT, 9, 12, EV, QB, TimeUS,Id")
    .replace(
      /^(POS, \d+),.*/gm,
      (_, start) => `${start}, ${1550 + fixes[i].heightM}, ${fixes[i].heightM - homeM(fixes[i++])}`,
    )
    .concat(events);
}

test.each([15, -15, 8, 0.4])("home that is moved by %s m in flight leaves no step", (movedM) => {
  const homeM = (fix) => (later(fix) ? movedM : 0);
  expectFlight(read(withHome(FIXES, homeM)));
  expectFlight(read(mavlinkTlog(FIXES, 2, { homeM })));
});

test("home that arming sets is the take-off, however far the height had drifted, and disarming leaves no step", () => {
  const drifted = FIXES.map((fix) => ({ ...fix, heightM: 6 }));
  const lastM = (events) => read(withHome(drifted, (fix) => (later(fix) ? 6 : 0), events)).fixes.at(-1).heightM;
  expect([lastM("EV, 106200000, 10\n"), lastM("EV, 100000000, 10\nEV, 105000000, 11\n")]).toEqual([0, 6]);
});

test("before ArduPilot 4.1, the receiver that U marks is used", () => {
  const text = LOGS["ArduPilot .log"]
    .replace(
      /^FMT, 130.*/m,
      (line) => `${line.replace(",I,", ",U,")}\n${line.replace(",I,", ",U,").replace("GPS", "GPS2")}`,
    )
    .replace(/^GPS, (\d+), 0(.*)(-35.*)$/gm, "GPS, $1, 0$2 10, 10, 0\nGPS2, $1, 1$2$3");
  expectFlight(read(text));
});

test("solutions without RTK are left out among fixed ones, and kept where they are the rule", () => {
  const pos = spoil(LOGS_WITHOUT_ATTITUDE["RTKLIB in week time"], /^\d/, 20, (line) =>
    line.replace(/\S+ {2}1 12/, "1590  5 4"),
  );
  for (const text of [pos, nmeaLog(FIXES, (i) => (i === 20 ? 1 : 4))]) {
    const log = read(text);
    expectFlight(log, without(20));
    expect(log.warnings).toEqual([expect.stringContaining("1 of 50 solutions")]);
  }
  expectFlight(read(nmeaLog(FIXES, (i) => (i === 20 ? 4 : 1))));
  expect(read(nmeaLog(FIXES, () => 1)).warnings).toEqual([]);
});

test.each(["calendar", "week"])("an RTKLIB solution in %s time without its header is taken as GPS time", (kind) => {
  const bare = LOGS_WITHOUT_ATTITUDE[`RTKLIB in ${kind} time`].replace(/^%.*\n/gm, "");
  expectFlight(read(bare));
  expect(read(bare).warnings).toEqual([expect.stringContaining("GPS time")]);
  expect(read(`% UTC latitude(deg)\n${bare}`).fixes[0].timeS).toBeCloseTo(START_S + 17, 3);
});

test("NMEA runs on across midnight, and needs a date", () => {
  const night = FIXES.map((fix) => ({ ...fix, timeS: fix.timeS - START_S + Date.UTC(2023, 11, 31, 23, 59, 55) / 1e3 }));
  expectFlight(read(nmeaLog(night)), night);
  expect(noticeOf(() => read(nmeaLog(FIXES).replace(/.*RMC.*\n/g, ""))).remedy).toContain("RMC");
});

test("NMEA as its specification's well-known example has it", () => {
  const gga = "$GPGGA,123519,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*47\n";
  const log = read(`$GPZDA,123518,23,03,1994,00,00\n${gga}${gga.replace("19,", "20,").replace("*47", "")}`);
  expect(log.fixes[0]).toMatchObject({
    latitudeDeg: expect.closeTo(48.1173, 6),
    longitudeDeg: expect.closeTo(11.516667, 5),
  });
  expect([iso(log.fixes[0].timeS), log.takeOffAltitudeM]).toEqual(["1994-03-23T12:35:19.000Z", 545.4]);
});

const [TABLE, GPX] = [LOGS["our table"], LOGS_WITHOUT_ATTITUDE.GPX];

test.each([
  ["no height", GPX, /<trkpt/, (line) => line.replace(/<ele>.*<\/ele>/, "")],
  ["an empty element", GPX, /<trkpt/, (line) => line.replace(/>.*/, "/>")],
  ["no end", GPX, /<trkpt/, (line) => line.replace("</trkpt>", "")],
  ["a word for a number", TABLE, /^2015/, (line) => line.replace("-7", "nan")],
  ["too many cells", TABLE, /^2015/, (line) => `${line},1,2`],
  ["an impossible latitude", TABLE, /^2015/, (line) => line.replace("-35.", "-350.")],
  ["a time in the past", TABLE, /^2015/, (line) => line.replace("2015", "1999")],
  ["a time in the future", TABLE, /^2015/, (line) => line.replace("2015", "2035")],
  ["an empty cell", LOGS.Litchi, /^-35/, (line) => line.replace(",-7,", ",,")],
  ["a short line", LOGS["ArduPilot .log"], /^GPS/, (line) => line.slice(0, 30)],
  ["a short row", LOGS_WITHOUT_ATTITUDE["RTKLIB in week time"], /^\d/, (line) => line.slice(0, 30)],
  ["a wrong checksum", LOGS_WITHOUT_ATTITUDE.NMEA, /GGA/, (line) => line.replace(",S,", ",N,")],
])("a point with %s costs only itself", (_, text, marks, change) => {
  const log = read(spoil(text, marks, 20, change));
  expectFlight(log, without(20));
  expect(log.warnings).toEqual([expect.stringContaining("left out")]);
});

test("so does one in a MikroKopter log, and a first one whose time is ahead", () => {
  expect(read(MIKROKOPTER.replace("<Compass>017", "<Compass>x")).fixes).toHaveLength(49);
  expectFlight(read(TABLE.replace("2015", "2035")), without(0, 1));
});

test("many bad points, and a part that is out of order, still refuse the log", () => {
  expect(noticeOf(() => read(TABLE.replace(/(\.[048]00Z.*),-7/g, "$1,x"))).line).toBe(2);
  const rows = TABLE.trim().split("\n");
  const unsorted = [rows[0], ...rows.slice(6), ...rows.slice(1, 6), ""].join("\n");
  expect(noticeOf(() => read(unsorted)).message).toContain("backwards");
});

test.each([
  ["height", "heightM", 2, 1],
  ["height", "heightM", 6, 5],
  ["position", "longitudeDeg", 1e-4, 1],
  ["attitude", "yawDeg", 90, 1],
  ["attitude", "rollDeg", 40, 1],
])("a step in %s (%s by %s, every %s fixes) is warned of", (name, key, step, every) => {
  const fixes = flight(100).filter((_, i) => i % every === 0);
  const { warnings } = read(ardupilotText(fixes.map((fix) => (later(fix) ? { ...fix, [key]: fix[key] + step } : fix))));
  expect(warnings).toEqual([expect.stringMatching(`the ${name} steps by .* at 2015-11-10T14:07:0[67]`)]);
});

test("a hard flight and a noisy barometer are no step", () => {
  const hard = flight(500).map((fix, i) => ({
    ...fix,
    heightM: 20 + 8 * Math.sin(i / 5) + 0.6 * Math.sin(i * i),
    latitudeDeg: -35.1 + 2.5e-4 * Math.sin(i / 7),
    yawDeg: (30 * i) % 360,
    rollDeg: 35 * Math.sin(i / 2),
  }));
  expect(read(ardupilotText(hard)).warnings).toEqual([]);
});

test.each([
  [gzipSync(TABLE), "compressed"],
  ["QGC WPL 110\n0\t1\t0\t16\n", "mission"],
  ['<?xml version="1.0"?><kml>', "KML"],
  ["Time,GPS Lat,GPS Lon,Alt\n1,2,3,4\n", "columns are not known"],
])("a near miss gets its own cause (%#)", (content, cause) => {
  expect(noticeOf(() => read(content)).message).toContain(cause);
});
