// RTKLIB's solution file. Its last comment line names the time system and the coordinates.
import type { InputFile } from "../../common/input.ts";
import { toDeg } from "../../numerics/angles.ts";
import { plainNumber } from "../numbers.ts";
import { endsInMidLine, fail, headOf, linesOf, quoted, type ReadOptions, warnCutOff } from "../source.ts";
import { parseTimeS } from "../time.ts";
import type { BadPoints } from "./bad-points.ts";
import { LEVEL, type LogFormat, type RawLog } from "./flight-log.ts";
import { GPS_EPOCH_S, gpsToUtcS, WEEK_S } from "./gps-time.ts";
import { type GradedFix, type Quality, withoutPoor } from "./quality.ts";

const COLUMN_LINE = /^%[ \t]*(GPST|UTC|JST)[ \t,;]+(latitude\(deg\)|latitude\(d'"\)|x-ecef|e-baseline)/im;
/** A row without the header, as Emlid's receivers write it: time, latitude, longitude, height, quality, satellites. */
const BARE_ROW =
  /^\s*(\d{4}\/\d\d\/\d\d[ \t,;]+\d\d:\d\d:|\d{4}[ \t,;]+)[\d.]{1,16}([ \t,;]+-?\d{1,3}\.\d{7,14}){2}[ \t,;]+-?[\d.]{1,12}[ \t,;]+[0-7][ \t,;]+\d/;
/** By the column Q. PPP uses the carrier without fixing it; 0 is no solution. */
const QUALITIES: (Quality | undefined)[] = [undefined, "fixed", "float", "code", "code", "code", "float", "code"];
const TO_UTC_S: Record<string, (timeS: number) => number> = {
  GPST: gpsToUtcS,
  UTC: (timeS) => timeS,
  JST: (timeS) => timeS - 9 * 3600,
};
const [WGS84_RADIUS_M, WGS84_E2] = [6_378_137, 0.00669437999014];

function fromEarthCentred(xM: number, yM: number, zM: number): number[] {
  const axisM = Math.hypot(xM, yM);
  let [liftedM, normalM] = [zM, WGS84_RADIUS_M];
  // Each round gains a factor of 150.
  for (let round = 0; round < 6; round++) {
    const sine = liftedM / Math.hypot(axisM, liftedM);
    normalM = WGS84_RADIUS_M / Math.sqrt(1 - WGS84_E2 * sine ** 2);
    liftedM = zM + normalM * WGS84_E2 * sine;
  }
  return [toDeg(Math.atan2(liftedM, axisM)), toDeg(Math.atan2(yM, xM)), Math.hypot(axisM, liftedM) - normalM];
}

function coordinates(kind: string, number: (word: number) => number): number[] {
  if (kind === "x-ecef") return fromEarthCentred(number(2), number(3), number(4));
  if (kind === "latitude(deg)") return [number(2), number(3), number(4)];
  // The sign stands on the degrees, even where they are zero.
  const angleDeg = (at: number): number =>
    (number(at) < 0 || Object.is(number(at), -0) ? -1 : 1) *
    (Math.abs(number(at)) + number(at + 1) / 60 + number(at + 2) / 3600);
  return [angleDeg(2), angleDeg(5), number(8)];
}

interface Layout {
  system: string;
  kind: string;
}

function fixOf(
  file: InputFile,
  words: string[],
  line: number,
  { system, kind }: Layout,
  { dateOrder }: ReadOptions,
): GradedFix | undefined {
  const number = (at: number): number =>
    plainNumber(words[at]?.replace(",", ".") ?? "") ??
    fail(file, line, `${quoted(words[at] ?? "")} is not a number.`, "Remove the line.");
  const q = words[kind.includes("d'") ? 9 : 5];
  if (q === "0") return undefined;
  const clockS = /^\d+$/.test(words[0])
    ? GPS_EPOCH_S + number(0) * WEEK_S + number(1)
    : parseTimeS(`${words[0]} ${words[1]}`, { dateOrder }, { file, line });
  const [latitudeDeg, longitudeDeg, heightM] = coordinates(kind, number);
  const quality = QUALITIES[Number(q)];
  return { timeS: TO_UTC_S[system](clockS), latitudeDeg, longitudeDeg, heightM, ...LEVEL, line, quality };
}

function assumedLayout(file: InputFile, { warn }: ReadOptions): Layout {
  warn({
    file,
    line: 1,
    message: "the solution has no header, so its times are taken as GPS time, which runs 18 s ahead of UTC since 2017.",
    remedy: 'State the time scale in a first line: "% GPST latitude(deg)" or "% UTC latitude(deg)".',
  });
  return { system: "GPST", kind: "latitude(deg)" };
}

function readRows(file: InputFile, options: ReadOptions, bad: BadPoints): GradedFix[] {
  let layout = COLUMN_LINE.test(headOf(file)) ? undefined : assumedLayout(file, options);
  let [width, short] = [0, 0];
  const noteShort = (): void =>
    bad.note({ file, line: short, message: "this line has fewer values than the first.", remedy: "Remove it." });
  const fixes: GradedFix[] = [];
  for (const { text, line } of linesOf(file)) {
    const header = COLUMN_LINE.exec(text);
    if (header) layout = { system: header[1].toUpperCase(), kind: header[2].toLowerCase() };
    if (layout?.kind === "e-baseline" || /^%.{0,40}=Tokyo\//.test(text))
      fail(
        file,
        line,
        "these are not WGS84 coordinates.",
        "Write the solution as latitude, longitude and height in WGS84.",
      );
    const known = layout;
    if (!known || /^\s*(%|$)/.test(text)) continue;
    if (short) noteShort();
    const words = text.trim().split(text.includes(".") ? /[\s,;]+/ : /[\s;]+/);
    width ||= words.length;
    short = words.length < width ? line : 0;
    const fix = short ? undefined : bad.attempt(() => fixOf(file, words, line, known, options));
    if (fix) fixes.push(fix);
  }
  if (short && endsInMidLine(file)) warnCutOff(file, short, options);
  else if (short) noteShort();
  return fixes;
}

function read(file: InputFile, options: ReadOptions, bad: BadPoints): RawLog {
  const rows = readRows(file, options, bad);
  if (rows.length > 0 && rows.every(({ quality }) => quality === "code"))
    options.warn({
      file,
      message: "no solution is fixed or float, so all may be off by metres.",
      remedy: "Process the observations with those of a base station.",
    });
  const fixes = withoutPoor(file, rows, options.warn);
  // A backward solution is written last epoch first.
  if (fixes.filter((fix, i) => fix.timeS < fixes[i - 1]?.timeS).length >= fixes.length / 2) fixes.reverse();
  return { north: "true", hasAttitude: false, trueHeights: true, datum: "other", fixes };
}

export const rtklibPos: LogFormat = {
  name: "RTKLIB solution",
  recognises: (file) => COLUMN_LINE.test(headOf(file)) || BARE_ROW.test(headOf(file)),
  read,
};
