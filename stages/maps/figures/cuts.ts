import { type MeasuredMap, mapsSchema } from "../../../schemas/maps.ts";
import { figuresParams } from "../../../schemas/paper.ts";
import { lobeLevel } from "../../../src/analysis/maps/beam.ts";
import { object } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import { axis, type Drawing, layer, letter, panel, type Row, type Spec, series } from "../../../src/figures/charts.ts";
import { roundEdge } from "../../../src/figures/polar.ts";
import { userText } from "../../../src/figures/symbols.ts";
import { COLOURS, GREY, INK } from "../../../src/figures/theme.ts";
import { entriesOf, levelDb, type MapEntry } from "../../../src/formats/map-csv.ts";
import { cosDeg, sinDeg } from "../../../src/numerics/angles.ts";
import { steps } from "../../../src/numerics/interpolate.ts";
import { extent } from "../../../src/numerics/statistics.ts";
import { powerToDb } from "../../../src/physics/constants.ts";
import { FIGURE, figure } from "../../report/figure.ts";
import { lobeText } from "../words.ts";
import { firstFew, floorDb, inPairs, levelTitle, shownLine } from "./shown.ts";

const NAMES = ["Measured", "Upper limit", "Fitted main lobe", "Simulated"];

/** The cells along one axis of the sky plane, through the main lobe's centre or else through the zenith. */
function cutOf(
  map: MeasuredMap,
  line: number,
  lineMhz: number,
  along: number,
): Record<"cells" | "lobe" | "model", Row[]> {
  const beam = map.beams.find(({ frequencyMhz }) => frequencyMhz === lineMhz);
  const lobe = beam && [1, beam.centreXDeg[0], beam.centreYDeg[0], beam.fwhmXDeg[0], beam.fwhmYDeg[0]];
  const throughDeg = lobe?.[2 - along] ?? 0;
  const placeOf = ({ cell }: MapEntry): number[] =>
    [cosDeg, sinDeg].map((part) => map.zenithDeg[cell] * part(map.azimuthDeg[cell]));
  const entries = entriesOf(map, line)
    .filter((entry) => Math.abs(placeOf(entry)[1 - along] - throughDeg) <= 0.55 * map.cellDeg)
    .sort((a, b) => placeOf(a)[along] - placeOf(b)[along]);
  const cells = entries.map((entry) => {
    const [level, sigma, limit] = [map.level[entry.at], map.uncertainty[entry.at], map.limit[entry.at]];
    const bar = !limit && {
      low_db: powerToDb(Math.max(level - sigma, level / 100)),
      high_db: powerToDb(level + sigma),
    };
    return { series: NAMES[limit], angle_deg: placeOf(entry)[along], level_db: levelDb(entry), ...bar };
  });
  const curve = (lobe ? steps(-1, 1, 0.05) : []).flatMap((widths) => {
    if (!lobe) return [];
    const angleDeg = lobe[1 + along] + widths * lobe[3 + along];
    const [xDeg, yDeg] = along === 0 ? [angleDeg, throughDeg] : [throughDeg, angleDeg];
    return { series: NAMES[2], angle_deg: angleDeg, level_db: powerToDb(lobeLevel(lobe, xDeg, yDeg)) };
  });
  const model = entries.flatMap((entry) =>
    map.simulated?.[entry.at]
      ? { series: NAMES[3], angle_deg: placeOf(entry)[along], level_db: powerToDb(map.simulated[entry.at]) }
      : [],
  );
  return { cells, lobe: curve, model };
}

export default defineStage({
  inputs: object({ about: FIGURE.about, maps: mapsSchema }),
  params: object({ figures: figuresParams }),
  result: FIGURE.result,
  async run({ inputs: { about, maps }, params }) {
    const line = shownLine(maps.frequenciesMhz, params.figures.frequency_mhz);
    const lineMhz = maps.frequenciesMhz[line];
    const { some, rest } = firstFew(maps.maps, "maps");
    const cuts = some.flatMap((map) => [0, 1].map((along) => ({ map, along, rows: cutOf(map, line, lineMhz, along) })));
    const present = NAMES.map((name) =>
      cuts.some(({ rows }) =>
        Object.values(rows)
          .flat()
          .some((row) => row.series === name),
      ),
    );
    const [names, colours] = [NAMES, [COLOURS[0], GREY, COLOURS[1], INK]].map((all) =>
      all.filter((_, i) => present[i]),
    );
    const colour = series(names, undefined, { columns: 4 }, colours);
    const data: Drawing["data"] = {};
    const panels = cuts.map(({ map, along, rows }, i) => {
      for (const [part, own] of Object.entries(rows)) data[`${letter(i)} ${part}`] = own;
      const { maxDeg } = roundEdge(extent([...map.zenithDeg])[1]);
      const rangeDb = [floorDb(rows.cells.map((row) => Number(row.level_db))) - 2, 3];
      const x = axis("angle_deg", along === 0 ? "Θ cos Φ (°)" : "Θ sin Φ (°)", [-maxDeg, maxDeg]);
      const at = (field: string): Spec => ({ x, y: axis(field, levelTitle(maps.absolute), rangeDb), ...colour });
      const shape = { condition: { test: `datum.series === "${NAMES[1]}"`, value: "triangle-down" }, value: "circle" };
      return panel(`${letter(i)} ${userText(map.name)}, along ${"xy"[along]}`, [
        layer(
          `${letter(i)} model`,
          { type: "point", shape: "M-1.6,0H1.6", filled: false, strokeWidth: 1.2, clip: true },
          at("level_db"),
        ),
        layer(`${letter(i)} lobe`, { type: "line", clip: true }, at("level_db")),
        layer(`${letter(i)} cells`, { type: "rule", clip: true }, { ...at("low_db"), y2: { field: "high_db" } }),
        layer(`${letter(i)} cells`, { type: "point", clip: true }, { ...at("level_db"), shape }),
      ]);
    });
    const { value, files } = await figure("map-cuts", "Cuts through the map", about, {
      caption: `The cells along x and along y at ${lineMhz} MHz, through the main lobe's centre or else through the zenith.${rest}`,
      data,
      chart: inPairs(panels, false),
    });
    const rows = maps.maps.flatMap((map) =>
      maps.frequenciesMhz.map((mhz) => [map.name, String(mhz), lobeText(map, mhz)]),
    );
    const table = {
      name: "beams",
      caption: "The main lobes, as Gaussians in linear power. x is Θ cos Φ and y is Θ sin Φ.",
      header: ["Map", "MHz", "Main lobe"],
      rows,
      boldRows: [],
    };
    return { value: { ...value, tables: [table] }, files };
  },
});
