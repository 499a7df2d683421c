import { permittivitySchema } from "../../schemas/campaign.ts";
import { type Box, boxSchema, scanPointSchema } from "../../schemas/scans.ts";
import { piecesSchema, solverParams, variantSchema } from "../../schemas/solver.ts";
import type { InputFile, Warn } from "../../src/common/input.ts";
import { nonNegative, object, positive } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { plural } from "../../src/common/text.ts";
import { steps } from "../../src/numerics/interpolate.ts";
import { sum } from "../../src/numerics/statistics.ts";
import { wavelengthM } from "../../src/physics/constants.ts";
import { thetaTermsM } from "../../src/physics/vel.ts";
import type { Antenna, Receiver } from "../../src/solver/receiver.ts";
import { refine } from "../../src/solver/refine.ts";
import { idealFlightVelM } from "../../src/solver/sample-receiver.ts";
import { buildStructure } from "../../src/solver/structure.ts";
import { deckOf, isDeck, simulationInputs } from "../model/antenna.ts";
import { prepareDeck } from "../model/simulation.ts";
import { boxWires } from "./wire-box.ts";

const ZENITHS_DEG = steps(0, 87.5, 2.5);
const CELL_WAVELENGTHS = 0.1;
const MAX_BOX_WAVELENGTHS = 0.8;
const CLEARANCE_M = 0.1;

/** Undefined, with a warning, for a box that does not suit this antenna: the default one suits the paper's. */
function withBox(antenna: Antenna, box: Box, highestMhz: number, warn: Warn): Antenna | undefined {
  const { wires } = antenna.model;
  const lidM = box.above_ground_m + box.height_m;
  const tooHigh = wires.some(({ startM, endM }) => Math.min(startM[2], endM[2]) < lidM + CLEARANCE_M);
  if (tooHigh || Math.max(box.length_m, box.width_m, box.height_m) > MAX_BOX_WAVELENGTHS * wavelengthM(highestMhz)) {
    const cause = tooHigh ? "does not fit under the antenna" : `is over ${MAX_BOX_WAVELENGTHS} wavelengths long`;
    warn({
      key: "box",
      message: `the box "${box.id}" ${cause}, so its scan is left out.`,
      remedy: "Describe your own under scans.boxes, or empty that list.",
    });
    return undefined;
  }
  const model = { ...antenna.model, wires: [...wires, ...boxWires(box, CELL_WAVELENGTHS * wavelengthM(highestMhz))] };
  return { ...antenna, model, structure: buildStructure(model) };
}

function refined(antenna: Antenna, file: InputFile, pieces: number, warn: Warn): Antenna {
  const { model, kept } = refine(file, antenna.model, pieces);
  if (kept > 0) {
    warn({
      file,
      message: `the convergence check leaves ${plural(kept, "segment")} whole, as too thick to split in ${pieces}.`,
      remedy: "An EK card allows shorter segments.",
    });
  }
  return { ...antenna, model, structure: buildStructure(model) };
}

function sampleCuts(receivers: Receiver[], rangeM: number): Record<"phi" | "theta", number[][]> {
  const cuts = (velM: (receiver: Receiver, zenithDeg: number) => number): number[][] =>
    receivers.map((receiver) => ZENITHS_DEG.map((zenithDeg) => velM(receiver, zenithDeg)));
  return {
    phi: cuts((receiver, zenithDeg) => idealFlightVelM(receiver, "phi", zenithDeg, rangeM)),
    theta: cuts((receiver, zenithDeg) => {
      const [horizontalM, verticalM] = (["theta-horizontal", "theta-vertical"] as const).map((part) =>
        idealFlightVelM(receiver, part, zenithDeg, rangeM),
      );
      return sum(thetaTermsM(zenithDeg, horizontalM, verticalM));
    }),
  };
}

/** One point of a simulation scan: the flight set-up at the comb lines. A far field cannot be changed, and gives no lines. */
export default defineStage({
  inputs: object(
    {
      ...simulationInputs.properties,
      permittivity: permittivitySchema,
      conductivity_s_per_m: nonNegative("The ground's conductivity, in S/m."),
      range_m: positive("The transmitter's range, in metres."),
    },
    { box: boxSchema, variant: variantSchema, pieces: piecesSchema },
  ),
  params: object({ solver: solverParams }),
  result: scanPointSchema,
  programs: ["nec2c"],
  async run(context) {
    const { inputs, warn } = context;
    const { box, variant, pieces, range_m: rangeM } = inputs;
    const linesMhz = inputs.comb.frequenciesMhz;
    const simulation = isDeck(inputs.antenna.model) ? prepareDeck(context, variant?.set) : undefined;
    const split =
      simulation && pieces
        ? refined(simulation.antenna, deckOf(inputs.antenna.model), pieces, warn)
        : simulation?.antenna;
    const antenna = split && box ? withBox(split, box, linesMhz[linesMhz.length - 1], warn) : split;
    const cuts =
      simulation && antenna
        ? await simulation.sample(linesMhz, (receivers) => sampleCuts(receivers, rangeM), antenna)
        : { phi: [], theta: [] };
    const value = {
      rangeM,
      permittivity: inputs.permittivity,
      conductivitySPerM: inputs.conductivity_s_per_m,
      box: box?.id,
      variant: variant?.id ?? pieces?.toString(),
      frequenciesMhz: antenna ? linesMhz : [],
      zenithsDeg: ZENITHS_DEG,
      ...cuts,
    };
    return { value };
  },
});
