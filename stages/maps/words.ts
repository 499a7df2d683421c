// What the summary and the report say of the maps.

import type { Beam, MeasuredMap, MeasuredMaps } from "../../schemas/maps.ts";
import { indices, thinned } from "../../src/analysis/flights/readings.ts";
import type { NoLobe } from "../../src/analysis/maps/beam.ts";
import type { Headline } from "../../src/common/stage.ts";
import { plural } from "../../src/common/text.ts";
import { fixed } from "../../src/figures/histogram.ts";
import { entriesOf, ratioDb, uncertaintyDb } from "../../src/formats/map-csv.ts";
import { extent, median, spread, sum } from "../../src/numerics/statistics.ts";

const NO_LOBE: Record<NoLobe, string> = {
  "at the background": "no cell stands clear of the background",
  "too few samples": "too few samples lie around the highest cell",
  "not surrounded": "the flights do not show the level falling to half on every side of its peak",
  "peak not flown": "no sample lies where its peak would be",
  "not Gaussian": "the pattern around its highest cell is not one rounded lobe",
  "several lobes": "the pattern is above half of its peak in more than one place",
};

/** So many lines are enough for a median. */
const MAX_LINES = 16;

function withUncertainty([value, sigma]: number[]): string {
  const digits = Math.min(3, Math.max(1, -Math.floor(Math.log10(sigma))));
  return `${fixed(value, digits)} ± ${fixed(sigma, digits)}`;
}

function beamText({ centreXDeg, centreYDeg, fwhmXDeg, fwhmYDeg }: Beam): string {
  const [x, y, wideX, wideY] = [centreXDeg, centreYDeg, fwhmXDeg, fwhmYDeg].map(withUncertainty);
  return `centre x ${x}°, y ${y}°; half-power widths ${wideX}° and ${wideY}°`;
}

const noLobeText = (reason: string): string => `no main lobe is fitted: ${NO_LOBE[reason as NoLobe]}`;

export function lobeText({ beams, noBeams }: MeasuredMap, frequencyMhz: number): string {
  const beam = beams.find((one) => one.frequencyMhz === frequencyMhz);
  return beam ? beamText(beam) : noLobeText(noBeams.find((one) => one.frequencyMhz === frequencyMhz)?.reason ?? "");
}

function coverageText(map: MeasuredMap, lines: number): string {
  const entries = thinned(indices(lines), MAX_LINES).flatMap((line) => entriesOf(map, line));
  const clear = entries.filter(({ at }) => !map.limit[at]);
  const parts = [
    `${plural(sum([...map.samples]), "sample")} in ${plural(map.samples.length, "cell")} of ${Number(map.cellDeg.toPrecision(2))}°, to ${extent([...map.zenithDeg])[1].toFixed(0)}° from the zenith`,
    clear.length > 0 && `± ${median(clear.map(uncertaintyDb)).toFixed(1)} dB in the median`,
    clear.length < entries.length && `${Math.ceil(100 * (1 - clear.length / entries.length))} % are upper limits`,
  ];
  return parts.filter(Boolean).join("; ");
}

function ratioLine(map: MeasuredMap, line: number, lineMhz: number): Headline[] {
  const ratiosDb = entriesOf(map, line).flatMap((entry) => ratioDb(entry) ?? []);
  if (ratiosDb.length === 0) return [];
  const { low, median: centre, high } = spread(ratiosDb);
  const text = `${fixed(centre, 1)} +${fixed(high - centre, 1)}/−${fixed(centre - low, 1)} dB at ${lineMhz} MHz (median, central 68 %)`;
  return [{ label: "  over simulated", text: map.simulatedScale ? `${text}, in shape only` : text }];
}

/** `line` is the one whose beam is quoted. */
export function mapHeadlines({ maps, frequenciesMhz, absolute }: MeasuredMaps, line: number): Headline[] {
  const lineMhz = frequenciesMhz[line];
  const band =
    frequenciesMhz.length === 1
      ? `${lineMhz} MHz`
      : `${frequenciesMhz.length} frequencies from ${frequenciesMhz[0]} to ${frequenciesMhz.at(-1)} MHz`;
  return [
    {
      label: "Measured maps",
      text: `${band}; ${absolute ? "absolute, in metres" : "RELATIVE: shapes only, each against its own peak"}`,
    },
    ...maps.flatMap((map) => [
      { label: `Map ${map.name}`, text: coverageText(map, frequenciesMhz.length) },
      { label: "  beam", text: `${lineMhz} MHz: ${lobeText(map, lineMhz)}` },
      ...ratioLine(map, line, lineMhz),
    ]),
  ];
}
