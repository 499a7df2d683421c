/// <reference lib="dom" />

export interface ExplorerData {
  frequenciesMhz: number[];
  zenithsDeg: number[];
  azimuthsDeg: number[];
  /** For each component, in the pattern's order. `bases` has a digit for each cell, which picks one of `notes`. */
  parts: Record<string, { magnitudesM: number[]; phasesDeg: number[]; uncertaintiesM?: number[]; bases?: string }>;
  notes: string[];
  unit: string;
  colours: number[][];
}

/** Runs in the browser. Its source is copied into the page, so it may use nothing from outside itself. */
export function startExplorer({
  frequenciesMhz,
  zenithsDeg,
  azimuthsDeg,
  parts,
  notes,
  unit,
  colours,
}: ExplorerData): void {
  const root = document.getElementById("explorer") as HTMLElement;
  const [component, frequency] = Array.from(root.querySelectorAll("select"));
  const svg = root.querySelector("svg") as SVGSVGElement;
  const readout = root.querySelector("output") as HTMLOutputElement;
  const add = (tag: string, attributes: Record<string, string | number>, text = ""): SVGElement => {
    const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
    element.textContent = text;
    return svg.appendChild(element);
  };
  const place = (zenithDeg: number, azimuthDeg: number): number[] => {
    const [radius, angle] = [(150 * zenithDeg) / 90, (azimuthDeg * Math.PI) / 180];
    return [radius * Math.cos(angle), -radius * Math.sin(angle)];
  };
  const colour = (share: number): string => {
    const at = Math.min(share, 0.9999) * (colours.length - 1);
    const [low, high] = [colours[Math.floor(at)], colours[Math.floor(at) + 1]];
    return `rgb(${low.map((value, i) => Math.round(value + (at % 1) * (high[i] - value))).join()})`;
  };
  const [zenithHalf, azimuthHalf] = [zenithsDeg[1] / 2, azimuthsDeg[1] / 2];
  const cellCount = zenithsDeg.length * azimuthsDeg.length;
  let hovered: number | undefined;
  const read = (): void => {
    if (hovered === undefined) return;
    const { magnitudesM, phasesDeg, uncertaintiesM, bases } = parts[component.value];
    const [line, zenith] = [frequency.selectedIndex, Math.floor(hovered / azimuthsDeg.length)];
    const where = `${frequenciesMhz[line]} MHz, zenith ${zenithsDeg[zenith]}°, azimuth ${azimuthsDeg[hovered % azimuthsDeg.length]}°`;
    const cell = line * cellCount + hovered;
    const note =
      uncertaintiesM && bases ? `±${uncertaintiesM[cell]} ${unit} (${notes[Number(bases[cell])]})` : "not calibrated";
    readout.value = `${where}: ${magnitudesM[cell]} ${unit}, phase ${phasesDeg[cell]}°, ${note}`;
  };
  const cells = zenithsDeg.flatMap((zenithDeg, zenith) =>
    azimuthsDeg.map((azimuthDeg, azimuth) => {
      const [inner, outer] = [Math.max(0, zenithDeg - zenithHalf), Math.min(90, zenithDeg + zenithHalf)];
      const [from, to] = [azimuthDeg - azimuthHalf, azimuthDeg + azimuthHalf];
      const corners = [
        place(inner, from),
        place(outer, from),
        place(outer, azimuthDeg),
        place(outer, to),
        place(inner, to),
        place(inner, azimuthDeg),
      ];
      const cell = add("path", {
        d: `M${corners.join("L")}Z`,
        "stroke-width": 0.4,
        "data-direction": `${zenithDeg},${azimuthDeg}`,
      });
      cell.addEventListener("pointerenter", () => {
        hovered = zenith * azimuthsDeg.length + azimuth;
        read();
      });
      return cell;
    }),
  );
  for (const zenithDeg of [30, 60]) {
    add("circle", {
      r: (150 * zenithDeg) / 90,
      fill: "none",
      stroke: "white",
      "stroke-width": 0.5,
      "pointer-events": "none",
    });
    add(
      "text",
      {
        x: 3,
        y: (-150 * zenithDeg) / 90 - 3,
        stroke: "white",
        "stroke-width": 2.5,
        "paint-order": "stroke",
        "pointer-events": "none",
      },
      `${zenithDeg}°`,
    );
  }
  for (const [i, label] of ["+x", "+y", "−x", "−y"].entries()) {
    const [x, y] = place(98, 90 * i);
    add("text", { x, y: y + 4, "text-anchor": "middle" }, label);
  }
  for (let step = 0; step < 50; step++)
    add("rect", { x: 190, y: 144 - 6 * step, width: 12, height: 6.5, fill: colour(step / 49) });
  add("text", { x: 206, y: 150 }, "0");
  const top = add("text", { x: 206, y: -142 });
  const paint = (): void => {
    const first = frequency.selectedIndex * cellCount;
    const valuesM = parts[component.value].magnitudesM.slice(first, first + cellCount);
    const peakM = valuesM.reduce((a, b) => Math.max(a, b));
    top.textContent = `${peakM.toPrecision(3)} ${unit}`;
    for (const [i, cell] of cells.entries()) {
      for (const name of ["fill", "stroke"]) cell.setAttribute(name, colour(valuesM[i] / (peakM || 1)));
    }
    read();
  };
  root.addEventListener("change", paint);
  paint();
}
