// Picks the drone among one camera's spots: it is what moves slowly and stays for the whole flight.
import { minus, norm, type Vector } from "../../numerics/vector.ts";
import type { Pixel } from "./camera.ts";

export interface Frame {
  timeS: number;
  spots: Pixel[];
}

export interface Sighting {
  timeS: number;
  direction: Vector;
}

const STILL_PX = 3;
const LOOK_BACK_FRAMES = 30;

/** Dust, masts and treetops stand on the same pixels in most frames. A hovering drone does so only for a while. */
export function withoutFixtures(frames: Frame[]): Frame[] {
  const isFixture = (spot: Pixel): boolean =>
    frames.filter(({ spots }) =>
      spots.some(({ xPx, yPx }) => Math.abs(xPx - spot.xPx) + Math.abs(yPx - spot.yPx) <= STILL_PX),
    ).length > Math.max(2, frames.length / 3);
  return frames.map(({ timeS, spots }) => ({ timeS, spots: spots.filter((spot) => !isFixture(spot)) }));
}

/** The chain with the most sightings, one a frame, that never turns faster than the rate; of those, the least jerky. */
export function followDrone(frames: Sighting[][], maxRadPerS: number): Sighting[] {
  interface Link {
    sighting: Sighting;
    score: number;
    previous?: Link;
  }
  const links: Link[][] = [];
  let best: Link | undefined;
  for (const sightings of frames) {
    const earlier = links.slice(-LOOK_BACK_FRAMES).flat();
    const row = sightings.map((sighting) => {
      const link: Link = { sighting, score: 1 };
      for (const previous of earlier) {
        const share =
          norm(minus(sighting.direction, previous.sighting.direction)) /
          (maxRadPerS * (sighting.timeS - previous.sighting.timeS));
        // A detour by way of a bird needs two fast moves, which cost more than the sighting gains.
        const score = previous.score + 1 - 2 * share;
        if (share <= 1 && score > link.score) Object.assign(link, { score, previous });
      }
      if (!best || link.score > best.score) best = link;
      return link;
    });
    links.push(row);
  }
  const chain: Sighting[] = [];
  for (let link = best; link; link = link.previous) chain.push(link.sighting);
  return chain.reverse();
}
