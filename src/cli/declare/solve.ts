import { type Command, InvalidArgumentError, Option } from "commander";
import { positiveNumber } from "./values.ts";

function addSymbol(text: string, symbols: Record<string, number> = {}): Record<string, number> {
  const [, name, value] = /^(\w+)=(\S+)$/.exec(text) ?? [];
  if (Number.isFinite(Number(value))) return { ...symbols, [name]: Number(value) };
  throw new InvalidArgumentError("It must be a symbol's name and a number, such as height=2.5.");
}

function addPoint(text: string, pointsM: number[][] = []): number[][] {
  const pointM = text.split(",").map((part) => (part.trim() === "" ? Number.NaN : Number(part)));
  if (pointM.length === 3 && pointM.every((valueM) => Math.abs(valueM) < 1e9)) return [...pointsM, pointM];
  throw new InvalidArgumentError("It must be a point's x, y and z in metres, such as 20,0,15.5.");
}

export function declareSolve(program: Command): void {
  program
    .command("solve")
    .description("give the impedance at a NEC deck's first source, and its fields")
    .argument("<deck>")
    .option("--mhz <f>", "solve at this frequency, in place of the deck's", positiveNumber)
    .addOption(new Option("--backend <name>", "the solver").choices(["auto", "builtin", "nec2c"]).default("auto"))
    .option("--set <symbol=value>", "set one of the deck's SY symbols; may be repeated", addSymbol)
    .option("--near <x,y,z>", "give the electric field at this point, in metres; may be repeated", addPoint)
    .option("--far <csv>", "write the far field that the deck's RP cards ask for to this file")
    .option("--converge", "split each segment in three, and report how far the VEL moves")
    .option("--json", "print JSON")
    .action(async (deck, options) => (await import("../solve.ts")).solveCommand(deck, options));
}
