import type { SolverParams } from "../../schemas/solver.ts";
import type { Infer } from "../../src/common/schema.ts";
import type { StageContext } from "../../src/common/stage.ts";
import { type Backend, chooseBackend, missingFeature, sampleRadiators } from "../../src/solver/backend.ts";
import type { Symbols } from "../../src/solver/deck/symbols.ts";
import type { Deck } from "../../src/solver/deck.ts";
import type { AnyGround } from "../../src/solver/model.ts";
import { type Antenna, type Receiver, receiverOf } from "../../src/solver/receiver.ts";
import { groundOf, readAntenna, type simulationInputs } from "./antenna.ts";

type Inputs = Infer<typeof simulationInputs>;

export interface Simulation {
  antenna: Antenna;
  backend: Backend;
  ground: AnyGround;
  /** Gives `sample` a receiver for each frequency, of this antenna or a changed one. See `sampleRadiators`. */
  sample<T>(frequenciesMhz: number[], sample: (receivers: Receiver[]) => T, changed?: Antenna): Promise<T>;
}

/** The soil is the campaign's, but a radial screen belongs to the antenna. */
function groundUnder({ ground }: Deck, inputs: Inputs): AnyGround {
  return ground.kind === "screen" ? { ...ground, ...groundOf(inputs), kind: "screen" } : groundOf(inputs);
}

/** The campaign's antenna on the chosen back end. The stage must declare the program nec2c. A scan's `variant` sets symbols. */
export function prepareSimulation(
  { inputs, params: { solver }, programs, warn }: StageContext<Inputs, { solver: SolverParams }>,
  variant?: Symbols,
): Simulation {
  const file = inputs.antenna.model;
  const linesMhz = inputs.comb.frequenciesMhz;
  const antenna = readAntenna(inputs.antenna, linesMhz, warn, { ...solver.symbols, ...variant });
  const lack = missingFeature(antenna.model, antenna.model.ground, antenna.model.groundLine);
  const backend = chooseBackend(file, solver.backend, lack, programs.nec2c);
  const ground = groundUnder(antenna.model, inputs);
  return {
    antenna,
    backend,
    ground,
    sample: (frequenciesMhz, sample, solved = antenna) =>
      sampleRadiators(
        backend,
        { file, model: solved.model, structure: solved.structure, ground, frequenciesMhz },
        (radiators) => sample(radiators.map((radiator) => receiverOf(solved, radiator))),
      ),
  };
}
