/// <reference lib="dom" />

export interface ExploredMap {
  /** For each cell: its centre's zenith and azimuth, its samples, and its outline as an SVG path. */
  cells: [zenithDeg: number, azimuthDeg: number, samples: number, outline: string][];
  /** By line and then cell, in hundredths of a dB. A limit has no uncertainty, and −1 stands for it. */
  levels: number[];
  uncertainties: number[];
  /** For each line: the effective length at 0 dB, or 0 for a relative map. */
  peaksM: number[];
}

export interface MapExplorerData {
  maps: ExploredMap[];
  /** From the scale's lower end to 0 dB. */
  colours: string[];
  floorDb: number;
}

/** Runs in the browser. Its source is copied into the page, so it may use nothing from outside itself. */
export function startMapExplorer({ maps, colours, floorDb }: MapExplorerData): void {
  const root = document.getElementById("map-explorer") as HTMLElement;
  const [chosenMap, chosenLine] = Array.from(root.querySelectorAll("select"));
  const sky = root.querySelector("g") as SVGGElement;
  const readout = root.querySelector("output") as HTMLOutputElement;
  let pointed = -1;

  const read = (): void => {
    const { cells, levels, uncertainties, peaksM } = maps[chosenMap.selectedIndex];
    if (pointed < 0) return;
    const [zenithDeg, azimuthDeg, samples] = cells[pointed];
    const at = chosenLine.selectedIndex * cells.length + pointed;
    const [levelDb, peakM] = [levels[at] / 100, peaksM[chosenLine.selectedIndex]];
    const level = uncertainties[at] < 0 ? `below ${levelDb} dB` : `${levelDb} ± ${uncertainties[at] / 100} dB`;
    const scale = peakM > 0 ? `${(peakM * 10 ** (levelDb / 20)).toPrecision(3)} m` : "relative";
    readout.value = `${chosenLine.value}, zenith ${zenithDeg}°, azimuth ${azimuthDeg}°: ${level} (${scale}), samples: ${samples}`;
  };
  const paint = (): void => {
    const { cells, levels, uncertainties } = maps[chosenMap.selectedIndex];
    const paths = cells.map(([zenithDeg, azimuthDeg, , outline], cell) => {
      const at = chosenLine.selectedIndex * cells.length + cell;
      const share = Math.max(0, Math.min(1, 1 - levels[at] / 100 / floorDb));
      const colour = uncertainties[at] < 0 ? "#cfcfcf" : colours[Math.round(share * (colours.length - 1))];
      const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
      const attributes = { d: outline, fill: colour, stroke: colour, "data-cell": `${zenithDeg},${azimuthDeg}` };
      for (const [name, value] of Object.entries(attributes)) path.setAttribute(name, value);
      path.onpointerenter = (): void => {
        pointed = cell;
        read();
      };
      return path;
    });
    sky.replaceChildren(...paths);
    read();
  };
  chosenMap.onchange = (): void => {
    pointed = -1;
    readout.value = readout.defaultValue;
    paint();
  };
  chosenLine.onchange = paint;
  paint();
}
