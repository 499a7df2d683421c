// How a far field stands in the antenna's frame. What is neither in the file nor stated is asked for, or announced.
import type { FarFieldSpec } from "../../../schemas/far-field.ts";
import type { Block } from "../../../src/formats/far-field/block.ts";
import { fail } from "../../../src/formats/source.ts";
import type { Vector } from "../../../src/numerics/vector.ts";
import { coverageOf, peakPower } from "../../../src/physics/field-table.ts";
import { type Axes, within } from "../../../src/physics/radiation.ts";
import { namedAxes, tableAxes } from "./blocks.ts";

export const KEY = "antenna.far_field";

export interface Assumption {
  text: string;
  /** The keys of `far_field` that would settle it. */
  keys: string[];
}

export interface Placement {
  ground: NonNullable<Block["ground"]>;
  axes: Axes;
  phaseCentreM: Vector;
  assumed: Assumption[];
}

/** Soil cancels every field along the horizon. This is −60 dB. */
const CANCELLED = 1e-6;

function groundOf(block: Block, spec: FarFieldSpec, axes: Axes): Placement["ground"] {
  const { file, line, table } = block;
  const isHalf = coverageOf(table) === "upper half";
  if (block.ground && spec.ground && block.ground !== spec.ground)
    fail(file, line, `the file's ground is "${block.ground}", not "${spec.ground}".`, `Remove ${KEY}.ground.`);
  const isCancelled =
    table.zenithsDeg.includes(90) && peakPower(table, (deg) => deg === 90) < CANCELLED * peakPower(table);
  const ground =
    block.ground ??
    spec.ground ??
    (isHalf && isCancelled ? "soil" : undefined) ??
    fail(
      file,
      undefined,
      "the file does not say whether it includes the ground.",
      `State ${KEY}.ground: soil, perfect or none.`,
    );
  if (isHalf && ground === "none")
    fail(
      file,
      line,
      "this is only half of a pattern in free space.",
      "Export θ to 180°: the ground reflects the rest.",
    );
  if (isHalf && axes[2][2] < 0.9999)
    fail(file, line, "the half that the file covers is not the sky.", `Check ${KEY}.up_axis, or export θ to 180°.`);
  return ground;
}

export function placementOf(block: Block, spec: FarFieldSpec, referenceM: Vector): Placement {
  const { up_axis, x_axis, phase_centre_m } = spec;
  const named = namedAxes(x_axis ?? "+x", up_axis ?? "+z", KEY);
  const axes = tableAxes(block, named);
  const ground = groundOf(block, spec, axes);
  const isPattern = block.quantity === "vel";
  const originM = isPattern ? referenceM : within(named, block.frame?.originM ?? [0, 0, 0]);
  if (ground === "none" && !phase_centre_m) {
    const remedy = `State ${KEY}.phase_centre_m: where the simulator's origin lies, such as [0, 0, 1.5] for 1.5 m up.`;
    fail(block.file, undefined, "a far field in free space does not say how high the antenna stands.", remedy);
  }
  const [x, y, z] = phase_centre_m ?? originM;
  const assumed = [
    !block.ground &&
      !spec.ground && { text: "it includes the site's soil, as it vanishes at the horizon", keys: ["ground"] },
    // NEC and octocal have their ground at z = 0.
    !up_axis && (block.ground ?? "none") === "none" && { text: "its +z points up", keys: ["up_axis"] },
    !x_axis && !block.ground && { text: "its +x points towards bearing_deg", keys: ["x_axis"] },
    !phase_centre_m &&
      !block.ground && { text: "its origin is on the ground below the antenna", keys: ["phase_centre_m"] },
  ];
  return { ground, axes, phaseCentreM: [x, y, z], assumed: assumed.filter((one) => one !== false) };
}
