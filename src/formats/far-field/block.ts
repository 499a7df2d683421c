import type { InputFile } from "../../common/input.ts";
import type { Complex } from "../../numerics/complex.ts";
import type { Vector } from "../../numerics/vector.ts";
import { FREE_SPACE_OHM } from "../../physics/constants.ts";
import type { FieldTable } from "../../physics/field-table.ts";
import type { ReadOptions } from "../source.ts";

/** In watts, for the field as it stands in the table. */
export interface Powers {
  radiatedW?: number;
  acceptedW?: number;
  incidentW?: number;
}

/** One frequency of a far-field file, and all that the file says about it. */
export interface Block extends Powers {
  file: InputFile;
  line?: number;
  frequencyMhz?: number;
  /** The simulator's names for the request and its configuration. */
  names?: string[];
  table: FieldTable;
  /** r·E in volts, the square root of a gain, or the vector effective length with the read-out in metres. */
  quantity: "field" | "directivity" | "gain" | "realized gain" | "vel";
  /** A `vel` that is marked as known only up to a factor. */
  relative?: boolean;
  feed?: { currentA: Complex; impedanceOhm: Complex };
  ground?: "none" | "perfect" | "soil";
  /** The table's frame within the simulator's. */
  frame?: { originM: Vector; x: Vector; z: Vector };
  /** Why this is no antenna's pattern, whatever it covers. */
  unfit?: { cause: string; remedy: string };
}

export interface FarFieldFormat {
  name: string;
  /** What the simulator drives its model with, unless the user says otherwise. The phases refer to it. */
  source: "voltage" | "wave";
  recognises(file: InputFile): boolean;
  read(file: InputFile, options: ReadOptions): Block[];
}

/** Which power makes 2π|F|²/(ηP) this kind of gain. */
export const POWER_OF = { directivity: "radiatedW", gain: "acceptedW", "realized gain": "incidentW" } as const;

/** The power for which a field of |F|² volts squared has this linear gain. */
export const powerForGainW = (squaredV2: number, gain: number): number =>
  (2 * Math.PI * squaredV2) / (FREE_SPACE_OHM * gain);

export const SCATTERING = {
  cause: "this is a scattering result, the answer to a plane wave",
  remedy: "Drive the antenna at its port, and export that far field.",
};

export const EXPORT_AGAIN = "Export the file again, and copy all of it.";
