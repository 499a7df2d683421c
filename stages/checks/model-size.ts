import { antennaSchema } from "../../schemas/antenna.ts";
import { modelSizeSchema } from "../../schemas/measurement.ts";
import { solverParams } from "../../schemas/solver.ts";
import { keysOf, object, part } from "../../src/common/schema.ts";
import { defineStage } from "../../src/common/stage.ts";
import { halfHeightM, heightsM } from "../../src/physics/resize.ts";
import { readDeck } from "../../src/solver/deck.ts";
import { isDeck } from "../model/antenna.ts";

const UNITS_M = { feet: 0.3048, inches: 0.0254, centimetres: 0.01, millimetres: 0.001 };
/** The reference point belongs to the antenna if it is within this factor of its wires' heights. */
const NEAR = 1.3;

/** Half the model's height. The reference point should lie within it, which tells a deck in other units. */
export default defineStage({
  inputs: object({ antenna: part(keysOf(antennaSchema, "model"), keysOf(antennaSchema, "reference_height_m")) }),
  params: object({ solver: solverParams }),
  result: modelSizeSchema,
  run({ inputs: { antenna }, params, warn }) {
    const { model, reference_height_m: referenceM = 0 } = antenna;
    if (!isDeck(model)) return { value: {} };
    const deck = readDeck(model, params.solver.symbols);
    const [lowM, highM] = heightsM(deck);
    const holds = (unitM: number): boolean => referenceM > (unitM * lowM) / NEAR && referenceM < unitM * highM * NEAR;
    const [unit] = Object.entries(UNITS_M).filter(([, unitM]) => referenceM > 0 && !holds(1) && holds(unitM));
    if (unit) {
      warn({
        file: model,
        message: `the deck seems to be in ${unit[0]}: its wires lie ${lowM.toPrecision(3)} to ${highM.toPrecision(3)} m high, and antenna.reference_height_m is ${referenceM}.`,
        remedy: `Add the card GS 0 0 ${unit[1]} before GE. If it is in metres, check that reference height.`,
      });
    }
    return { value: { halfHeightM: halfHeightM(deck) } };
  },
});
