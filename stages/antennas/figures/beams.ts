import { mapsSchema } from "../../../schemas/maps.ts";
import { figuresParams } from "../../../schemas/paper.ts";
import { list, object, STRING } from "../../../src/common/schema.ts";
import { defineStage } from "../../../src/common/stage.ts";
import { axis, layer, letter, panel, series } from "../../../src/figures/charts.ts";
import { userText } from "../../../src/figures/symbols.ts";
import { inPairs, shownLine } from "../../maps/figures/shown.ts";
import { lobeText } from "../../maps/words.ts";
import { FIGURE, figure } from "../../report/figure.ts";

const QUANTITIES = [
  ["centreXDeg", "Centre along x (°)"],
  ["centreYDeg", "Centre along y (°)"],
  ["fwhmXDeg", "Half-power width along x (°)"],
  ["fwhmYDeg", "Half-power width along y (°)"],
] as const;

/** Every antenna's main lobes against frequency. */
export default defineStage({
  inputs: object({ about: FIGURE.about, antennas: list(object({ id: STRING, maps: mapsSchema })) }),
  params: object({ figures: figuresParams }),
  result: FIGURE.result,
  async run({ inputs: { about, antennas }, params }) {
    const { frequenciesMhz } = antennas[0].maps;
    const line = shownLine(frequenciesMhz, params.figures.frequency_mhz);
    const all = antennas.flatMap(({ id, maps }) => maps.maps.map((map) => ({ id, map, absolute: maps.absolute })));
    const lobed = all.filter(({ map }) => map.beams.length > 0);
    const names = lobed.map(({ id, map }) => `${userText(id)}: ${userText(map.name)}`);
    const tables = QUANTITIES.map(([key]) =>
      lobed.flatMap(({ map }, i) =>
        map.beams.map(({ frequencyMhz, [key]: [value, sigma] }) => ({
          series: names[i],
          frequency_mhz: frequencyMhz,
          angle_deg: value,
          low_deg: value - sigma,
          high_deg: value + sigma,
        })),
      ),
    );
    const x = { ...axis("frequency_mhz", "Frequency (MHz)"), scale: { zero: false, nice: false, padding: 12 } };
    const { color, shape } = series(names, "shape", { columns: 4 });
    const panels = QUANTITIES.map(([, title], i) =>
      panel(letter(i), [
        layer(letter(i), { type: "line", strokeWidth: 0.8 }, { x, y: axis("angle_deg", title), color }),
        layer(letter(i), "rule", { x, y: axis("low_deg", title), y2: { field: "high_deg" }, color }),
        layer(letter(i), "point", { x, y: axis("angle_deg", title), color, shape }),
      ]),
    );
    const drawing = {
      caption:
        "The main lobes, as Gaussians in linear power, each in its own antenna's frame. x is Θ cos Φ and y is Θ sin Φ.",
      data: Object.fromEntries(tables.map((rows, i) => [letter(i), rows])),
      chart: inPairs(panels, false),
    };
    const { value, files } = await figure(
      "antenna-beams",
      "The main lobes",
      about,
      lobed.length > 0 ? drawing : "No map has a main lobe.",
    );
    const rows = all.map(({ id, map, absolute }) => [
      id,
      map.name,
      absolute ? Math.sqrt(map.peak[line]).toPrecision(3) : "relative",
      lobeText(map, frequenciesMhz[line]),
    ]);
    const header = ["Antenna", "Map", "Peak |H| (m)", "Main lobe"];
    const table = { name: "beams", caption: `At ${frequenciesMhz[line]} MHz.`, header, rows, boldRows: [] };
    return { value: { ...value, tables: [table] }, files };
  },
});
