import { aboutSchema } from "../../schemas/measurement.ts";
import { BASES, type Calibration, type Cells, calibrationSchema } from "../../schemas/pattern.ts";
import { list, NUMBER, object, STRING } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { nuRadioPickle } from "../../src/formats/exports/nuradio.ts";
import { offlineXml } from "../../src/formats/exports/offline.ts";
import { SYMBOLS } from "../../src/formats/headline.ts";
import { boundOf, cellsOf } from "../../src/physics/cells.ts";
import { atFrequencies, evenFrequenciesMhz } from "../../src/physics/resample.ts";
import { type About, nameOf, uncalibratedParts } from "./naming.ts";

const PARTS = ["theta", "phi"] as const;
const BOUNDS = [
  ["", 0],
  ["_upper", 1],
  ["_lower", -1],
] as const;

function basisOf(cells: Cells | undefined): string {
  if (!cells) return "NOT CALIBRATED. It is the simulation's, and the same in _upper and _lower.";
  const shares = BASES.map(
    (basis, index) =>
      `${basis} at ${Math.round((100 * cells.bases.filter((own) => own === index).length) / cells.bases.length)} %`,
  );
  return `${shares.join(", ")} of the points.`;
}

function readme(
  { title, synthetic }: About,
  calibration: Calibration,
  frequenciesMhz: number[],
  bearingDeg: number,
): string {
  return `${title}
${synthetic ? "SYNTHETIC data: nothing here was measured.\n" : ""}
Vector effective length in metres with the amplifier, from ${frequenciesMhz[0]} to ${frequenciesMhz.at(-1)} MHz, above the horizon.
The dipoles lie along x, which pointed ${bearingDeg}° clockwise from true north. Azimuths run from +x towards +y.
Magnitudes are a simulation's times a ratio measured in one plane, the same at all azimuths. Phases are simulated.

${PARTS.map((part) => `${SYMBOLS[part]}: ${basisOf(cellsOf(calibration)[part])}`).join("\n")}
A held ratio is the last measured one, and its uncertainty may be too small. results/pattern.csv marks each point.

_upper and _lower move all calibrated magnitudes together by one standard deviation of the calibration.
They leave out the uncertainty of the ground.
`;
}

/** The calibrated pattern and its bounds, for NuRadioReco and for Auger's Offline. */
export default defineStage({
  inputs: object({ calibration: calibrationSchema, about: aboutSchema, bearing_deg: NUMBER }),
  params: object({}),
  result: object({ names: list(STRING) }),
  run({ inputs: { calibration, about, bearing_deg }, warn }) {
    if (calibration.relative) return { value: { names: [] } };
    const ownMhz = calibration.pattern.frequenciesMhz;
    const frequenciesMhz = evenFrequenciesMhz(ownMhz);
    const uncalibrated = uncalibratedParts([calibration]);
    if (uncalibrated.length === PARTS.length || frequenciesMhz.length < 2) {
      const cause =
        frequenciesMhz.length < 2 ? "the formats need two frequencies or more" : "neither component is calibrated";
      warn({ message: `nothing is exported: ${cause}.` });
      return { value: { names: [] } };
    }
    const name = nameOf(about, uncalibrated);
    if (uncalibrated.length > 0)
      warn({ message: `${SYMBOLS[uncalibrated[0]]} is exported as simulated, under the name ${name}.` });
    if (frequenciesMhz.join() !== ownMhz.join()) {
      warn({
        message: `the exports need even steps, so they hold ${frequenciesMhz.length} frequencies from ${frequenciesMhz[0]} to ${frequenciesMhz.at(-1)} MHz.`,
        remedy: "To keep every comb line, choose a pattern.frequency_step_mhz that meets them all.",
      });
    }
    const files: Record<string, string | Uint8Array> = {
      "exports/README.txt": readme(about, calibration, frequenciesMhz, bearing_deg),
    };
    const names = BOUNDS.map(([suffix, sigmas]) => {
      const [model, pattern] = [name + suffix, atFrequencies(boundOf(calibration, sigmas), frequenciesMhz)];
      files[`exports/${model}/${model}.pkl`] = nuRadioPickle(pattern);
      files[`exports/${model}.xml`] = offlineXml(pattern);
      return model;
    });
    return { value: { names }, files };
  },
});
