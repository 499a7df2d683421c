import { setFlagsFromString } from "node:v8";

/** V8 optimises for programs that run for minutes, and would spend a third of ours on code that has already ended. */
export function optimiseLater(bytecodeBytes: number): void {
  if (process.versions.v8.startsWith("11.")) setFlagsFromString(`--interrupt-budget=${bytecodeBytes}`);
}
