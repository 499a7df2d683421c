// The deck with the parameters that the fit may change.
import type { FitParams } from "../../schemas/fit.ts";
import type { Parameter } from "../../src/analysis/fit/fit-model.ts";
import { InputError, type InputFile } from "../../src/common/input.ts";
import { suggest } from "../../src/common/suggest.ts";
import { resized, roomToResize } from "../../src/physics/resize.ts";
import type { Symbols } from "../../src/solver/deck/symbols.ts";
import { readDeck } from "../../src/solver/deck.ts";
import { type Receiver, receiverAt } from "../../src/solver/receiver.ts";
import { buildStructure } from "../../src/solver/structure.ts";
import { type DeckAntenna, groundOf } from "../model/antenna.ts";

export interface Drawn {
  antenna: DeckAntenna;
  file: InputFile;
  symbols: Symbols;
  soil: { permittivity: number; conductivity_s_per_m: number };
}

export interface FreeModel {
  parameters: Parameter[];
  receiversAt(frequenciesMhz: number[], values: number[]): Receiver[];
}

function bounded(key: string, name: string, [lower, upper]: number[], start: number): Parameter {
  if (lower <= start && start <= upper && lower < upper) return { name, start, lower, upper };
  throw new InputError({
    key,
    message: `${name} starts at ${start}, which is not within ${lower} to ${upper}.`,
    remedy: "Give the lower bound and then the upper, either side of it.",
  });
}

function freeParameter(
  name: string,
  bounds: number[],
  start: number,
  { model, referenceHeightM }: DeckAntenna,
): Parameter {
  const key = `params.fit.free.${name}`;
  const parameter = bounded(key, name, bounds, start);
  if (name === "permittivity") return parameter;
  const room = roomToResize(model, referenceHeightM);
  if (!room) {
    const message = `the model touches the ground, so its ${name} cannot be fitted.`;
    throw new InputError({ key, message, remedy: "Remove that key, and fit symbols of the deck instead." });
  }
  return name === "scale"
    ? { ...parameter, upper: Math.min(parameter.upper, room.maxScale) }
    : { ...parameter, lower: Math.max(parameter.lower, room.minLiftM) };
}

function symbolParameter(name: string, bounds: number[], symbols: Symbols): Parameter {
  const key = `params.fit.symbols.${name}`;
  const start = Object.entries(symbols).find(([own]) => own.toLowerCase() === name.toLowerCase())?.[1];
  if (start !== undefined) return bounded(key, name, bounds, start);
  throw new InputError({
    key,
    message: `the deck has no symbol ${name}.`,
    remedy: suggest(name, Object.keys(symbols)),
  });
}

export function freeModel({ antenna, file, symbols, soil }: Drawn, fit: FitParams): FreeModel {
  const starts: Record<string, number> = { scale: 1, lift_m: 0, permittivity: soil.permittivity };
  const free = Object.entries(fit.free).map(([name, bounds]) => freeParameter(name, bounds, starts[name], antenna));
  const ofDeck = Object.entries(fit.symbols).map(([name, bounds]) =>
    symbolParameter(name, bounds, antenna.model.symbols),
  );
  const named = (parameters: Parameter[], values: number[]): Record<string, number> =>
    Object.fromEntries(parameters.map(({ name }, i) => [name, values[i]]));
  return {
    parameters: [...free, ...ofDeck],
    receiversAt(frequenciesMhz, values) {
      const { scale, lift_m, permittivity } = { ...starts, ...named(free, values) };
      const deck =
        ofDeck.length > 0 ? readDeck(file, { ...symbols, ...named(ofDeck, values.slice(free.length)) }) : antenna.model;
      const model = resized(deck, antenna.referenceHeightM, scale, lift_m);
      const changed = { ...antenna, model, structure: buildStructure(model) };
      return frequenciesMhz.map((frequencyMhz) =>
        receiverAt(changed, frequencyMhz, groundOf({ ...soil, permittivity })),
      );
    },
  };
}
