// An autopilot logs position, height and attitude apart, on a clock that starts at boot. This joins them in UTC.
import type { InputFile } from "../../common/input.ts";
import { wrap180, wrap360 } from "../../numerics/angles.ts";
import { median } from "../../numerics/statistics.ts";
import { fail, type ReadOptions } from "../source.ts";
import type { Fix, RawLog } from "./flight-log.ts";
import { undoHomeMoves } from "./home.ts";
import { Rows } from "./rows.ts";

/** A fix needs a height and an attitude from within this time. */
const REACH_S = 1.5;
const REBOOT_STEP_S = 10;
const MAX_REBOOTS = 1000;
const CLOCK_SAMPLES = 10_000;
/** A receiver's UTC may step by a second. Beyond this, the two clocks do not run together. */
const CLOCK_SPREAD_S = 2;

/** Each series has the time since boot in its first column. */
type Session = Map<string, Rows>;

/** The names of the series that may give the height, best first, with the level from which each counts. */
export type Heights = Record<string, RawLog["datum"]>;

function valuesAt(series: Rows, bootS: number, areAngles = false): number[] | undefined {
  const [lower, upper] = series.around(bootS);
  const sinceS = bootS - series.get(lower, 0);
  const untilS = series.get(upper, 0) - bootS;
  if (Math.max(Math.abs(sinceS), Math.abs(untilS)) > REACH_S) return undefined;
  const share = lower === upper ? 0 : sinceS / (sinceS + untilS);
  const values: number[] = [];
  for (let column = 1; column < series.width; column++) {
    const step = series.get(upper, column) - series.get(lower, column);
    values.push(series.get(lower, column) + share * (areAngles ? wrap180(step) : step));
  }
  return values;
}

function utcClock(clock: Rows, warn: (message: string) => void): (bootS: number) => number {
  const offsetAt = (row: number): number => clock.get(row, 1) - clock.get(row, 0);
  const stride = Math.ceil(clock.length / CLOCK_SAMPLES);
  const offsetsS = Array.from({ length: Math.ceil(clock.length / stride) }, (_, i) => offsetAt(i * stride));
  const typicalS = median(offsetsS);
  const astray = offsetsS.filter((offsetS) => Math.abs(offsetS - typicalS) > CLOCK_SPREAD_S).length;
  if (astray <= offsetsS.length / 20) return (bootS) => bootS + typicalS;
  warn("the autopilot's clock and UTC do not run together in this log, so UTC is followed as it was logged.");
  return (bootS) => bootS + offsetAt(clock.around(bootS)[0]);
}

export class Recorder {
  private readonly sessions: Session[] = [new Map()];

  /**
   * The series are "utc", "position" (latitude, longitude, perhaps UTC), "attitude" (yaw, pitch, roll), "armed" (1 or 0,
   * where it changes), and those of height. A height above home may be followed by that above the sea.
   */
  add(name: string, bootS: number, ...values: number[]): void {
    if (!Number.isFinite(bootS) || !values.every(Number.isFinite)) return;
    let session = this.sessions[this.sessions.length - 1];
    let series = session.get(name);
    const lastS = series?.get(series.length - 1, 0) ?? -Infinity;
    if (bootS < lastS - REBOOT_STEP_S) {
      if (this.sessions.length > MAX_REBOOTS) return;
      [session, series] = [new Map(), undefined];
      this.sessions.push(session);
    } else if (bootS <= lastS) return;
    if (!series) {
      series = new Rows(1 + values.length);
      session.set(name, series);
    }
    series.push([bootS, ...values]);
  }

  has(name: string): boolean {
    return this.sessions.some((session) => session.has(name));
  }

  toLog(file: InputFile, heights: Heights, options: ReadOptions, clockName = "utc"): RawLog {
    if (this.sessions.length > MAX_REBOOTS)
      fail(file, undefined, `the autopilot's clock starts again over ${MAX_REBOOTS} times.`, "Copy the log again.");
    const heightName = Object.keys(heights).find((name) => this.has(name)) ?? "";
    const fixes = this.fixes(file, [clockName, "position", heightName, "attitude"], options);
    return {
      north: "true",
      hasAttitude: this.has("attitude"),
      trueHeights: true,
      datum: heights[heightName] ?? "other",
      fixes,
    };
  }

  private *fixes(file: InputFile, names: string[], { warn }: ReadOptions): Generator<Fix> {
    const hasAttitude = this.has("attitude");
    let [count, kept] = [0, 0];
    for (const session of this.sessions) {
      const [clock, position, height, attitude] = names.map((name) => session.get(name));
      count += position?.length ?? 0;
      if (!clock || !position || !height) continue;
      if (height.width > 2) undoHomeMoves(height, session.get("armed"));
      const toUtcS = utcClock(clock, (message) =>
        warn({ file, message, remedy: "Check its times against the sweeps'." }),
      );
      let lastS = -Infinity;
      for (let i = 0; i < position.length; i++) {
        const bootS = position.get(i, 0);
        // A fix that carries its own time may have waited in a buffer before it was logged.
        const timeS = position.width > 3 ? position.get(i, 3) : toUtcS(bootS);
        const lateS = toUtcS(bootS) - timeS;
        if (Math.abs(lateS) > REBOOT_STEP_S || timeS <= lastS) continue;
        const takenS = Math.max(bootS - lateS, position.get(0, 0));
        const heightM = valuesAt(height, takenS)?.[0];
        const angles = hasAttitude ? attitude && valuesAt(attitude, takenS, true) : [0, 0, 0];
        if (heightM === undefined || !angles) continue;
        lastS = timeS;
        kept++;
        const [latitudeDeg, longitudeDeg] = [position.get(i, 1), position.get(i, 2)];
        yield {
          timeS,
          latitudeDeg,
          longitudeDeg,
          heightM,
          yawDeg: wrap360(angles[0]),
          pitchDeg: angles[1],
          rollDeg: angles[2],
        };
      }
    }
    if (kept < 0.95 * count) {
      const message = `${count - kept} of ${count} fixes lack a time, a height or an attitude, and are left out.`;
      warn({ file, message, remedy: "Log position and attitude at least once a second." });
    }
  }
}
