import { positionSchema } from "../../schemas/antenna.ts";
import { aboutSchema } from "../../schemas/measurement.ts";
import { type Figure, figureSchema, summarySchema } from "../../schemas/paper.ts";
import { stationSchema } from "../../schemas/station.ts";
import { provenanceSchema } from "../../src/common/provenance.ts";
import { list, NUMBER, object, STRING } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { comparisonPage } from "../../src/figures/report/comparison.ts";
import { aboutJson } from "../campaign/about.ts";
import { footOf } from "./foot.ts";

const antennaSchema = object(
  { id: STRING },
  { report: NUMBER, summary: summarySchema, bearing_deg: NUMBER, position: positionSchema },
);
const named = object(
  { about: aboutSchema, provenance: provenanceSchema, antennas: list(antennaSchema) },
  // The check of the recordings is here for its warnings.
  { station: stationSchema, recordings: NUMBER },
);

/** The report that compares the antennas. Every further input is a figure. The value is the number of antennas. */
export default defineStage({
  inputs: { ...named, additionalProperties: figureSchema },
  params: object({}),
  result: NUMBER,
  run({ inputs }) {
    const { about, provenance, antennas, station } = inputs;
    const channels = station?.channels.map(({ id }) => id) ?? [];
    const page = comparisonPage({
      about,
      provenance,
      antennas: antennas.map(({ id, report, summary, bearing_deg, position }) => ({
        id,
        hasReport: report !== undefined,
        bearingDeg: bearing_deg,
        footM: footOf(position),
        channel: channels.indexOf(id) + 1 || undefined,
        results: summary?.results ?? [],
      })),
      figures: Object.entries(inputs as Record<string, Figure>).flatMap(([task, figure]) =>
        task in named.properties ? [] : { ...figure, task },
      ),
    });
    return { value: antennas.length, files: { "report.html": page, "results/about.json": aboutJson(about) } };
  },
});
