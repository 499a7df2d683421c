import { antennaSchema } from "../../schemas/campaign.ts";
import { combSchema } from "../../schemas/measurement.ts";
import type { PatternSteps } from "../../schemas/params.ts";
import { InputError, type InputFile, type Warn } from "../../src/common/input.ts";
import { type Infer, keysOf, NUMBER, object, part } from "../../src/common/schema.ts";
import { requireCoverage } from "../../src/formats/lab-tables.ts";
import { fail } from "../../src/formats/source.ts";
import { readTwoPort } from "../../src/formats/touchstone.ts";
import { ONE, ZERO } from "../../src/numerics/complex.ts";
import { sortedUnique, steps } from "../../src/numerics/interpolate.ts";
import { READOUT_OHM } from "../../src/physics/constants.ts";
import type { Grid } from "../../src/physics/pattern.ts";
import { builtinRefusal, lowWire, missingFeature } from "../../src/solver/backend.ts";
import { checkModel } from "../../src/solver/check-model.ts";
import type { Symbols } from "../../src/solver/deck/symbols.ts";
import { type Deck, readDeck } from "../../src/solver/deck.ts";
import type { Ground } from "../../src/solver/model.ts";
import { warnOfBrokenRules } from "../../src/solver/modelling-rules.ts";
import type { Antenna } from "../../src/solver/receiver.ts";
import { buildStructure } from "../../src/solver/structure.ts";

/** What a simulation reads of the campaign's antenna: not its bearing. */
export const modelledSchema = part(
  keysOf(antennaSchema, "model"),
  keysOf(antennaSchema, "reference_height_m", "amplifier", "balun_ratio", "feed_line"),
);
export type ModelledSpec = Infer<typeof modelledSchema>;

export const simulationInputs = object({
  antenna: modelledSchema,
  comb: combSchema,
  permittivity: NUMBER,
  conductivity_s_per_m: NUMBER,
});

export type DeckAntenna = Antenna & { model: Deck };

const MAX_GRID_POINTS = 5e6;

export function groundOf(inputs: { permittivity: number; conductivity_s_per_m: number }): Ground {
  return { kind: "reflection", permittivity: inputs.permittivity, conductivitySPerM: inputs.conductivity_s_per_m };
}

const NO_LINE = { length_m: 0, impedance_ohm: READOUT_OHM, velocity_factor: 1, loss_db_per_100m: 0 };
const PLAIN_LOAD = { frequenciesMhz: [0], points: [{ s11: ZERO, s21: ONE, s12: ZERO, s22: ZERO }] };

/** From the footpoint to the amplifier's output. What the campaign leaves out passes the signal unchanged. */
export function readOut(spec: ModelledSpec, linesMhz: number[], warn: Warn): Omit<Antenna, "model" | "structure"> {
  const amplifier = spec.amplifier && readTwoPort(spec.amplifier, { warn });
  if (spec.amplifier && amplifier) requireCoverage(spec.amplifier, amplifier, linesMhz);
  return {
    referenceHeightM: spec.reference_height_m ?? 0,
    balunRatio: spec.balun_ratio ?? 1,
    line: spec.feed_line ?? NO_LINE,
    amplifier: amplifier ?? PLAIN_LOAD,
  };
}

/** The campaign's antenna, checked, for either back end. The campaign's ground and frequencies replace the deck's. */
export function readAntenna(spec: ModelledSpec, linesMhz: number[], warn: Warn, symbols: Symbols): DeckAntenna {
  const model = readDeck(spec.model, symbols, warn);
  if (model.sources.length > 1)
    fail(spec.model, model.sources[1].line, "this is a second source.", "Keep one EX card, at the footpoint.");
  const structure = buildStructure(model);
  const highestMhz = linesMhz[linesMhz.length - 1];
  checkModel(spec.model, structure, highestMhz, true);
  warnOfBrokenRules(spec.model, structure, highestMhz, model.ground.kind === "screen" ? "screen" : "reflection", warn);
  return { model, structure, ...readOut(spec, linesMhz, warn) };
}

/** Refuses what the built-in solver cannot do, and warns of what it does badly. */
export function checkForBuiltin(file: InputFile, deck: Deck, lowestMhz: number, warn: Warn): void {
  const missing = missingFeature(deck, deck.ground, deck.groundLine);
  if (missing) throw new InputError(builtinRefusal(file, missing));
  const low = lowWire(deck, lowestMhz);
  if (!low) return;
  warn({
    file,
    line: low.line,
    message: `${low.cause}.`,
    remedy:
      "The built-in solver has no other ground. The ratio absorbs part of the error in magnitude, but none in phase.",
  });
}

/** The campaign's antenna for `receiverAt`, on the built-in solver. `symbols` overrides the deck's. */
export function loadAntenna(spec: ModelledSpec, linesMhz: number[], warn: Warn, symbols: Symbols = {}): DeckAntenna {
  const antenna = readAntenna(spec, linesMhz, warn, symbols);
  checkForBuiltin(spec.model, antenna.model, linesMhz[0], warn);
  return antenna;
}

/** From the first comb line to the last, with every comb line on it. */
export function patternGrid(linesMhz: number[], pattern: PatternSteps): Grid {
  const axis = (key: "zenith_step_deg" | "azimuth_step_deg", endDeg: number): number[] => {
    const anglesDeg = steps(0, endDeg, pattern[key]);
    if (anglesDeg.at(-1) === endDeg) return anglesDeg;
    throw new InputError({
      key: `params.pattern.${key}`,
      message: `${pattern[key]}° does not divide ${endDeg}°.`,
      remedy: "Choose a step that does.",
    });
  };
  const [zenithsDeg, azimuthsDeg] = [axis("zenith_step_deg", 90), axis("azimuth_step_deg", 360).slice(0, -1)];
  const [firstMhz, lastMhz] = [linesMhz[0], linesMhz[linesMhz.length - 1]];
  if (
    ((lastMhz - firstMhz) / pattern.frequency_step_mhz + 1) * zenithsDeg.length * azimuthsDeg.length >
    MAX_GRID_POINTS
  ) {
    throw new InputError({
      key: "params.pattern",
      message: `the pattern would have over ${MAX_GRID_POINTS} points.`,
      remedy: "Choose larger steps.",
    });
  }
  return {
    frequenciesMhz: sortedUnique([...steps(firstMhz, lastMhz, pattern.frequency_step_mhz), ...linesMhz]),
    zenithsDeg,
    azimuthsDeg,
  };
}
