// A receiver that works to centimetres falls back to metres, with an offset, when it loses its corrections.
import type { InputFile, Warn } from "../../common/input.ts";
import type { Fix } from "./flight-log.ts";

/** From the carrier's phase with its ambiguities fixed or floating, or from the code alone. */
export type Quality = "fixed" | "float" | "code";
export type GradedFix = Fix & { quality?: Quality };

/** Leaves out the code's solutions where most are the carrier's, and warns of any mixture. */
export function withoutPoor(file: InputFile, fixes: GradedFix[], warn: Warn): Fix[] {
  const [poor, float] = (["code", "float"] as const).map((wanted) => fixes.filter(({ quality }) => quality === wanted));
  const remedy = "Check the link to the base station, or process the raw observations again.";
  const tell = (some: Fix[], what: string): void =>
    warn({ file, line: some[0].line, message: `${some.length} of ${fixes.length} solutions ${what}`, remedy });
  if (float.length > 0) tell(float, "are float, not fixed, and may be off by decimetres or more.");
  if (poor.length === 0 || poor.length === fixes.length) return fixes;
  const areFew = poor.length <= fixes.length / 2;
  tell(
    poor,
    `are without RTK and may be off by metres. ${areFew ? "They are left out." : "Being most, they are kept."}`,
  );
  return areFew ? fixes.filter(({ quality }) => quality !== "code") : fixes;
}
