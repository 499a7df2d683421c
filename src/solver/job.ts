import type { InputFile } from "../common/input.ts";
import type { AnyGround, Model } from "./model.ts";
import type { Structure } from "./structure.ts";

/** What a back end is asked to solve. */
export interface Job {
  /** The deck, for messages. */
  file: InputFile;
  model: Model;
  structure: Structure;
  ground: AnyGround;
  frequenciesMhz: number[];
}
