/** The background dominates a reading when it makes up half of it or more. */
export const isDominated = (powerW: number, backgroundW: number): boolean => powerW <= 2 * backgroundW;
