import type { Finding } from "../../schemas/checks.ts";
import type { Notice } from "../../src/common/input.ts";

export function asNotice({ check, flight, evidence, remedy }: Finding): Notice {
  return { message: `flight "${flight}" fails the ${check} check: ${evidence}.`, remedy };
}
