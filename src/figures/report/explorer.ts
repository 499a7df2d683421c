import { BASES, type Basis, type Calibration, type Polarisation } from "../../../schemas/pattern.ts";
import { toDeg } from "../../numerics/angles.ts";
import { cellsOf } from "../../physics/cells.ts";
import { gridPoints, magnitudeM } from "../../physics/pattern.ts";
import { VIRIDIS } from "../theme.ts";
import { type ExplorerData, startExplorer } from "./explorer-script.ts";
import { Html, html } from "./html.ts";

const WORDS: Record<Basis, string> = {
  measured: "measured",
  bridged: "interpolated across a gap",
  held: "ratio held beyond the measured range",
  modelled: "modelled: not flown in this direction or at this frequency",
};

export function explorer(calibration: Calibration): Html {
  const { pattern, relative } = calibration;
  const { frequenciesMhz, zenithsDeg, azimuthsDeg } = pattern;
  const [points, cells] = [gridPoints(pattern), cellsOf(calibration)];
  const part = (name: Polarisation): ExplorerData["parts"][string] => {
    const [values, own] = [pattern[name], cells[name]];
    return {
      magnitudesM: points.map(({ at }) => Number(magnitudeM(values, at).toPrecision(4))),
      phasesDeg: points.map(({ at }) => Math.round(toDeg(Math.atan2(values[at + 1], values[at])))),
      uncertaintiesM: own && Array.from(own.uncertaintiesM, (sigmaM) => Number(sigmaM.toPrecision(2))),
      bases: own?.bases.join(""),
    };
  };
  // Numbers and our own words only, so nothing in it can end the script.
  const data: ExplorerData = {
    frequenciesMhz,
    zenithsDeg,
    azimuthsDeg,
    parts: { phi: part("phi"), theta: part("theta") },
    notes: BASES.map((basis) => WORDS[basis]),
    unit: relative ? "rel." : "m",
    colours: VIRIDIS,
  };
  const middle = frequenciesMhz.length >> 1;
  return html`<div id="explorer" class="explorer">
<p>The ${relative ? "RELATIVE" : "calibrated"} pattern in the antenna's frame, with the zenith at the centre and the horizon at the rim.</p>
<form>
<label>Component <select name="component"><option value="phi">φ (horizontal)</option><option value="theta">θ (meridional)</option></select></label>
<label>Frequency <select name="frequency">${frequenciesMhz.map((mhz, i) => html`<option${i === middle && " selected"}>${mhz} MHz</option>`)}</select></label>
</form>
<svg viewBox="-178 -175 435 350" role="img" aria-label="Polar map of the pattern"></svg>
<output aria-live="polite">Point at the map, or touch it, to read a value.</output>
</div>
<script>(${new Html(startExplorer.toString())})(${new Html(JSON.stringify(data))})</script>`;
}
