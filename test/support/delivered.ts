// A rehearsed campaign through the stages themselves, from `bin` to `ratio`, without files.
import type { FitOutcome } from "../../schemas/fit.ts";
import type { BinnedFlight, CombinedFlights, LabLine } from "../../schemas/measurement.ts";
import type { Calibration } from "../../schemas/pattern.ts";
import type { InputFile, Notice } from "../../src/common/input.ts";
import type { StageContext, StageOutput } from "../../src/common/stage.ts";
import { labFiles } from "../../src/rehearsal/equipment.ts";
import { type AnalysisParams, correctedFlights, labLines, type Spoil } from "../../src/rehearsal/predict.ts";
import type { World } from "../../src/rehearsal/world.ts";
import bin from "../../stages/bin.ts";
import checks from "../../stages/checks/checks.ts";
import modelSize from "../../stages/checks/model-size.ts";
import combine from "../../stages/combine.ts";
import fit from "../../stages/fit/fit.ts";
import ratio from "../../stages/ratio.ts";
import simulate from "../../stages/simulate.ts";
import { PARAMS } from "./params.ts";

export const DEFAULTS = PARAMS as typeof PARAMS & AnalysisParams;

const fileOf = (name: string, text: string): InputFile => ({ name, bytes: new TextEncoder().encode(text) });

/** Runs stages with these parameters, and adds their warnings to the list. */
function runner(params: object, warnings: string[]) {
  const warn = ({ message, remedy }: Notice): void => void warnings.push(`${message} ${remedy}`);
  return async <Inputs, Params, Value>(
    stage: { run(context: StageContext<Inputs, Params>): StageOutput<Value> | Promise<StageOutput<Value>> },
    inputs: NoInfer<Inputs>,
  ): Promise<Value> => (await stage.run({ inputs, params: params as Params, programs: {}, warn })).value;
}

/** What the campaign says of its antenna. `deck` may differ from the one that was flown. */
export async function modelOf({ scenario, equipment }: World, deck = scenario.deck, params = DEFAULTS, changes = {}) {
  const antenna = {
    model: fileOf("antenna.nec", deck),
    bearing_deg: scenario.bearingDeg,
    reference_height_m: scenario.referenceHeightM,
    balun_ratio: scenario.balunRatio,
    feed_line: scenario.line,
    amplifier: fileOf("amplifier.s2p", labFiles(equipment, scenario.linesMhz)["lab/amplifier.s2p"]),
    ...changes,
  };
  const inputs = {
    antenna,
    comb: { frequenciesMhz: scenario.linesMhz },
    permittivity: scenario.permittivity,
    conductivity_s_per_m: scenario.conductivitySPerM,
  };
  const warnings: string[] = [];
  const run = runner(params, warnings);
  return { inputs, warnings, size: await run(modelSize, inputs), simulated: await run(simulate, inputs) };
}

interface Changes {
  params?: typeof DEFAULTS;
  lines?: LabLine[];
  spoil?: Spoil;
  /** Further keys of single flights, by id. */
  flights?: Record<string, { keep?: boolean; analyzer?: string }>;
}

interface Delivered {
  calibration: Calibration;
  measured: CombinedFlights;
  fit?: FitOutcome;
  warnings: string[];
}

export async function deliver(
  world: World,
  model: Awaited<ReturnType<typeof modelOf>>,
  changes: Changes = {},
): Promise<Delivered> {
  const { params = DEFAULTS, lines = labLines(world), spoil, flights = {} } = changes;
  const { simulated, inputs } = model;
  const warnings = [...model.warnings];
  const run = runner(params, warnings);
  const { bearingDeg: bearing_deg, belowDroneM: below_drone_m } = world.stated;
  const corrected = correctedFlights(world, params, { spoil, lines });
  const common = {
    position: { horizontal_position_m: {}, height_m: {} },
    comb: inputs.comb,
    bearing_deg,
    below_drone_m,
    model: model.size,
  };
  const binned: BinnedFlight[] = [];
  for (const flight of corrected) binned.push(await run(bin, { flight, ...common, ...flights[flight.id] }));
  const measured = await run(combine, { flights: binned, about: { title: "", synthetic: true } });
  const checked = await run(checks, { corrected, binned, simulated, bearing_deg });
  const fitted = await run(fit, { ...inputs, flights: corrected, binned });
  const calibration = await run(ratio, {
    measured,
    simulated,
    fit: fitted,
    checks: checked,
    lab: { lines },
    antenna: inputs.antenna,
  });
  return { calibration, measured, fit: fitted.outcome, warnings };
}
