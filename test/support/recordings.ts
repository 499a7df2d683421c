// Synthetic flights and sweeps in other instruments' formats, laid out as their documentation says.
import type { Fix } from "../../src/formats/logs/flight-log.ts";
import { checksum } from "../../src/formats/logs/mavlink.ts";

type Value = [type: "u8" | "u16" | "i16" | "u32" | "i32" | "u64" | "f32" | "f64", value: number];

const SIZES = { u8: 1, u16: 2, i16: 2, u32: 4, i32: 4, u64: 8, f32: 4, f64: 8 };
const RAD = Math.PI / 180;
const BOOT_S = 100;

/** When GPS time was 17 s ahead of UTC. */
export const START_S = Date.UTC(2015, 10, 10, 14, 7, 0) / 1000;

/** Five fixes a second, at rest for 3 s and then climbing, while the yaw turns across north. */
export function flight(count = 50): Fix[] {
  return Array.from({ length: count }, (_, i) => ({
    timeS: START_S + i / 5,
    latitudeDeg: -35.1 + 1e-6 * (i % 500),
    longitudeDeg: -69.5 + 2e-6 * (i % 500),
    heightM: Math.min(30, Math.max(0, i - 15) / 2),
    yawDeg: (340 + i) % 360,
    pitchDeg: -7,
    rollDeg: 12,
  }));
}

function pack(...values: Value[]): Buffer {
  const bytes = Buffer.allocUnsafe(values.reduce((total, [type]) => total + SIZES[type], 0));
  let at = 0;
  for (const [type, value] of values) {
    if (type === "u64") bytes.writeBigUInt64LE(BigInt(Math.round(value)), at);
    else if (type === "f32") bytes.writeFloatLE(value, at);
    else if (type === "f64") bytes.writeDoubleLE(value, at);
    else if (type.startsWith("u")) bytes.writeUIntLE(Math.round(value), at, SIZES[type]);
    else bytes.writeIntLE(Math.round(value), at, SIZES[type]);
    at += SIZES[type];
  }
  return bytes;
}

const latin1 = (text: string): Buffer => Buffer.from(text, "latin1");
const bootUs = ({ timeS }: Fix, [first]: Fix[]): number => Math.round(1e6 * (timeS - first.timeS + BOOT_S));

export function gpsWeek(timeS: number): [week: number, milliseconds: number] {
  const gpsMs = Math.round(1e3 * (timeS + 17)) - Date.UTC(1980, 0, 6);
  return [Math.floor(gpsMs / 604_800_000), gpsMs % 604_800_000];
}

const DATAFLASH = [
  [130, 31, "GPS", "QBBIHLLe", "TimeUS,I,Status,GMS,GWk,Lat,Lng,Alt"],
  [131, 17, "ATT", "QccC", "TimeUS,Roll,Pitch,Yaw"],
  [132, 15, "POS", "Qf", "TimeUS,RelHomeAlt"],
] as const;

export function ardupilotText(fixes: Fix[]): string {
  const lines = fixes.map((fix) => {
    const [us, [week, ms]] = [bootUs(fix, fixes), gpsWeek(fix.timeS)];
    return `GPS, ${us}, 0, 3, ${ms}, ${week}, ${fix.latitudeDeg.toFixed(7)}, ${fix.longitudeDeg.toFixed(7)}, 1550.00
ATT, ${us}, ${fix.rollDeg.toFixed(2)}, ${fix.pitchDeg.toFixed(2)}, ${fix.yawDeg.toFixed(2)}
POS, ${us}, ${fix.heightM.toFixed(3)}\n`;
  });
  const formats = DATAFLASH.map((format) => `FMT, ${format.join(", ")}\n`);
  return ["FMT, 128, 89, FMT, BBnNZ, Type,Length,Name,Format,Columns\n", ...formats, lines.join("")].join("");
}

export function ardupilotBin(fixes: Fix[]): Buffer {
  const message = (type: number, ...values: Value[]): Buffer => pack(["u16", 0x95a3], ["u8", type], ...values);
  const formats = [[128, 89, "FMT", "BBnNZ", "Type,Length,Name,Format,Columns"] as const, ...DATAFLASH].flatMap(
    ([type, bytes, name, letters, labels]) => [
      message(128, ["u8", type], ["u8", bytes]),
      latin1(name.padEnd(4, "\0") + letters.padEnd(16, "\0") + labels.padEnd(64, "\0")),
    ],
  );
  const messages = fixes.flatMap((fix) => {
    const us: Value = ["u64", bootUs(fix, fixes)];
    const [week, ms] = gpsWeek(fix.timeS);
    return [
      message(
        130,
        us,
        ["u8", 0],
        ["u8", 3],
        ["u32", ms],
        ["u16", week],
        ["i32", 1e7 * fix.latitudeDeg],
        ["i32", 1e7 * fix.longitudeDeg],
        ["i32", 155_000],
      ),
      message(131, us, ["i16", 100 * fix.rollDeg], ["i16", 100 * fix.pitchDeg], ["u16", 100 * fix.yawDeg]),
      message(132, us, ["f32", fix.heightM]),
    ];
  });
  return Buffer.concat(formats.concat(messages));
}

interface TlogSender {
  system?: number;
  component?: number;
  /** MAV_TYPE, for a heartbeat before each fix. */
  type?: number;
  /** How far home stands above the take-off at each fix. */
  homeM?: (fix: Fix) => number;
}

/** The ground station's clock is 30 s fast. */
export function mavlinkTlog(
  fixes: Fix[],
  version = 2,
  { system = 1, component = 1, type, homeM }: TlogSender = {},
): Buffer {
  const frames = fixes.flatMap((fix) => {
    const ms: Value = ["u32", bootUs(fix, fixes) / 1e3];
    const frame = (id: number, extra: number, length: number, ...values: Value[]): Buffer => {
      const whole = Buffer.concat([pack(...values)], length);
      const payload = version === 1 ? whole : whole.subarray(0, whole.findLastIndex(Boolean) + 1);
      const head =
        version === 1
          ? [0xfe, payload.length, 0, system, component, id]
          : [0xfd, payload.length, 0, 0, 0, system, component, id, 0, 0];
      const body = Buffer.concat([Buffer.from(head), payload]);
      return Buffer.concat([
        pack(["u64", 1e6 * (fix.timeS + 30)]).reverse(),
        body,
        pack(["u16", checksum(body.subarray(1), extra)]),
      ]);
    };
    return [
      ...(type === undefined ? [] : [frame(0, 50, 9, ["u32", 0], ["u8", type], ["u8", 3], ["u8", 128])]),
      frame(2, 137, 12, ["u64", 1e6 * fix.timeS], ms),
      frame(30, 39, 28, ms, ["f32", RAD * fix.rollDeg], ["f32", RAD * fix.pitchDeg], ["f32", RAD * fix.yawDeg]),
      frame(
        33,
        104,
        28,
        ms,
        ["i32", 1e7 * fix.latitudeDeg],
        ["i32", 1e7 * fix.longitudeDeg],
        ["i32", 1e3 * (1550 + fix.heightM)],
        ["i32", 1e3 * (fix.heightM - (homeM?.(fix) ?? 0))],
      ),
    ];
  });
  return Buffer.concat(frames);
}

function quaternion({ yawDeg, pitchDeg, rollDeg }: Fix): number[] {
  const [cy, sy, cp, sp, cr, sr] = [yawDeg, pitchDeg, rollDeg].flatMap((deg) => [
    Math.cos((RAD * deg) / 2),
    Math.sin((RAD * deg) / 2),
  ]);
  return [
    cr * cp * cy + sr * sp * sy,
    sr * cp * cy - cr * sp * sy,
    cr * sp * cy + sr * cp * sy,
    cr * cp * sy - sr * sp * cy,
  ];
}

interface UlogFaults {
  /** The fix from which on the estimator puts the drone 4 m lower. */
  resetAt?: number;
  bootTimeOnly?: boolean;
}

/** With the field names of release 1.15, or the earlier ones. The estimator's origin is 2 m below the take-off. */
export function px4Ulog(fixes: Fix[], renamed = true, { resetAt, bootTimeOnly }: UlogFaults = {}): Buffer {
  const message = (type: string, ...parts: Buffer[]): Buffer =>
    Buffer.concat([
      pack(["u16", parts.reduce((total, part) => total + part.length, 0)], ["u8", type.charCodeAt(0)]),
      ...parts,
    ]);
  const topics = [
    [
      "vehicle_gps_position",
      `uint64_t time_utc_usec;${renamed ? "double latitude_deg;double longitude_deg" : "int32_t lat;int32_t lon"};uint8_t fix_type;uint8_t[7] _padding0`,
    ],
    ["vehicle_attitude", "float[4] q"],
    ["vehicle_local_position", `float z;bool z_valid${resetAt ? ";float delta_z;uint8_t z_reset_counter" : ""}`],
  ];
  const head = [
    latin1("ULog\x01\x12\x35\x01".padEnd(16, "\0")),
    ...topics.map(([name, fields]) => message("F", latin1(`${name}:uint64_t timestamp;${fields};`))),
    ...topics.map(([name], id) => message("A", pack(["u8", 0], ["u16", id]), latin1(name))),
  ];
  const key = "uint64_t boot_time_utc_us";
  if (bootTimeOnly)
    head.push(message("I", pack(["u8", key.length]), latin1(key), pack(["u64", 1e6 * (fixes[0].timeS - BOOT_S)])));
  const messages = fixes.flatMap((fix, i) => {
    const resets = Number(i >= (resetAt ?? Infinity));
    const reset: Value[] = resetAt
      ? [
          ["f32", 4 * resets],
          ["u8", resets],
        ]
      : [];
    const data = (id: number, ...values: Value[]): Buffer =>
      message("D", pack(["u16", id], ["u64", bootUs(fix, fixes)], ...values));
    const place = [fix.latitudeDeg, fix.longitudeDeg].map(
      (deg): Value => (renamed ? ["f64", deg] : ["i32", 1e7 * deg]),
    );
    return [
      data(0, ["u64", bootTimeOnly ? 0 : 1e6 * fix.timeS], ...place, ["u8", 3]),
      data(1, ...quaternion(fix).map((part): Value => ["f32", part])),
      data(2, ["f32", 4 * resets - 2 - fix.heightM], ["u8", 1], ...reset),
    ];
  });
  return Buffer.concat(head.concat(messages));
}

/** GGA before RMC, as many receivers send them. */
export function nmeaLog(fixes: Fix[], quality = (_: number): number => 4): string {
  const sentence = (body: string): string =>
    `$${body}*${latin1(body)
      .reduce((sum, byte) => sum ^ byte)
      .toString(16)
      .toUpperCase()
      .padStart(2, "0")}\n`;
  const angle = (deg: number, sides: string): string =>
    `${(100 * Math.trunc(Math.abs(deg)) + 60 * (Math.abs(deg) % 1)).toFixed(7)},${sides[Number(deg < 0)]}`;
  const lines = fixes.map((fix, i) => {
    const [date, time] = new Date(Math.round(1e3 * fix.timeS))
      .toISOString()
      .slice(2, 22)
      .replaceAll(":", "")
      .split("T");
    const place = `${angle(fix.latitudeDeg, "NS")},${angle(fix.longitudeDeg, "EW")}`;
    return (
      sentence(`GNGGA,${time},${place},${quality(i)},12,0.8,${1550 + fix.heightM},M,25.0,M,,`) +
      sentence(`GNRMC,${time},A,${place},0.0,0.0,${date.split("-").reverse().join("")},,,R`)
    );
  });
  return lines.join("");
}

/** One sweep on even points, in hops of `perHop`: stamped to the second, and with each row's last value repeated. */
export function rtlPowerRows(timeS: number, frequenciesHz: number[], levelsDb: number[], perHop: number): string {
  const stamp = new Date(1e3 * Math.round(timeS)).toISOString().slice(0, 19).replace("T", ", ");
  const stepHz = frequenciesHz[1] - frequenciesHz[0];
  let rows = "";
  for (let i = 0; i < levelsDb.length; i += perHop) {
    const levels = levelsDb.slice(i, i + perHop).map((levelDb) => levelDb.toFixed(2));
    // A single bin stands in the middle of its range.
    const lowHz = frequenciesHz[i] - (levels.length === 1 ? stepHz / 2 : 0);
    const cells = [stamp, lowHz, lowHz + stepHz * levels.length, stepHz.toFixed(2), 4096, ...levels, levels.at(-1)];
    rows += `${cells.join(", ")}\n`;
  }
  return rows;
}
