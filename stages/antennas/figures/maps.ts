import { type MeasuredMap, type MeasuredMaps, mapsSchema } from "../../../schemas/maps.ts";
import { figuresParams } from "../../../schemas/paper.ts";
import { indices } from "../../../src/analysis/flights/readings.ts";
import { list, object, STRING } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import { across, down } from "../../../src/figures/charts.ts";
import { polarPanel, roundEdge, type SkyCell } from "../../../src/figures/polar.ts";
import { userText } from "../../../src/figures/symbols.ts";
import { SEQUENTIAL } from "../../../src/figures/theme.ts";
import { entriesOf, levelDb } from "../../../src/formats/map-csv.ts";
import { extent, sum } from "../../../src/numerics/statistics.ts";
import { powerToDb } from "../../../src/physics/constants.ts";
import { floorDb, shownLine } from "../../maps/figures/shown.ts";
import { FIGURE, figure } from "../../report/figure.ts";

const COLUMNS = 3;
const MAX_PANELS = 18;

interface Shown {
  id: string;
  maps: MeasuredMaps;
  map: MeasuredMap;
}

function cellsOf({ map }: Shown, line: number, peakDb: number): SkyCell[] {
  return entriesOf(map, line).map((entry) => ({
    edgesDeg: map.edgesDeg.subarray(4 * entry.cell, 4 * entry.cell + 4),
    row: {
      zenith_deg: map.zenithDeg[entry.cell],
      azimuth_deg: map.azimuthDeg[entry.cell],
      level_db: map.limit[entry.at] ? undefined : levelDb(entry) + peakDb,
    },
  }));
}

/** Those with the most samples, in their own order. */
function bestFlown(maps: MeasuredMap[], count: number): MeasuredMap[] {
  const best = maps.toSorted((a, b) => sum([...b.samples]) - sum([...a.samples])).slice(0, count);
  return maps.filter((map) => best.includes(map));
}

/** Every antenna's maps side by side, on one colour scale. */
export default defineStage({
  inputs: object({ about: FIGURE.about, antennas: list(object({ id: STRING, maps: mapsSchema })) }),
  params: object({ figures: figuresParams }),
  result: FIGURE.result,
  run({ inputs: { about, antennas }, params }) {
    const { frequenciesMhz } = antennas[0].maps;
    const line = shownLine(frequenciesMhz, params.figures.frequency_mhz);
    const each = Math.min(COLUMNS, Math.max(1, Math.floor(MAX_PANELS / antennas.length)));
    const byAntenna = antennas
      .slice(0, MAX_PANELS)
      .map(({ id, maps }) => bestFlown(maps.maps, each).map((map) => ({ id, maps, map })));
    const shown = byAntenna.flat();
    const absolute = antennas.every(({ maps }) => maps.absolute);
    const [, highest] = extent(shown.map(({ map }) => map.peak[line]));
    const cells = shown.map((one) => cellsOf(one, line, absolute ? powerToDb(one.map.peak[line] / highest) : 0));
    const domain = [
      floorDb(cells.flat().flatMap(({ row }) => (row.level_db === undefined ? [] : Number(row.level_db)))),
      0,
    ];
    const { maxDeg } = roundEdge(extent(cells.flat().map(({ edgesDeg }) => edgesDeg[1]))[1]);
    const panels = shown.map(({ id, maps, map }, i) => {
      const name = `${userText(id)}: ${userText(map.name)}`;
      const scale = { scheme: SEQUENTIAL, domain, clamp: true };
      const legend = absolute ? "Level over the highest peak (dB)" : "Level over its own peak (dB)";
      return polarPanel(cells[i], {
        name,
        heading: name,
        field: "level_db",
        legend,
        scale,
        maxDeg,
        bearingDeg: maps.bearingDeg,
        radiusPt: 80,
      });
    });
    const rows = byAntenna.some((own) => own.length > 1)
      ? byAntenna.map((own) => own.map((one) => panels[shown.indexOf(one)]))
      : indices(Math.ceil(panels.length / COLUMNS)).map((row) => panels.slice(COLUMNS * row, COLUMNS * (row + 1)));
    const total = antennas.flatMap(({ maps }) => maps.maps).length;
    return figure("antenna-maps", "Maps side by side", about, {
      caption:
        `The received power at ${frequenciesMhz[line]} MHz, seen from above, each in its own antenna's frame. Grey cells are at the background.` +
        (total > shown.length ? ` These are ${shown.length} of ${total} maps: each antenna's report has its own.` : ""),
      data: Object.assign({}, ...panels.map(({ data }) => data)),
      chart: down(
        rows.map((row) =>
          across(
            row.map(({ chart }) => chart),
            false,
          ),
        ),
        false,
      ),
    });
  },
});
