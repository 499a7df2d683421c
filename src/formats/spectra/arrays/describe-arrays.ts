// What `inspect` reports of HDF5 and .npy files: their datasets, or with a mapping their sweeps.
import type { InputFile } from "../../../common/input.ts";
import { band, type Description, highestAt, timeSpan, unitOf } from "../../describe-series.ts";
import type { ReadOptions } from "../../source.ts";
import type { RawSweep } from "../sweep.ts";
import { type Container, type Dataset, isNumeric, lengthOf, wholeOf } from "./dataset.ts";
import { mapContainers, mapRecordings, rowsWithin } from "./read-arrays.ts";
import type { Recording } from "./recording.ts";
import { suggestMapping } from "./suggest.ts";

interface Summary {
  count: number;
  /** The earliest and the latest time. */
  edges: number[];
  peak: { peak_hz: number; peak_db: number };
  first: RawSweep;
}

function outline(dataset: Dataset): string {
  const { shape, type, unit } = dataset;
  if (lengthOf(dataset) === 1 && (isNumeric(dataset) || type === "text"))
    return String(wholeOf(dataset)[0]).slice(0, 80);
  return `${shape.join(" × ")} ${type}${unit ? ` in ${unit}` : ""}`.trim();
}

function listing({ format, list }: Container): Description {
  const datasets = list();
  const mapping = suggestMapping(datasets);
  const index = mapping?.axes.includes("antenna") ? "? the antenna's position on its axis, from 0" : undefined;
  return {
    kind: "datasets",
    format,
    datasets: Object.fromEntries(datasets.map((dataset) => [dataset.name, outline(dataset)])),
    suggestion: mapping ? { receiver: { datasets: mapping, index } } : "none: the file holds no array of numbers",
    next: mapping && "Answer each ?, and copy the suggestion into campaign.yaml. --datasets and --index try it here.",
  };
}

/** Without holding the sweeps, so that it takes a file of any size. */
function summary(recording: Recording, { span, levelOffsetDb = 0 }: ReadOptions): Summary {
  const { timesS, frequenciesHz, relative, power } = recording;
  const rows = rowsWithin(recording, span?.startS, span?.endS);
  const offsetDb = relative ? levelOffsetDb : 0;
  const firstDbm = new Float64Array(frequenciesHz.length);
  const peak = { peak_hz: 0, peak_db: -Infinity };
  recording.scan(rows, [...frequenciesHz.keys()], (row, channel, levelDb) => {
    if (row === 0) firstDbm[channel] = levelDb + offsetDb;
    if (levelDb + offsetDb > peak.peak_db)
      Object.assign(peak, { peak_hz: frequenciesHz[channel], peak_db: levelDb + offsetDb });
  });
  const order = [...frequenciesHz.keys()].sort((a, b) => frequenciesHz[a] - frequenciesHz[b]);
  const first = {
    file: power.file,
    relative,
    frequenciesHz: order.map((i) => frequenciesHz[i]),
    levelsDbm: Float64Array.from(order, (i) => firstDbm[i]),
  };
  const edges = [Math.min, Math.max].map((pick) =>
    rows.reduce((edge, row) => pick(edge, timesS[row]), timesS[rows[0]]),
  );
  return { count: rows.length, edges, peak, first };
}

export async function describeArrays(files: InputFile[], options: ReadOptions, mhz?: number): Promise<Description> {
  if (!options.datasets) return (await mapContainers(files, true, listing))[0];
  const all = await mapRecordings(files, options, (recording) => summary(recording, options));
  const parts = all.filter(({ count }) => count > 0).sort((a, b) => a.edges[0] - b.edges[0]);
  if (parts.length === 0) return { kind: "sweeps", sweeps: 0 };
  const [{ first }] = parts;
  const [{ peak }] = parts.toSorted((a, b) => b.peak.peak_db - a.peak.peak_db);
  return {
    kind: "sweeps",
    sweeps: parts.reduce((total, { count }) => total + count, 0),
    ...timeSpan(parts.flatMap(({ edges }) => edges.map((timeS) => ({ timeS })))),
    ...band(first.frequenciesHz.map((frequencyHz) => frequencyHz / 1e6)),
    unit: unitOf(first.relative === true && options.levelOffsetDb === undefined),
    ...(peak.peak_db > -Infinity && peak),
    ...highestAt(first, mhz),
  };
}
