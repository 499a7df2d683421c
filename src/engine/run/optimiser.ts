import { setFlagsFromString } from "node:v8";

/** V8 optimises for programs that run for minutes, and would spend a third of ours on code that has already ended. */
export function optimiseLater(bytecodeBytes: number): void {
  if (process.versions.v8.startsWith("11.")) setFlagsFromString(`--interrupt-budget=${bytecodeBytes}`);
}

/** On a large machine V8 lets a heap grow to four times what is in use before it collects. */
export function collectSooner(): void {
  setFlagsFromString("--heap-growing-percent=75");
}
