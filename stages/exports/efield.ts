// The calibrated pattern as an E-field beam for pyuvdata.
import { idSchema } from "../../schemas/id.ts";
import { calibrationSchema, type Pattern } from "../../schemas/pattern.ts";
import { type Infer, NUMBER, object } from "../../src/common/schema.ts";
import type { StageOutput } from "../../src/common/stage.ts";
import { efieldBeamfits, type Feed } from "../../src/formats/exports/beamfits.ts";
import { peakPower, tableAt } from "../../src/physics/field-table.ts";
import { offsetOf } from "../../src/physics/pattern.ts";
import { atFrequencies, evenFrequenciesMhz } from "../../src/physics/resample.ts";
import { type About, feedNameOf, labelsOf, nameOf, type pathsSchema, uncalibratedParts } from "./naming.ts";

export const feedSchema = object({ calibration: calibrationSchema, bearing_deg: NUMBER }, { id: idSchema });

function onEvenSteps(pattern: Pattern): Pattern {
  const evenMhz = pattern.frequenciesMhz.length > 1 ? evenFrequenciesMhz(pattern.frequenciesMhz) : [];
  return evenMhz.length > 1 ? atFrequencies(pattern, evenMhz) : pattern;
}

/** Each frequency over its own largest magnitude. */
function overPeak(pattern: Pattern): Pattern {
  const peaks = pattern.frequenciesMhz.map((_, frequency) => Math.sqrt(peakPower(tableAt(pattern, frequency))));
  const stride = offsetOf(pattern, 1, 0, 0);
  const [theta, phi] = [pattern.theta, pattern.phi].map((values) =>
    values.map((value, i) => value / peaks[Math.floor(i / stride)]),
  );
  return { ...pattern, theta, phi };
}

/** One antenna, or two in the order x, y. Nothing if one of them has no calibrated component. */
export function efieldExport(
  antennas: Infer<typeof feedSchema>[],
  about: About,
): StageOutput<Infer<typeof pathsSchema>> {
  const calibrations = antennas.map(({ calibration }) => calibration);
  if (calibrations.some((calibration) => uncalibratedParts([calibration]).length === 2))
    return { value: { paths: [] } };
  const relative = calibrations.some((calibration) => calibration.relative);
  const feeds = antennas.map(({ id, calibration, bearing_deg }, i): Feed & { pattern: Pattern } => ({
    name: antennas.length === 1 ? feedNameOf(id) : i === 0 ? "x" : "y",
    bearingDeg: bearing_deg,
    pattern: relative ? overPeak(onEvenSteps(calibration.pattern)) : onEvenSteps(calibration.pattern),
  }));
  const uncalibrated = uncalibratedParts(calibrations);
  const history = [
    relative
      ? "RELATIVE vector effective length: each feed and frequency over its peak."
      : "Vector effective length in metres, with the amplifier.",
    "Phases rest on the model, for time as exp(+i omega t).",
    ...antennas.flatMap(({ id }, i) => (id === undefined ? [] : `Feed ${feeds[i].name} is the antenna ${id}.`)),
    ...uncalibrated.map((part) => `The ${part} component is NOT CALIBRATED, but the model's.`),
  ];
  const path = `exports/${nameOf(about, uncalibrated, relative)}.beamfits`;
  const bytes = efieldBeamfits(feeds, labelsOf(about, "calibrated pattern", relative, history));
  return { value: { paths: [path] }, files: { [path]: bytes } };
}
