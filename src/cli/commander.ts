// Stands for "commander" in the compiled command. Importing a CommonJS package would first start Node's parser of exports.
import { createRequire } from "node:module";

const commander: typeof import("commander") = createRequire(import.meta.url)("commander");

export const { Argument, Command, CommanderError, InvalidArgumentError, Option } = commander;
