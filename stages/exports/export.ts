import { aboutSchema } from "../../schemas/measurement.ts";
import { calibrationSchema, type Pattern, POLARISATIONS } from "../../schemas/pattern.ts";
import { scopeSchema } from "../../schemas/scope.ts";
import type { Notice, Warn } from "../../src/common/input.ts";
import { provenanceSchema } from "../../src/common/provenance.ts";
import { list, NUMBER, object, STRING } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { nuRadioPickle } from "../../src/formats/exports/nuradio.ts";
import { offlineXml } from "../../src/formats/exports/offline.ts";
import { SYMBOLS } from "../../src/formats/headline.ts";
import { boundOf } from "../../src/physics/cells.ts";
import { atFrequencies, evenFrequenciesMhz, fineFrequencies } from "../../src/physics/resample.ts";
import { joinZenith } from "../../src/physics/zenith.ts";
import { missingReadOut, readOutSchema } from "../campaign/read-out.ts";
import { nameOf, uncalibratedParts } from "./naming.ts";
import { readme } from "./readme.ts";

const BOUNDS = [
  ["", 0],
  ["_upper", 1],
  ["_lower", -1],
] as const;

/** NuRadioReco interpolates real and imaginary parts, and so cuts the corner of a turning phase. */
const MAX_LOSS_REL = 0.003;

function pickleFrequenciesMhz(pattern: Pattern, evenMhz: number[], warn: Warn): number[] {
  if (evenMhz.join() !== pattern.frequenciesMhz.join()) {
    warn({
      message: `the exports need even steps, so they hold ${evenMhz.length} frequencies from ${evenMhz[0]} to ${evenMhz.at(-1)} MHz.`,
      remedy: "To keep every comb line, choose a pattern.frequency_step_mhz that meets them all.",
    });
  }
  const { frequenciesMhz, lossRel } = fineFrequencies(pattern, evenMhz, MAX_LOSS_REL);
  if (lossRel > MAX_LOSS_REL) {
    warn({
      message: `the phase turns so fast that NuRadioReco loses up to ${(100 * lossRel).toFixed(1)} % of |H| between the exported frequencies, and more of them would make the files too large.`,
      remedy: "Choose larger steps in angle under pattern.",
    });
  }
  return frequenciesMhz;
}

function exported(pattern: Pattern, frequenciesMhz: number[]): Pattern {
  const resampled = atFrequencies(pattern, frequenciesMhz);
  joinZenith(resampled);
  return resampled;
}

/** The calibrated pattern and its bounds, for NuRadioReco and for Auger's Offline. */
export default defineStage({
  inputs: object(
    { calibration: calibrationSchema, about: aboutSchema, bearing_deg: NUMBER },
    // `scope` is named so that its warnings are among those of `provenance`.
    { antenna: readOutSchema, scope: scopeSchema, provenance: provenanceSchema },
  ),
  params: object({}),
  result: object({ names: list(STRING) }),
  run({ inputs: { calibration, about, bearing_deg, antenna, provenance }, warn }) {
    const evenMhz = evenFrequenciesMhz(calibration.pattern.frequenciesMhz);
    const uncalibrated = uncalibratedParts([calibration]);
    const obstacle =
      (calibration.relative && "the pattern is relative, and the formats hold metres") ||
      (evenMhz.length < 2 && "the formats need two frequencies or more") ||
      (uncalibrated.length === POLARISATIONS.length && "neither component is calibrated");
    if (obstacle) {
      warn({ message: `nothing is exported: ${obstacle}.` });
      return { value: { names: [] } };
    }
    const name = nameOf(about, uncalibrated);
    const warnings: Notice[] = uncalibrated.map((part) => ({
      message: `${SYMBOLS[part]} is exported as simulated, under the name ${name}.`,
    }));
    const fineMhz = pickleFrequenciesMhz(calibration.pattern, evenMhz, (notice) => warnings.push(notice));
    warnings.forEach(warn);
    const missing = antenna ? missingReadOut(antenna) : [];
    const files: Record<string, string | Uint8Array> = {
      "exports/README.txt": readme({
        about,
        calibration,
        frequenciesMhz: evenMhz,
        bearingDeg: bearing_deg,
        missing,
        provenance,
        warnings,
      }),
    };
    const names = BOUNDS.map(([suffix, sigmas]) => {
      const [model, pattern] = [name + suffix, boundOf(calibration, sigmas)];
      files[`exports/${model}/${model}.pkl`] = nuRadioPickle(exported(pattern, fineMhz));
      files[`exports/${model}.xml`] = offlineXml(exported(pattern, evenMhz));
      return model;
    });
    return { value: { names }, files };
  },
});
