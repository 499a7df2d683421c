// What fixes a far field's level: the file's own figures, and what the campaign adds.

import type { FarFieldSpec } from "../../../schemas/far-field.ts";
import { type Feed, feedOf } from "../../../src/analysis/far-field/feed.ts";
import { InputError, type Warn } from "../../../src/common/input.ts";
import { type FarFieldFormat, powerForGainW } from "../../../src/formats/far-field/block.ts";
import { fail } from "../../../src/formats/source.ts";
import { readTouchstone } from "../../../src/formats/touchstone.ts";
import { add, type Complex, complex, scale } from "../../../src/numerics/complex.ts";
import { cubicWeights } from "../../../src/numerics/cubic.ts";
import { FREE_SPACE_OHM, READOUT_OHM, wavelengthM } from "../../../src/physics/constants.ts";
import { integratedPower } from "../../../src/physics/field-table.ts";
import { impedanceOf } from "../../../src/physics/transfer.ts";
import { renormalise } from "../../../src/physics/two-port.ts";
import type { Tuned } from "./blocks.ts";
import { type Assumption, KEY } from "./placement.ts";

export interface Level extends Feed {
  assumed: Assumption[];
}

type Impedance = (frequencyMhz: number) => Complex | undefined;

export function statedImpedance({ impedance: file, impedance_ohm }: FarFieldSpec, warn: Warn): Impedance {
  if (impedance_ohm && (file || impedance_ohm[0] <= 0)) {
    const message = file ? "the impedance is given twice." : "the resistance is not above zero.";
    throw new InputError({ key: `${KEY}.impedance_ohm`, message, remedy: "Give [resistance, reactance], or a file." });
  }
  if (!file) return () => impedance_ohm && complex(impedance_ohm[0], impedance_ohm[1]);
  const { frequenciesMhz, points, referencesOhm } = readTouchstone(file, { warn });
  const reflections = points.map((point, i) => renormalise(point, referencesOhm[i]).s11);
  return (mhz) => {
    if (mhz < 0.9999 * frequenciesMhz[0] || mhz > 1.0001 * frequenciesMhz[frequenciesMhz.length - 1])
      fail(file, undefined, `it does not reach the far field's ${mhz} MHz.`, "Export it over the same band.");
    const { first, weights } = cubicWeights(frequenciesMhz, mhz);
    const s11 = weights.map((weight, i) => scale(reflections[first + i], weight)).reduce(add);
    const impedanceOhm = impedanceOf(s11, READOUT_OHM);
    if (impedanceOhm.re > 0) return impedanceOhm;
    return fail(
      file,
      undefined,
      `at ${mhz} MHz the port reflects all that it gets.`,
      "Check the option line's format.",
    );
  };
}

/** The current for which a plain load of 50 Ω makes the table's own numbers the effective length. */
function velFeed({ frequencyMhz, relative }: Tuned): Level {
  const currentA = complex(0, wavelengthM(frequencyMhz) / FREE_SPACE_OHM);
  return { currentA, impedanceOhm: complex(READOUT_OHM), basis: relative ? "shape" : "current", assumed: [] };
}

function keysForLevel({ quantity, incidentW, acceptedW }: Tuned, spec: FarFieldSpec, format: FarFieldFormat): string[] {
  const lacking = (...keys: (keyof FarFieldSpec)[]): string[] =>
    keys.filter((key) => (key === "impedance" ? !spec.impedance && !spec.impedance_ohm : !spec[key]));
  if (incidentW) return ["port_ohm"];
  if (acceptedW) return ["impedance"];
  if (quantity !== "field") return lacking("impedance", "efficiency");
  return format.source === "voltage" ? lacking("impedance", "source_v") : lacking("incident_power_w", "port_ohm");
}

export function levelOf(
  block: Tuned,
  spec: FarFieldSpec,
  format: FarFieldFormat,
  impedance: Impedance,
  loadOhm: number,
): Level {
  const { file, line, quantity, feed, table } = block;
  if (quantity === "vel") return velFeed(block);
  for (const key of ["source_v", "incident_power_w"] as const) {
    if (spec[key] && (quantity !== "field" || feed || (key === "incident_power_w" && block.incidentW)))
      fail(file, line, "this file does not leave its excitation open.", `Remove ${KEY}.${key}.`);
  }
  if (feed && !(feed.impedanceOhm.re > 0 && Math.hypot(feed.currentA.re, feed.currentA.im) > 0))
    fail(file, line, "the source feeds no power into the antenna.", "Check the model, and solve it again.");
  const impedanceOhm = impedance(block.frequencyMhz) ?? feed?.impedanceOhm;
  const found = feedOf(
    {
      source: format.source,
      currentA: feed?.currentA,
      impedanceOhm,
      voltageV: spec.source_v,
      portOhm: spec.port_ohm,
      incidentW: spec.incident_power_w ?? block.incidentW,
      acceptedW: block.acceptedW,
      radiatedW: block.radiatedW ?? powerForGainW(integratedPower(table) / (4 * Math.PI), 1),
      efficiency: spec.efficiency,
    },
    loadOhm,
  );
  const assumed = [
    found.basis === "shape" && {
      text: "only its shape is known, so the flights give the level, and the phase common to all directions is open",
      keys: keysForLevel(block, spec, format),
    },
    found.basis === "incident power" &&
      !impedanceOhm && { text: `the antenna's load is the port's ${spec.port_ohm} Ω`, keys: ["impedance"] },
    found.basis === "accepted power" &&
      format.source === "wave" &&
      !spec.port_ohm && { text: `its phases are those of a port of ${loadOhm} Ω`, keys: ["port_ohm"] },
  ];
  return { ...found, assumed: assumed.filter((one) => one !== false) };
}
