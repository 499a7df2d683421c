// The net under every log reader: a step from one fix to the next that no drone could fly.
import type { InputFile, Warn } from "../../common/input.ts";
import { cosDeg, wrap180 } from "../../numerics/angles.ts";
import { isoTime } from "../time.ts";
import type { FixList, Quantity } from "./fix-list.ts";

/** In metres or degrees, and seconds. */
interface Limits {
  name: string;
  unit: string;
  /** What a sensor may jump by. */
  slack: number;
  speed: number;
  acceleration: number;
}

const HEIGHT = { name: "height", unit: " m", slack: 1, speed: 15, acceleration: 10 };
const POSITION = { name: "position", unit: " m", slack: 3, speed: 50, acceleration: 15 };
const ATTITUDE = { name: "attitude", unit: "°", slack: 20, speed: 200, acceleration: 600 };
const METRES_PER_DEG = 111_195;
/** A noisy sensor gets this many of its mean jitters as slack, up to a few times the usual. */
const [JITTERS, MAX_SLACKS] = [6, 3];

interface Step {
  /** Of the fix after it. */
  index: number;
  size: number;
}

/** The largest step that is too fast, or that starts and ends more abruptly than a drone can. */
function largestStep(fixes: FixList, quantity: Quantity, scale: number, limits: Limits): Step | undefined {
  const [valueAt, timeAt] = [fixes.column(quantity), fixes.column("timeS")];
  const changeTo = (i: number): number => {
    const change = valueAt(i) - valueAt(i - 1);
    return scale * (Math.abs(change) > 180 && quantity !== "heightM" ? wrap180(change) : change);
  };
  const durationS = (i: number): number => timeAt(i) - timeAt(i - 1);
  const count = fixes.length;
  let [jitter, worst, worstExcess, rateBefore] = [0, 0, 0, 0];
  for (let i = 1; i < count; i++) {
    const change = changeTo(i);
    const stepS = durationS(i);
    const sinceBefore = Math.abs(change - rateBefore * stepS);
    rateBefore = change / stepS;
    jitter += Math.min(sinceBefore, limits.slack) / count;
    if (Math.abs(change) <= limits.slack) continue;
    const rateAfter = i + 1 < count ? changeTo(i + 1) / durationS(i + 1) : 0;
    const abrupt = Math.min(Math.abs(change), sinceBefore, Math.abs(change - rateAfter * stepS));
    // From rest to rest, a time t is enough for a·t²/4.
    const excess = Math.max(Math.abs(change) - limits.speed * stepS, abrupt - (limits.acceleration * stepS ** 2) / 4);
    if (excess > worstExcess) [worst, worstExcess] = [i, excess];
  }
  const slack = Math.min(MAX_SLACKS * limits.slack, Math.max(limits.slack, JITTERS * jitter));
  return worstExcess > slack ? { index: worst, size: Math.abs(changeTo(worst)) } : undefined;
}

export function warnOfSteps(file: InputFile, fixes: FixList, warn: Warn): void {
  const eastScale = METRES_PER_DEG * cosDeg(fixes.at(0).latitudeDeg);
  const checks: [Limits, Partial<Record<Quantity, number>>][] = [
    [HEIGHT, { heightM: 1 }],
    [POSITION, { latitudeDeg: METRES_PER_DEG, longitudeDeg: eastScale }],
    [ATTITUDE, { yawDeg: 1, pitchDeg: 1, rollDeg: 1 }],
  ];
  for (const [limits, scales] of checks) {
    const [step] = Object.entries(scales)
      .flatMap(([quantity, scale]) => largestStep(fixes, quantity as Quantity, scale, limits) ?? [])
      .sort((a, b) => b.size - a.size);
    if (!step) continue;
    const { timeS, line } = fixes.at(step.index);
    const withinS = Number((timeS - fixes.at(step.index - 1).timeS).toPrecision(2));
    warn({
      file,
      line,
      message: `the ${limits.name} steps by ${step.size.toFixed(1)}${limits.unit} in ${withinS} s at ${isoTime(timeS)}, which no drone could fly.`,
      remedy:
        "A sensor or an estimator jumped, here and perhaps elsewhere. Check the track, and cut the flight with start_utc or end_utc.",
    });
  }
}
