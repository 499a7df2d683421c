import { idSchema } from "../../schemas/id.ts";
import { type MeasuredMap, type MeasuredMaps, mapsSchema } from "../../schemas/maps.ts";
import { aboutSchema } from "../../schemas/measurement.ts";
import { object } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { type PowerMap, powerBeamfits } from "../../src/formats/exports/beamfits.ts";
import { type Pixels, pixelsOf } from "../../src/formats/exports/healpix.ts";
import { feedNameOf, labelsOf, nameOf, pathsSchema, wordsOf } from "./naming.ts";

/** The format needs even steps, and a measurement is not interpolated. So uneven lines go into several files. */
function evenRuns(frequenciesMhz: number[]): number[][] {
  const runs: number[][] = [];
  for (const [line, mhz] of frequenciesMhz.entries()) {
    const run = runs.at(-1) ?? [];
    const [firstMhz, secondMhz] = [frequenciesMhz[run[0]], frequenciesMhz[run[1]]];
    if (run.length === 1 || Math.abs(firstMhz + run.length * (secondMhz - firstMhz) - mhz) < 1e-5) run.push(line);
    else runs.push([line]);
  }
  return runs;
}

function powerMap(maps: MeasuredMaps, map: MeasuredMap, { nside, pixels, cells }: Pixels, lines: number[]): PowerMap {
  const spread = (values: Float64Array, factor: (line: number) => number): number[] =>
    lines.flatMap((line) => cells.map((cell) => factor(line) * values[line * map.samples.length + cell]));
  const unit = (line: number): number => (maps.absolute ? map.peak[line] : 1);
  return {
    nside,
    pixels,
    frequenciesMhz: lines.map((line) => maps.frequenciesMhz[line]),
    power: Float32Array.from(spread(map.level, unit)),
    uncertainty: Float32Array.from(spread(map.uncertainty, unit)),
    limit: Uint8Array.from(spread(map.limit, () => 1)),
  };
}

/** Each measured map as a power beam on HEALPix pixels, for pyuvdata. */
export default defineStage({
  inputs: object({ maps: mapsSchema, about: aboutSchema }, { id: idSchema }),
  params: object({}),
  result: pathsSchema,
  run({ inputs: { maps, about, id } }) {
    const { frequenciesMhz, absolute, bearingDeg } = maps;
    const runs = evenRuns(frequenciesMhz);
    const feed = { name: feedNameOf(id), bearingDeg };
    const files: Record<string, Uint8Array> = {};
    for (const [index, map] of maps.maps.entries()) {
      const pixels = pixelsOf(map, bearingDeg, frequenciesMhz.length);
      const history = [
        absolute ? "Squared effective length in square metres." : "RELATIVE power: each frequency over its peak.",
        `The response to the polarisation that arrived from the drone, at its range, in the map ${map.name}.`,
        "Where the extension LIMIT is 1, a value is an upper limit.",
      ];
      const labels = labelsOf(about, `measured map ${map.name}`, !absolute, history);
      const name = [nameOf(about, [], !absolute), `map${index + 1}`, ...(wordsOf(map.name) ?? [])].join("_");
      for (const lines of pixels.cells.length > 0 ? runs : []) {
        const band = runs.length > 1 ? `_from_${frequenciesMhz[lines[0]]}MHz` : "";
        files[`exports/${name}${band}.beamfits`] = powerBeamfits(powerMap(maps, map, pixels, lines), feed, labels);
      }
    }
    return { value: { paths: Object.keys(files) }, files };
  },
});
