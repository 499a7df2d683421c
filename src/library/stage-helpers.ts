// What a study's own stages may import as octocal/stages/shared/….ts, where the package's stages now use another form.
import type { Pose } from "../../schemas/measurement.ts";
import { autoOffset } from "../../stages/flights/auto-offset.ts";
import { hasReadings, linePowers, searchWindows } from "../../stages/flights/line-powers.ts";
import type { Reading, Search } from "../analysis/flights/clock-legs.ts";
import type { InputFile, Warn } from "../common/input.ts";
import type { Sweep } from "../formats/spectra/sweep.ts";
import { missingFeature, refuseOnBuiltin } from "../solver/backend.ts";
import type { Deck } from "../solver/deck.ts";

export * from "../../stages/model/antenna.ts";

/** Refuses what the built-in solver cannot do. */
export function checkForBuiltin(file: InputFile, deck: Deck, _lowestMhz?: number, _warn?: Warn): void {
  const lack = missingFeature(deck, deck.ground, deck.groundLine);
  if (lack) refuseOnBuiltin(file, lack);
}

/** What `clock_offset_s: auto` stands for, for a flight in one of the paper's planes. */
export function autoOffsetS(id: string | number, track: Pose[], all: Reading[], search: Search): number {
  const powersW = Float64Array.from(all.flatMap((reading) => reading.powersW));
  const readings = { timesS: all.map(({ timeS }) => timeS), lines: all[0]?.powersW.length ?? 0, powersW };
  const background = { from: "none" as const, powersW: new Float64Array(powersW.length), noiseRel: [], errorRel: [] };
  return autoOffset({ id, inPlane: true, track, readings, background }, search).offsetS;
}

/** For each sweep, the highest point near each comb line. Undefined for a sweep that lacks a reading there. */
export function linePowersW(sweeps: Sweep[], linesMhz: number[], toleranceMhz: number): (number[] | undefined)[] {
  const comb = { frequenciesMhz: linesMhz };
  const windows = searchWindows(comb, toleranceMhz, true);
  return sweeps.map((sweep) =>
    hasReadings(sweep, windows) ? [...linePowers([sweep], windows, comb, true).powersW] : undefined,
  );
}
