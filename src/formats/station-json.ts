// results/station.json: how the two channels stand, and where their patterns are.
import type { Placing } from "../physics/station.ts";

export interface StationEntry extends Placing {
  /** From the outputs folder. */
  patternPath: string;
}

export function stationJson(channels: (Placing & { id: string })[]): string {
  const entries = channels.map(({ id, bearingDeg, pointM = [0, 0, 0] }) => ({
    id,
    pattern: `antennas/${id}/results/pattern.csv`,
    bearing_deg: bearingDeg,
    reference_point_m: pointM,
  }));
  return `${JSON.stringify({ format: 1, channels: entries }, null, 2)}\n`;
}

/** Undefined for anything but a whole file of this format. */
export function parseStationJson(text: string): StationEntry[] | undefined {
  try {
    const { format, channels } = JSON.parse(text.replace(/^\uFEFF/, ""));
    const entries: Required<StationEntry>[] = channels.map((channel: Record<string, unknown>) => ({
      patternPath: channel.pattern,
      bearingDeg: channel.bearing_deg,
      pointM: channel.reference_point_m,
    }));
    const isWhole = ({ patternPath, bearingDeg, pointM }: Required<StationEntry>): boolean =>
      typeof patternPath === "string" && pointM.length === 3 && [bearingDeg, ...pointM].every(Number.isFinite);
    return format === 1 && entries.length === 2 && entries.every(isWhole) ? entries : undefined;
  } catch {
    return undefined;
  }
}
