// Where a track meets itself: places at which the sky's level is known from two passes that move differently.
import { dot, type Vector } from "../../numerics/vector.ts";
import { onSkyPlaneDeg } from "../../physics/frames.ts";

export interface TrackPlace {
  timeS: number;
  positionM: Vector;
  /** Absent where it is not known. */
  dipole?: Vector;
}

interface Anchor {
  timeS: number;
  dipole?: Vector;
  /** On the plane of Θ cos Φ and Θ sin Φ: the place, and its change each second. */
  x: number;
  y: number;
  vx: number;
  vy: number;
}

/** With the right clock, the levels at these times add up to zero with these weights. */
export type Meeting = { timeS: number; weight: number }[];

const MAX_ANCHORS = 3000;
/** In steps between anchors: how near two passes must be to cross, and to lie side by side. */
const [CROSSING, BESIDE] = [0.55, 20];
/** The cosine of the angle up to which two dipoles count as alike. */
const ALIKE = 0.95;

/** Places at even steps along the track. The step suits the part of the sky that was flown. */
function anchorsOf(places: TrackPlace[], maxGapS: number): { anchors: Anchor[]; stepDeg: number } {
  const points = places.map((place) => ({ ...place, at: onSkyPlaneDeg(place.positionM) }));
  const stepDeg = points.reduce((most, { at }) => Math.max(most, Math.hypot(...at)), 1) / 80;
  const marks: typeof points = [];
  for (const point of points) {
    const last = marks.at(-1);
    const farDeg = last ? Math.hypot(point.at[0] - last.at[0], point.at[1] - last.at[1]) : 0;
    if (!last || point.timeS - last.timeS > 6 * maxGapS) marks.push(point);
    if (!last || farDeg < stepDeg || marks.at(-1) === point) continue;
    for (let count = Math.floor(farDeg / stepDeg), k = 1; k <= count; k++) {
      const between = (from: number, to: number): number => from + ((to - from) * k * stepDeg) / farDeg;
      const at: [number, number] = [between(last.at[0], point.at[0]), between(last.at[1], point.at[1])];
      marks.push({ ...point, timeS: between(last.timeS, point.timeS), at });
    }
  }
  const anchors = marks.slice(2, -2).map(({ timeS, dipole, at: [x, y] }, i): Anchor => {
    const [before, after] = [marks[i], marks[i + 4]];
    const [vx, vy] = [0, 1].map((axis) => (after.at[axis] - before.at[axis]) / (after.timeS - before.timeS));
    return { timeS, dipole, x, y, vx, vy };
  });
  const first = Math.max(0, (anchors.length - MAX_ANCHORS) >> 1);
  return { anchors: anchors.slice(first, first + MAX_ANCHORS), stepDeg };
}

/** The nearest point of each other pass within reach, the nearest pass first. */
function otherPasses(anchors: Anchor[], own: number, reachDeg: number): (Anchor & { farDeg: number })[] {
  const { x, y, dipole } = anchors[own];
  const squares = anchors.map((other) => (other.x - x) ** 2 + (other.y - y) ** 2);
  return anchors
    .flatMap((other, i) => {
      if (squares[i] > reachDeg ** 2 || Math.abs(i - own) < 6) return [];
      if (!(squares[i] < squares[i - 1] && squares[i] <= squares[i + 1])) return [];
      if (dipole && other.dipole && Math.abs(dot(dipole, other.dipole)) < ALIKE) return [];
      const byS = ((x - other.x) * other.vx + (y - other.y) * other.vy) / (other.vx ** 2 + other.vy ** 2);
      const [dx, dy] = [other.x + byS * other.vx - x, other.y + byS * other.vy - y];
      const beyond = Math.abs(byS) > anchors[i + 1].timeS - anchors[i - 1].timeS;
      return beyond ? [] : { ...other, timeS: other.timeS + byS, x: dx, y: dy, farDeg: Math.hypot(dx, dy) };
    })
    .sort((a, b) => a.farDeg - b.farDeg);
}

/** Crossings, and places between two passes that run the other way. Passes that move alike say nothing of the clock. */
export function meetingsOf(places: TrackPlace[], maxGapS: number): Meeting[] {
  const { anchors, stepDeg } = anchorsOf(places, maxGapS);
  return anchors.flatMap((anchor, i): Meeting[] => {
    const [near, ...further] = otherPasses(anchors, i, BESIDE * stepDeg);
    if (!near) return [];
    const opposite = further.find(({ x, y, farDeg }) => x * near.x + y * near.y < -0.9 * farDeg * near.farDeg);
    const crosses = near.farDeg < CROSSING * stepDeg;
    if (!crosses && !opposite) return [];
    const share = crosses || !opposite ? 0 : near.farDeg / (near.farDeg + opposite.farDeg);
    const others = [
      { ...near, weight: share - 1 },
      ...(share > 0 && opposite ? [{ ...opposite, weight: -share }] : []),
    ];
    const parts = [{ ...anchor, weight: 1 }, ...others];
    const [dvx, dvy] = (["vx", "vy"] as const).map((axis) =>
      parts.reduce((total, one) => total + one.weight * one[axis], 0),
    );
    const fastest = Math.max(...parts.map(({ vx, vy }) => Math.hypot(vx, vy)));
    return Math.hypot(dvx, dvy) > 0.9 * fastest ? [parts.map(({ timeS, weight }) => ({ timeS, weight }))] : [];
  });
}
