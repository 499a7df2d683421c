import { InputError } from "../../src/common/input.ts";
import { isoTime } from "../../src/formats/time.ts";

export interface Series {
  name: string;
  /** In order of time. */
  points: { timeS: number }[];
}

const HALF_HOUR_S = 1800;
const DAY_S = 86_400;

const spanOf = ({ points }: Series): number[] => [points[0].timeS, points[points.length - 1].timeS];

function remedyFor(apartS: number): string {
  const halfHours = Math.round(apartS / HALF_HOUR_S);
  if (apartS > DAY_S)
    return `They are ${Math.round(apartS / DAY_S)} days apart. Check that the files are of one flight, and the clock's date.`;
  if (halfHours > 0 && Math.abs(apartS - halfHours * HALF_HOUR_S) < 300) {
    return `They are ${halfHours / 2} h apart. If the analyzer kept local time, set receiver.time_zone, or the flight's clock_offset_s.`;
  }
  return `They are ${Math.round(apartS)} s apart. Check that the files are of one flight, and its clock_offset_s.`;
}

/** The error for two recordings of one flight that share no moment. */
export function noOverlap(flightId: string | number, key: string, first: Series, second: Series): InputError {
  const [a, b] = [spanOf(first), spanOf(second)];
  const oneDay = new Set([...a, ...b].map((timeS) => isoTime(timeS).slice(0, 10))).size === 1;
  const shown = (span: number[]): string =>
    span
      .map((timeS) =>
        isoTime(timeS)
          .slice(oneDay ? 11 : 0, 16)
          .replace("T", " "),
      )
      .join("–");
  const both = `flight "${flightId}": the ${first.name} (${shown(a)}) and the ${second.name} (${shown(b)})`;
  if (a[0] <= b[1] && b[0] <= a[1]) {
    return new InputError({
      key,
      message: `${both} overlap only in gaps of the ${first.name}.`,
      remedy: "If it is written that rarely, raise ingest.max_gap_s.",
    });
  }
  return new InputError({
    key,
    message: `${both} do not overlap.`,
    remedy: remedyFor(Math.abs(a[0] + a[1] - b[0] - b[1]) / 2),
  });
}
