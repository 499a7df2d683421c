import type { SolverParams } from "../../schemas/solver.ts";
import type { StageContext } from "../../src/common/stage.ts";
import type { Vector } from "../../src/numerics/vector.ts";
import {
  type Backend,
  chooseBackend,
  missingFeature,
  sampleRadiators,
  warnOfWideModel,
} from "../../src/solver/backend.ts";
import type { Symbols } from "../../src/solver/deck/symbols.ts";
import type { Deck } from "../../src/solver/deck.ts";
import type { AnyGround } from "../../src/solver/model.ts";
import { type Antenna, type Receiver, receiverOf } from "../../src/solver/receiver.ts";
import { boxOf } from "../../src/solver/structure.ts";
import { deckOf, groundOf, isDeck, readAntenna, type SimulationInputs } from "./antenna.ts";
import type { Report } from "./far-field/report.ts";
import { farFieldSimulation } from "./far-field/simulation.ts";

type Context = StageContext<SimulationInputs, { solver: SolverParams }>;

/** The antenna's model, whether a deck or a far field. */
export interface Simulation {
  backend: Backend | "far-field";
  ground: AnyGround;
  /** A box around the wires. For a far field, a cube that reaches as far as its equivalent currents. */
  extentM: { lowM: Vector; highM: Vector };
  /** The model's level says nothing, at any frequency. */
  shapeOnly?: boolean;
  /** The model was computed with its ground, so the campaign's cannot change it. */
  holdsGround?: boolean;
  /** Gives `sample` a receiver for each frequency. See `sampleRadiators`. */
  sample<T>(frequenciesMhz: number[], sample: (receivers: Receiver[]) => T): Promise<T>;
  /** What the build tells of a far field. It also warns of what was assumed. */
  report?(): Report;
}

export interface DeckSimulation extends Simulation {
  antenna: Antenna;
  /** Of this antenna, or a changed one. */
  sample<T>(frequenciesMhz: number[], sample: (receivers: Receiver[]) => T, changed?: Antenna): Promise<T>;
}

/** The soil is the campaign's, but a radial screen belongs to the antenna. */
function groundUnder({ ground }: Deck, inputs: SimulationInputs): AnyGround {
  return ground.kind === "screen" ? { ...ground, ...groundOf(inputs), kind: "screen" } : groundOf(inputs);
}

function extentOf({ wires }: Deck): Simulation["extentM"] {
  const [x, y, z] = boxOf(wires);
  return { lowM: [x[0], y[0], z[0]], highM: [x[1], y[1], z[1]] };
}

/** The campaign's deck on the chosen back end. A scan's `variant` sets symbols. */
export function prepareDeck(
  { inputs, params: { solver }, programs, warn }: Context,
  variant?: Symbols,
): DeckSimulation {
  const file = deckOf(inputs.antenna.model);
  const linesMhz = inputs.comb.frequenciesMhz;
  const antenna = readAntenna(inputs.antenna, linesMhz, warn, { ...solver.symbols, ...variant });
  const lack = missingFeature(antenna.model, antenna.model.ground, antenna.model.groundLine);
  const backend = chooseBackend(file, solver.backend, lack, programs.nec2c);
  const ground = groundUnder(antenna.model, inputs);
  if (backend === "nec2c") warnOfWideModel(file, antenna.model, ground, Math.max(...linesMhz), warn);
  return {
    antenna,
    backend,
    ground,
    extentM: extentOf(antenna.model),
    sample: (frequenciesMhz, sample, solved = antenna) =>
      sampleRadiators(
        backend,
        { file, model: solved.model, structure: solved.structure, ground, frequenciesMhz },
        (radiators) => sample(radiators.map((radiator) => receiverOf(solved, radiator))),
      ),
  };
}

/** The stage must declare the program nec2c. */
export function prepareSimulation(context: Context, variant?: Symbols): Simulation {
  const { inputs, warn } = context;
  return isDeck(inputs.antenna.model) ? prepareDeck(context, variant) : farFieldSimulation(inputs, warn);
}
