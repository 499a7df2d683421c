import type { Warn } from "./input.ts";
import type { Infer, Schema } from "./schema.ts";

/** One line of the summary that ends a build. */
export interface Headline {
  label: string;
  text: string;
  /** It stands before the others. */
  first?: boolean;
}

export interface StageOutput<Value> {
  /** What later stages receive. Plain JSON and Float64Arrays; NaN and infinities are refused. */
  value: Value;
  /** Files to publish, by their path below the outputs folder. */
  files?: Record<string, string | Uint8Array>;
  headlines?: Headline[];
}

export interface StageContext<Inputs, Params> {
  inputs: Inputs;
  params: Params;
  /** Whether each program that the stage declares is installed. */
  programs: Record<string, boolean>;
  warn: Warn;
}

export interface Stage<I, P, R, Inputs, Params, Result> {
  inputs: I;
  params: P;
  result: R;
  /** Programs on the PATH that the stage may run. Each one's bytes enter the key. */
  programs?: string[];
  /** Must be pure: no disk, clock or unseeded randomness. */
  run(
    context: NoInfer<StageContext<Inputs, Params>>,
  ): StageOutput<NoInfer<Result>> | Promise<StageOutput<NoInfer<Result>>>;
}

/** Types `run` from the three schemas. A stage module exports the result as its default. */
export function defineStage<
  const I extends Schema,
  const P extends Schema,
  const R extends Schema,
  // As defaults, so that the compiler derives them once the schemas are known.
  Inputs = Infer<I>,
  Params = Infer<P>,
  Result = Infer<R>,
>(stage: Stage<I, P, R, Inputs, Params, Result>): Stage<I, P, R, Inputs, Params, Result> {
  return stage;
}
