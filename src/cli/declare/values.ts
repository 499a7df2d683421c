import { InvalidArgumentError, Option } from "commander";

export function setOption(): Option {
  return new Option("--set <a.b=value>", "change a value under the pipeline's params; may be repeated").argParser(
    (next: string, all: string[] = []) => [...all, next],
  );
}

export function wholeNumber(minimum: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,9}$/.test(text) && Number(text) >= minimum) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${minimum} up.`);
  };
}

export function positiveNumber(text: string): number {
  if (Number.isFinite(Number(text)) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("It must be a number above zero.");
}

/** A number followed by one of the units, as a multiple of that unit's value. */
export function measure(units: Record<string, number>, example: string): (text: string) => number {
  return (text) => {
    const [, amount, unit = "?"] = /^(\d+(?:\.\d+)?) ?([a-z]*)$/.exec(text.toLowerCase()) ?? [];
    if (Object.hasOwn(units, unit)) return Number(amount) * units[unit];
    throw new InvalidArgumentError(`It must be a number with its unit, such as ${example}.`);
  };
}
