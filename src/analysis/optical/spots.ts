// Finds small dark things against the sky. Clouds are wide and smooth, so they go into the sky's own level.
import type { Pixel } from "./camera.ts";

export interface Picture {
  widthPx: number;
  heightPx: number;
  /** One byte a pixel, row by row. */
  grey: Uint8Array;
}

/** Beyond this many, a frame shows foliage or noise, and only the strongest are kept. */
const MAX_SPOTS = 200;
const MIN_AREA_PX = 4;

/** Each tile's median, which a spot smaller than half the tile does not move. */
function tileMedians({ widthPx, heightPx, grey }: Picture, tilePx: number): number[][] {
  const counts = new Uint32Array(256);
  return Array.from({ length: Math.ceil(heightPx / tilePx) }, (_, row) =>
    Array.from({ length: Math.ceil(widthPx / tilePx) }, (_, column) => {
      counts.fill(0);
      let total = 0;
      for (let y = row * tilePx; y < Math.min(heightPx, (row + 1) * tilePx); y += 2) {
        for (let x = column * tilePx; x < Math.min(widthPx, (column + 1) * tilePx); x += 2, total++)
          counts[grey[y * widthPx + x]]++;
      }
      let level = 0;
      for (let below = counts[0]; 2 * below < total; below += counts[level]) level++;
      return level;
    }),
  );
}

/**
 * How much darker than the sky each pixel is, or zero where that is below the contrast. The sky is the darkest of the
 * tiles around, so that the edge of a cloud or of the ground makes no spots.
 */
function darkness(picture: Picture, tilePx: number, minContrast: number): Uint8Array {
  const { widthPx, heightPx, grey } = picture;
  const tiles = tileMedians(picture, tilePx);
  const around = <T>(items: T[], i: number): T[] => items.slice(Math.max(0, i - 1), i + 2);
  const skies = tiles.map((levels, row) =>
    levels.map((_, column) => Math.min(...around(tiles, row).flatMap((near) => around(near, column)))),
  );
  const dark = new Uint8Array(grey.length);
  for (let y = 0; y < heightPx; y++) {
    const sky = skies[Math.floor(y / tilePx)];
    for (let x = 0; x < widthPx; x++) {
      const contrast = sky[Math.floor(x / tilePx)] - grey[y * widthPx + x];
      if (contrast >= minContrast) dark[y * widthPx + x] = contrast;
    }
  }
  return dark;
}

/** The centres of the dark patches that are no larger than `spotPx`, strongest first. */
export function findSpots(picture: Picture, spotPx: number, minContrast: number): Pixel[] {
  const { widthPx } = picture;
  const dark = darkness(picture, 2 * Math.round(spotPx), minContrast);
  const spots: (Pixel & { weight: number })[] = [];
  const neighbours = [-widthPx - 1, -widthPx, -widthPx + 1, -1, 1, widthPx - 1, widthPx, widthPx + 1];
  for (let start = 0; start < dark.length; start++) {
    if (dark[start] === 0) continue;
    let [weight, sumX, sumY, area, left, right, bottom] = [0, 0, 0, 0, widthPx, 0, 0];
    const open: number[] = [];
    const take = (at: number): void => {
      const [x, y] = [at % widthPx, Math.floor(at / widthPx)];
      weight += dark[at];
      sumX += dark[at] * (x + 0.5);
      sumY += dark[at] * (y + 0.5);
      area++;
      [left, right, bottom] = [Math.min(left, x), Math.max(right, x), Math.max(bottom, y)];
      dark[at] = 0;
      open.push(at);
    };
    take(start);
    for (let at = open.pop(); at !== undefined; at = open.pop()) {
      for (const step of neighbours) if (dark[at + step] > 0) take(at + step);
    }
    const sizePx = Math.max(right - left, bottom - Math.floor(start / widthPx)) + 1;
    if (area >= MIN_AREA_PX && sizePx <= spotPx) spots.push({ xPx: sumX / weight, yPx: sumY / weight, weight });
  }
  return spots
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MAX_SPOTS)
    .map(({ xPx, yPx }) => ({ xPx, yPx }));
}
