// An autopilot counts its height from "home", which a ground station or a mission can move in flight.
import type { Rows } from "./rows.ts";

const [BOOT, ABOVE_HOME, ABOVE_SEA] = [0, 1, 2];
/** Altitudes are logged to the centimetre. */
const [STEADY_M, MOVED_M] = [0.05, 0.2];
const GROUND_BAND_M = 3;
/** Arming sets home, and is logged within this time of it. */
const ARMING_S = 2;

function isDisarmed(armed: Rows, bootS: number): boolean {
  const [row] = armed.around(bootS);
  // Before its first record, the state was the other one.
  return armed.get(row, 1) === Number(armed.get(row, BOOT) > bootS);
}

/**
 * Makes heights count from take-off throughout. Home has moved where the height above it steps and that above the
 * sea does not. Home as it is at arming, or without a record of that as it is set on the ground, is the next take-off.
 */
export function undoHomeMoves(heights: Rows, armed?: Rows): void {
  const change = (row: number, column: number): number =>
    row > 0 && row < heights.length ? heights.get(row, column) - heights.get(row - 1, column) : 0;
  const homeChangeM = (row: number): number => change(row, ABOVE_SEA) - change(row, ABOVE_HOME);
  const moves = new Map<number, number>();
  for (let row = 1; row < heights.length; row++) {
    const movedM = homeChangeM(row);
    if (Math.abs(movedM) < MOVED_M) continue;
    // Some releases log GPS's altitude beside the barometer's height, and then the two never keep together.
    if (Math.abs(homeChangeM(row - 1)) > STEADY_M || Math.abs(homeChangeM(row + 1)) > STEADY_M) continue;
    const surprise = (column: number): number => Math.abs(change(row, column) - change(row - 1, column));
    if (surprise(ABOVE_HOME) > surprise(ABOVE_SEA)) moves.set(row, movedM);
  }
  if (moves.size === 0) return;
  let shiftM = 0;
  for (let row = 1; row < heights.length; row++) {
    const [bootS, aboveHomeM] = [heights.get(row, BOOT), heights.get(row, ABOVE_HOME)];
    const takesOffAnew = armed
      ? isDisarmed(armed, bootS - ARMING_S) && !isDisarmed(armed, bootS + ARMING_S)
      : moves.has(row) && Math.abs(heights.get(row - 1, ABOVE_HOME)) < GROUND_BAND_M;
    shiftM = takesOffAnew && Math.abs(aboveHomeM) < GROUND_BAND_M ? 0 : shiftM + (moves.get(row) ?? 0);
    heights.set(row, ABOVE_HOME, aboveHomeM + shiftM);
  }
}
