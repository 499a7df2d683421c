// NMEA 0183. GGA gives position, height and the time of day; the date comes from RMC or ZDA.
import type { InputFile } from "../../common/input.ts";
import { plainNumber } from "../numbers.ts";
import { endsInMidLine, fail, headOf, type Line, linesOf, quoted, type ReadOptions, warnCutOff } from "../source.ts";
import { parseTimeS } from "../time.ts";
import type { BadPoints } from "./bad-points.ts";
import { LEVEL, type LogFormat, type RawLog } from "./flight-log.ts";
import { type GradedFix, type Quality, withoutPoor } from "./quality.ts";

/** Loggers put their own stamps before a sentence, and receivers their binary messages. */
const SENTENCE = /\$([A-Z]{2}(?:GGA|RMC|ZDA),[^$*]*)(?:\*([\dA-F]{2}))?/i;
/** GGA's other values mean no fix, dead reckoning or a position that was typed in. */
const QUALITIES: Record<string, Quality> = {
  1: "code",
  2: "code",
  3: "code",
  4: "fixed",
  5: "float",
  8: "code",
  9: "code",
};
const DAY_S = 86_400;

interface Sentence {
  fields: string[];
  line: number;
}

function sentenceOf(file: InputFile, { text, line }: Line): Sentence | undefined {
  const [, body, stated] = SENTENCE.exec(text) ?? [];
  if (!body) return undefined;
  let checksum = 0;
  for (let i = 0; i < body.length; i++) checksum ^= body.charCodeAt(i);
  if (stated && Number.parseInt(stated, 16) !== checksum)
    fail(file, line, "this sentence does not match its checksum.", "Use the file as the receiver wrote it.");
  return { fields: body.toUpperCase().split(","), line };
}

function timeOfDayS(file: InputFile, { fields, line }: Sentence): number {
  const [, hours, minutes, seconds] =
    /^([01]\d|2[0-3])([0-5]\d)([0-6]\d(?:\.\d+)?)$/.exec(fields[1]) ??
    fail(file, line, `${quoted(fields[1])} is not a time as hhmmss.`, "Remove the line.");
  return 3600 * Number(hours) + 60 * Number(minutes) + Number(seconds);
}

/** Undefined unless the sentence has a valid date. */
function datedTimeS(file: InputFile, sentence: Sentence): number | undefined {
  const { fields, line } = sentence;
  const isZda = fields[0].endsWith("ZDA");
  const date = isZda ? fields.slice(2, 5).join("") : fields[2] === "A" ? fields[9] : "";
  const [, day, month, year] = (isZda ? /^(\d\d)(\d\d)(\d{4})$/ : /^(\d\d)(\d\d)(\d\d)$/).exec(date) ?? [];
  if (!year) return undefined;
  const century = isZda ? "" : year < "80" ? "20" : "19";
  return parseTimeS(`${century}${year}-${month}-${day} 00:00:00`, {}, { file, line }) + timeOfDayS(file, sentence);
}

/** Its time is still that of the day. */
function fixOf(file: InputFile, sentence: Sentence): GradedFix | undefined {
  const { fields, line } = sentence;
  if (fields.length < 11) fail(file, line, "this sentence is cut short.", "Remove the line.");
  if (!Object.hasOwn(QUALITIES, fields[6])) return undefined;
  const angleDeg = (at: number, sides: string[]): number => {
    const [, degrees, minutes] = /^(\d{1,3})([0-5]\d(?:\.\d+)?)$/.exec(fields[at]) ?? [];
    if (!degrees || !sides.includes(fields[at + 1]))
      fail(file, line, `${quoted(`${fields[at]},${fields[at + 1]}`)} is not degrees and minutes.`, "Remove the line.");
    return (fields[at + 1] === sides[0] ? 1 : -1) * (Number(degrees) + Number(minutes) / 60);
  };
  return {
    timeS: timeOfDayS(file, sentence),
    latitudeDeg: angleDeg(2, ["N", "S"]),
    longitudeDeg: angleDeg(4, ["E", "W"]),
    heightM: plainNumber(fields[9]) ?? fail(file, line, "this sentence has no altitude.", "Remove the line."),
    ...LEVEL,
    line,
    quality: QUALITIES[fields[6]],
  };
}

function read(file: InputFile, options: ReadOptions, bad: BadPoints): RawLog {
  const fixes: GradedFix[] = [];
  let [dated, talker] = [0, ""];
  let [datedS, last]: [number?, Line?] = [];
  const use = (text: Line): void => {
    const sentence = sentenceOf(file, text);
    if (!sentence) return;
    const [name] = sentence.fields;
    const fix = name.endsWith("GGA") ? fixOf(file, sentence) : undefined;
    // A receiver may repeat a fix for each satellite system.
    const lastS = (fixes.at(-1)?.timeS ?? -1) % DAY_S;
    if (fix && (name === talker || Math.abs(lastS - fix.timeS) > 1e-3)) {
      fixes.push(fix);
      talker = name;
    } else if (!name.endsWith("GGA")) datedS = datedTimeS(file, sentence) ?? datedS;
    // The day that puts a fix nearest to the last date, which holds across midnight too.
    for (; datedS !== undefined && dated < fixes.length; dated++)
      fixes[dated].timeS += DAY_S * Math.round((datedS - fixes[dated].timeS) / DAY_S);
  };
  for (const next of linesOf(file)) {
    const held = last;
    if (held) bad.attempt(() => use(held));
    last = next;
  }
  if (last && endsInMidLine(file) && !/\*[\dA-F]{2}/i.test(last.text)) warnCutOff(file, last.line, options);
  else bad.attempt(() => last && use(last));
  if (dated < fixes.length)
    fail(file, fixes[0].line, "no sentence gives the date.", "Have the receiver write RMC or ZDA beside GGA.");
  if (!/\$[A-Z]{2}GGA,/i.test(headOf(file)) && fixes.length === 0)
    fail(file, 1, "no sentence gives the height.", "Have the receiver write GGA.");
  const kept = withoutPoor(file, fixes, options.warn);
  return { north: "true", hasAttitude: false, trueHeights: true, datum: "other", fixes: kept };
}

export const nmea: LogFormat = { name: "NMEA", recognises: (file) => SENTENCE.test(headOf(file)), read };
