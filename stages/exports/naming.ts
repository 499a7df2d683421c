// What the exports are called, and how they say what they are.
import type { aboutSchema } from "../../schemas/measurement.ts";
import type { Calibration, Polarisation } from "../../schemas/pattern.ts";
import { type Infer, list, object, STRING } from "../../src/common/schema.ts";
import type { Feed, Labels } from "../../src/formats/exports/beamfits.ts";
import { cellsOf } from "../../src/physics/cells.ts";

export type About = Infer<typeof aboutSchema>;

export const pathsSchema = object({ paths: list(STRING) });

export function uncalibratedParts(calibrations: Calibration[]): Polarisation[] {
  const cells = calibrations.map(cellsOf);
  return (["theta", "phi"] as const).filter((part) => cells.some((own) => !own[part]));
}

export function wordsOf(text: string): string[] | undefined {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return plain.slice(0, 60).match(/[a-z\d]+/g) ?? undefined;
}

/** Not every format has a place for remarks, so the name says what the pattern is not. */
export function nameOf({ title, synthetic }: About, uncalibrated: Polarisation[], relative = false): string {
  const marks = [
    synthetic && "SYNTHETIC",
    relative && "RELATIVE",
    ...uncalibrated.map((part) => `${part}_UNCALIBRATED`),
  ];
  return ["octocal", ...(wordsOf(title) ?? ["pattern"]), ...marks.filter(Boolean)].join("_");
}

export const feedNameOf = (id: string | number | undefined): Feed["name"] =>
  String(id).toLowerCase() === "y" ? "y" : "x";

export function labelsOf({ title, synthetic }: About, model: string, relative: boolean, history: string[]): Labels {
  return {
    telescope: title,
    model,
    normalisation: relative ? "peak" : "physical",
    history: [...(synthetic ? ["SYNTHETIC data: nothing here was measured."] : []), ...history],
  };
}
