// What holds for every format: real coordinates, and times that ascend within the span that is kept.
import type { InputFile } from "../../common/input.ts";
import { fail, type ReadOptions } from "../source.ts";
import { isoTime, spreadRepeats } from "../time.ts";
import type { BadPoints } from "./bad-points.ts";
import type { Fix } from "./flight-log.ts";
import { Rows } from "./rows.ts";

const LAST_TIME_S = Date.UTC(2200, 0) / 1000;
const MAX_HEIGHT_M = 1e5;
/** More fixes in a row that lie in the past are a part of the log that is out of order. */
const MAX_BACKWARDS = 3;
const COLUMNS = { timeS: 0, latitudeDeg: 1, longitudeDeg: 2, heightM: 3, yawDeg: 4, pitchDeg: 5, rollDeg: 6 };

export type Quantity = keyof typeof COLUMNS;

function checkFix(file: InputFile, fix: Fix): Fix {
  const { timeS, latitudeDeg, longitudeDeg, heightM, yawDeg, pitchDeg, rollDeg, line } = fix;
  if (!(Math.abs(latitudeDeg) <= 90 && Math.abs(longitudeDeg) <= 360))
    fail(
      file,
      line,
      `${latitudeDeg}°, ${longitudeDeg}° is not a position.`,
      "Give latitude and longitude in decimal degrees.",
    );
  const remedy = "Check its unit. If the log is damaged, copy it again.";
  if (!(timeS >= 0 && timeS < LAST_TIME_S)) fail(file, line, `${timeS} s after 1970 is not a flight's time.`, remedy);
  if (!(Math.abs(heightM) < MAX_HEIGHT_M)) fail(file, line, `${heightM} m is not a drone's height.`, remedy);
  if (!(Math.max(Math.abs(yawDeg), Math.abs(pitchDeg), Math.abs(rollDeg)) <= 720))
    fail(file, line, `yaw ${yawDeg}°, pitch ${pitchDeg}°, roll ${rollDeg}° is not an attitude.`, remedy);
  return fix;
}

/** Some logs count pitch and roll from 0° to 360°, which cannot be interpolated across level. */
const signed = (angleDeg: number): number => (angleDeg > 180 ? angleDeg - 360 : angleDeg);

/** A log's checked fixes, packed. */
export class FixList {
  /** Of the log's first fix, even if the span leaves it out. */
  readonly firstHeightM: number;
  /** Subtracted from every height. */
  zeroM = 0;
  private readonly rows = new Rows(8);
  private backwards = 0;

  constructor(file: InputFile, fixes: Iterable<Fix>, { span = {}, warn }: ReadOptions, bad: BadPoints) {
    const { startS = -Infinity, endS = Infinity } = span;
    const { rows } = this;
    let [first, last]: (Fix | undefined)[] = [];
    let good = 0;
    for (const fix of fixes) {
      // Receivers write 0°, 0° until they have a fix.
      if ((fix.latitudeDeg === 0 && fix.longitudeDeg === 0) || !bad.attempt(() => checkFix(file, fix))) continue;
      first ??= fix;
      last = fix;
      if (fix.timeS < startS || fix.timeS > endS || this.append(file, fix, bad)) good++;
    }
    bad.settle(good, warn);
    if (!first || !last || first === last)
      fail(
        file,
        first?.line,
        "the log has fewer than two position fixes with a time in UTC.",
        "Use the log of the flight itself.",
      );
    if (rows.length < 2) {
      const message = `the log (${isoTime(first.timeS)} to ${isoTime(last.timeS)}) has no fixes in the time asked for.`;
      fail(file, undefined, message, "Correct start_utc and end_utc.");
    }
    this.firstHeightM = first.heightM;
    spreadRepeats(
      rows.length,
      (i) => rows.get(i, 0),
      (i, timeS) => rows.set(i, 0, timeS),
    );
  }

  /** False where a fix is lost: this one, or the one before if that is the one whose time is astray. */
  private append(file: InputFile, fix: Fix, bad: BadPoints): boolean {
    const { rows } = this;
    const { timeS, latitudeDeg, longitudeDeg, heightM, yawDeg, pitchDeg, rollDeg, line } = fix;
    const inOrder = rows.length === 0 || timeS >= rows.get(rows.length - 1, 0);
    if (!inOrder) {
      const message = `the time runs backwards here, to ${isoTime(timeS)}.`;
      const remedy = "Sort the log by time, or choose one flight with start_utc and end_utc.";
      if (++this.backwards > MAX_BACKWARDS) fail(file, line, message, remedy);
      if (rows.length > 1 ? timeS < rows.get(rows.length - 2, 0) : this.backwards === 1) {
        bad.note({ file, line, message, remedy });
        return false;
      }
      const ahead = this.at(rows.length - 1);
      bad.note({ file, line: ahead.line, message: `the time ${isoTime(ahead.timeS)} is ahead of the next.`, remedy });
      rows.pop();
    } else this.backwards = 0;
    rows.push([timeS, latitudeDeg, longitudeDeg, heightM, yawDeg, signed(pitchDeg), signed(rollDeg), line ?? 0]);
    return inOrder;
  }

  /** As logged, without building a fix. */
  column(quantity: Quantity): (i: number) => number {
    const [{ rows }, column] = [this, COLUMNS[quantity]];
    return (i) => rows.get(i, column);
  }

  get length(): number {
    return this.rows.length;
  }

  at(i: number): Fix {
    const { rows } = this;
    return {
      timeS: rows.get(i, 0),
      latitudeDeg: rows.get(i, 1),
      longitudeDeg: rows.get(i, 2),
      heightM: rows.get(i, 3) - this.zeroM,
      yawDeg: rows.get(i, 4),
      pitchDeg: rows.get(i, 5),
      rollDeg: rows.get(i, 6),
      line: rows.get(i, 7) || undefined,
    };
  }

  *[Symbol.iterator](): Generator<Fix> {
    for (let i = 0; i < this.length; i++) yield this.at(i);
  }

  summary(key: "heightM" | "pitchDeg" | "rollDeg"): { min: number; max: number; mean: number } {
    const [valueAt, zero] = [this.column(key), key === "heightM" ? this.zeroM : 0];
    let [min, max, sum] = [Infinity, -Infinity, 0];
    for (let i = 0; i < this.length; i++) {
      const value = valueAt(i) - zero;
      min = Math.min(min, value);
      max = Math.max(max, value);
      sum += value;
    }
    return { min, max, mean: sum / this.length };
  }
}
