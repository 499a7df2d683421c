import { antennaSchema } from "../../schemas/campaign.ts";
import { combSchema } from "../../schemas/measurement.ts";
import type { PatternSteps } from "../../schemas/params.ts";
import { InputError, type InputFile, type Warn } from "../../src/common/input.ts";
import { type Infer, keysOf, NUMBER, object, part } from "../../src/common/schema.ts";
import { farFieldFormatOf } from "../../src/formats/far-field/read-far-field.ts";
import { requireCoverage } from "../../src/formats/lab-tables.ts";
import { fail } from "../../src/formats/source.ts";
import { readTwoPort } from "../../src/formats/touchstone.ts";
import { ONE, ZERO } from "../../src/numerics/complex.ts";
import { sortedUnique, steps } from "../../src/numerics/interpolate.ts";
import { READOUT_OHM } from "../../src/physics/constants.ts";
import type { Grid } from "../../src/physics/pattern.ts";
import { missingFeature, refuseOnBuiltin } from "../../src/solver/backend.ts";
import { checkModel } from "../../src/solver/check-model.ts";
import type { Symbols } from "../../src/solver/deck/symbols.ts";
import { type Deck, readDeck } from "../../src/solver/deck.ts";
import type { Ground } from "../../src/solver/model.ts";
import { warnOfBrokenRules } from "../../src/solver/modelling-rules.ts";
import type { Antenna, ReadOut } from "../../src/solver/receiver.ts";
import { buildStructure } from "../../src/solver/structure.ts";

/** What a simulation reads of the campaign's antenna: not its bearing. */
export const modelledSchema = part(
  keysOf(antennaSchema, "model"),
  keysOf(antennaSchema, "reference_height_m", "amplifier", "balun_ratio", "feed_line", "far_field"),
);
export type ModelledSpec = Infer<typeof modelledSchema>;

export const simulationInputs = object({
  antenna: modelledSchema,
  comb: combSchema,
  permittivity: NUMBER,
  conductivity_s_per_m: NUMBER,
});

export type SimulationInputs = Infer<typeof simulationInputs>;

export type DeckAntenna = Antenna & { model: Deck };

const MAX_GRID_POINTS = 5e6;

export const NO_WIRES = "the model is a far field, which has no wires";

/** A folder can only be one of far fields. */
export const isDeck = (model: ModelledSpec["model"]): model is InputFile =>
  !Array.isArray(model) && !farFieldFormatOf(model);

export function deckOf(model: ModelledSpec["model"]): InputFile {
  if (isDeck(model)) return model;
  return fail([model].flat()[0], undefined, `this needs a NEC deck, but ${NO_WIRES}.`, "Name a deck as antenna.model.");
}

export function groundOf(inputs: { permittivity: number; conductivity_s_per_m: number }): Ground {
  return { kind: "sommerfeld", permittivity: inputs.permittivity, conductivitySPerM: inputs.conductivity_s_per_m };
}

const NO_LINE = { length_m: 0, impedance_ohm: READOUT_OHM, velocity_factor: 1, loss_db_per_100m: 0 };
const PLAIN_LOAD = { frequenciesMhz: [0], points: [{ s11: ZERO, s21: ONE, s12: ZERO, s22: ZERO }] };

/** From the footpoint to the amplifier's output. What the campaign leaves out passes the signal unchanged. */
export function readOut(spec: ModelledSpec, linesMhz: number[], warn: Warn): ReadOut {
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
  const file = deckOf(spec.model);
  if (spec.far_field)
    throw new InputError({
      key: "antenna.far_field",
      message: `${file.name} is no far-field file.`,
      remedy: "Remove this block.",
    });
  const model = readDeck(file, symbols, warn);
  if (model.sources.length > 1)
    fail(file, model.sources[1].line, "this is a second source.", "Keep one EX card, at the footpoint.");
  const structure = buildStructure(model);
  const highestMhz = linesMhz[linesMhz.length - 1];
  checkModel(file, structure, highestMhz, true);
  warnOfBrokenRules(file, structure, highestMhz, model.ground.kind === "screen" ? "screen" : "sommerfeld", warn);
  return { model, structure, ...readOut(spec, linesMhz, warn) };
}

/** The campaign's antenna for `receiverAt`, on the built-in solver. `symbols` overrides the deck's. */
export function loadAntenna(spec: ModelledSpec, linesMhz: number[], warn: Warn, symbols: Symbols = {}): DeckAntenna {
  const antenna = readAntenna(spec, linesMhz, warn, symbols);
  const lack = missingFeature(antenna.model, antenna.model.ground, antenna.model.groundLine);
  if (lack) refuseOnBuiltin(deckOf(spec.model), lack);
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
