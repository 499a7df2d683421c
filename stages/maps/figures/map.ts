import { type MeasuredMap, type MeasuredMaps, mapsSchema } from "../../../schemas/maps.ts";
import { figuresParams } from "../../../schemas/paper.ts";
import { object } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import { across, type Drawing, down, letter } from "../../../src/figures/charts.ts";
import { polarPanel, roundEdge } from "../../../src/figures/polar.ts";
import { userText } from "../../../src/figures/symbols.ts";
import { DIVERGING, SEQUENTIAL } from "../../../src/figures/theme.ts";
import { entriesOf, levelDb, ratioDb, uncertaintyDb } from "../../../src/formats/map-csv.ts";
import { extent } from "../../../src/numerics/statistics.ts";
import { FIGURE, figure } from "../../report/figure.ts";
import { mapHeadlines } from "../words.ts";
import { firstFew, floorDb, levelTitle, shownLine } from "./shown.ts";

type Panel = Pick<Drawing, "data" | "chart">;

function panelsOf(
  map: MeasuredMap,
  line: number,
  row: number,
  { absolute, bearingDeg, frequenciesMhz }: MeasuredMaps,
): Panel[] {
  const entries = entriesOf(map, line);
  const clear = entries.filter(({ at }) => !map.limit[at]);
  const { maxDeg } = roundEdge(extent(entries.map(({ cell }) => map.edgesDeg[4 * cell + 1]))[1]);
  const ratiosDb = clear.flatMap((entry) => ratioDb(entry) ?? []);
  const reach = (values: number[]): number =>
    Math.max(0.5, Math.ceil(2 * (values.toSorted((a, b) => a - b).at(-1 - values.length / 20) ?? 0)) / 2);
  const ratioReachDb = reach(ratiosDb.map(Math.abs));
  const kinds = [
    {
      heading: `${userText(map.name)}, ${frequenciesMhz[line]} MHz`,
      field: "level_db",
      legend: levelTitle(absolute),
      scale: { scheme: SEQUENTIAL, domain: [floorDb(clear.map(levelDb)), 0] },
      pick: levelDb,
    },
    {
      heading: "Its uncertainty",
      field: "uncertainty_db",
      legend: "Uncertainty (dB)",
      scale: { scheme: "oranges", domain: [0, reach(clear.map(uncertaintyDb))] },
      pick: uncertaintyDb,
    },
    {
      heading: `Measured over simulated${map.simulatedScale ? ", in shape" : ""}`,
      field: "ratio_db",
      legend: "Ratio (dB)",
      scale: { scheme: DIVERGING, domain: [-ratioReachDb, ratioReachDb] },
      pick: ratioDb,
    },
  ].slice(0, ratiosDb.length > 0 ? 3 : 2);
  return kinds.map(({ heading, pick, scale, ...kind }, column) => {
    const cells = entries.map((entry) => ({
      edgesDeg: map.edgesDeg.subarray(4 * entry.cell, 4 * entry.cell + 4),
      row: {
        zenith_deg: map.zenithDeg[entry.cell],
        azimuth_deg: map.azimuthDeg[entry.cell],
        [kind.field]: map.limit[entry.at] ? undefined : pick(entry),
      },
    }));
    const name = letter(row * kinds.length + column);
    return polarPanel(cells, {
      ...kind,
      name,
      heading: `${name} ${heading}`,
      scale: { ...scale, clamp: true },
      maxDeg,
      bearingDeg,
      radiusPt: kinds.length > 2 ? 85 : 115,
    });
  });
}

export default defineStage({
  inputs: object({ about: FIGURE.about, maps: mapsSchema }),
  params: object({ figures: figuresParams }),
  result: FIGURE.result,
  async run({ inputs: { about, maps }, params }) {
    const line = shownLine(maps.frequenciesMhz, params.figures.frequency_mhz);
    const { some, rest } = firstFew(maps.maps, "maps");
    const rows = some.map((map, row) => panelsOf(map, line, row, maps));
    const { value, files } = await figure("map", `The measured map${maps.absolute ? "" : " (relative)"}`, about, {
      caption:
        `The received power over the sky, seen from above, with rings of equal zenith angle. 0 dB is the fitted peak, or else the highest cell. Grey cells are at the background, and blank sky was not flown. ` +
        `${some.map(({ name, polarisation }) => `${userText(name)}: ${polarisation}`).join("; ")}.${rest}`,
      data: Object.assign({}, ...rows.flat().map(({ data }) => data)),
      chart: down(rows.map((panels) => across(panels.map(({ chart }) => chart)))),
    });
    return { value: { ...value, facts: mapHeadlines(maps, line) }, files };
  },
});
