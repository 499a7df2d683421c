import type { MeasuredMap, MeasuredMaps } from "../../../schemas/maps.ts";
import { entriesOf, levelDb, uncertaintyDb } from "../../formats/map-csv.ts";
import { cosDeg, sinDeg } from "../../numerics/angles.ts";
import { blend, bracket, steps } from "../../numerics/interpolate.ts";
import { extent } from "../../numerics/statistics.ts";
import { roundEdge } from "../polar.ts";
import { VIRIDIS } from "../theme.ts";
import { Html, html } from "./html.ts";
import { type ExploredMap, type MapExplorerData, startMapExplorer } from "./map-explorer-script.ts";

const RADIUS = 150;
const FLOOR_DB = -30;
const SHADES = 60;

const tenths = (value: number): number => Math.round(10 * value) / 10;

function shade(share: number): string {
  const at = bracket([...VIRIDIS.keys()], share * (VIRIDIS.length - 1));
  return `rgb(${[0, 1, 2].map((part) => Math.round(blend(at, (stop) => VIRIDIS[stop][part]))).join()})`;
}

function place(zenithDeg: number, azimuthDeg: number, maxDeg: number): number[] {
  return [cosDeg(azimuthDeg), -sinDeg(azimuthDeg)].map((part) => tenths((part * RADIUS * zenithDeg) / maxDeg));
}

function outlineOf([innerDeg, outerDeg, fromDeg, toDeg]: Float64Array, maxDeg: number): string {
  const pieces = Math.ceil((toDeg - fromDeg) / 15);
  const azimuthsDeg = Array.from({ length: pieces + 1 }, (_, i) => fromDeg + (i * (toDeg - fromDeg)) / pieces);
  const corners = [
    ...azimuthsDeg.map((azimuthDeg) => place(outerDeg, azimuthDeg, maxDeg)),
    ...(innerDeg > 0 ? azimuthsDeg.toReversed().map((azimuthDeg) => place(innerDeg, azimuthDeg, maxDeg)) : []),
  ];
  return `M${corners.join("L")}Z`;
}

function explored(map: MeasuredMap, absolute: boolean, maxDeg: number): ExploredMap {
  const entries = map.peak.flatMap((_, line) => entriesOf(map, line));
  return {
    cells: Array.from(map.samples, (samples, cell) => [
      tenths(map.zenithDeg[cell]),
      tenths(map.azimuthDeg[cell]),
      samples,
      outlineOf(map.edgesDeg.subarray(4 * cell, 4 * cell + 4), maxDeg),
    ]),
    levels: entries.map((entry) => Math.round(100 * levelDb(entry))),
    uncertainties: entries.map((entry) => (map.limit[entry.at] ? -1 : Math.round(100 * uncertaintyDb(entry)))),
    peaksM: map.peak.map((peak) => (absolute ? Math.sqrt(peak) : 0)),
  };
}

function frame(maxDeg: number, stepDeg: number, absolute: boolean): Html {
  const rings = steps(stepDeg, maxDeg, stepDeg).map((zenithDeg) => {
    const [x, y] = place(zenithDeg, 52, maxDeg);
    return html`<circle r="${(RADIUS * zenithDeg) / maxDeg}" fill="none" stroke="#8a8a8a" stroke-width="0.5"/><text x="${x}" y="${y}" stroke="white" stroke-width="2.5" paint-order="stroke">${zenithDeg}°</text>`;
  });
  const axes = ["+x", "+y", "−x", "−y"].map((label, i) => {
    const [x, y] = place(1.09 * maxDeg, 90 * i, maxDeg);
    return html`<text x="${x}" y="${y + 4}">${label}</text>`;
  });
  const bar = steps(0, SHADES - 1, 1).map(
    (i) => html`<rect x="186" y="${145 - 5 * i}" width="12" height="5.5" fill="${shade(i / (SHADES - 1))}"/>`,
  );
  const ticks = steps(FLOOR_DB, 0, 10).map(
    (tickDb) => html`<text x="203" y="${-146 + (300 * tickDb) / FLOOR_DB}" text-anchor="start">${tickDb} dB</text>`,
  );
  return html`<g pointer-events="none" text-anchor="middle">${rings}${axes}${bar}${ticks}<text x="208" y="-162">${absolute ? "over the peak" : "relative"}</text></g>`;
}

export function mapExplorer({ maps, frequenciesMhz, absolute }: MeasuredMaps): Html {
  const { maxDeg, stepDeg } = roundEdge(
    extent(maps.flatMap(({ edgesDeg }) => [...edgesDeg.filter((_, i) => i % 4 === 1)]))[1],
  );
  // Numbers and our own words only, so nothing in it can end the script.
  const data: MapExplorerData = {
    maps: maps.map((map) => explored(map, absolute, maxDeg)),
    colours: steps(0, SHADES - 1, 1).map((i) => shade(i / (SHADES - 1))),
    floorDb: FLOOR_DB,
  };
  const middle = frequenciesMhz.length >> 1;
  return html`<div id="map-explorer" class="explorer">
<form>
<label>Map <select name="map">${maps.map(({ name }) => html`<option>${name}</option>`)}</select></label>
<label>Frequency <select name="map-frequency">${frequenciesMhz.map((mhz, i) => html`<option${i === middle && " selected"}>${mhz} MHz</option>`)}</select></label>
</form>
<svg viewBox="-178 -175 435 350" role="img" aria-label="The measured map"><g stroke-width="0.4"></g>${frame(maxDeg, stepDeg, absolute)}</svg>
<output aria-live="polite">Point at the map, or touch it, to read a value. Grey cells are at the background, and blank sky was not flown.</output>
</div>
<script>(${new Html(startMapExplorer.toString())})(${new Html(JSON.stringify(data))})</script>`;
}
