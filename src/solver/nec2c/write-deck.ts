// A model as plain NEC-2 cards. Segments go by their number in the whole structure, which is tag 0.
import type { Complex } from "../../numerics/complex.ts";
import { minus, norm } from "../../numerics/vector.ts";
import { closeGaps } from "../joints.ts";
import { type AnyGround, type Load, type Model, segmentCount } from "../model.ts";
import { plainCard } from "../plain-card.ts";

/** So high that a helper wire carries no current. */
const OPEN_OHM = 1e15;

const parts = (...values: Complex[]): number[] => values.flatMap(({ re, im }) => [re, im]);
const portFields = (ends: number[]): number[] => ends.flatMap((segment) => [0, segment + 1]);

/** The segment on which each source's EX card stands. */
export function drivenSegments({ wires, sources }: Model): number[] {
  let helper = segmentCount(wires);
  return sources.map(({ kind, segment }) => (kind !== "current" ? segment : helper++));
}

/**
 * NEC-2 has no current source. A voltage of i·I on a helper wire drives the current I through a network whose only
 * admittance is a mutual one of i siemens. The helper's admittance is then the antenna's impedance.
 */
function withVoltageSources(model: Model): Model {
  const plain = structuredClone({ ...model, wires: closeGaps(model) });
  const [first] = model.wires;
  const lengthM = norm(minus(first.endM, first.startM)) / first.segments;
  const reachM = Math.max(...model.wires.map(({ startM, endM }) => Math.max(norm(startM), norm(endM))));
  for (const [index, helper] of drivenSegments(model).entries()) {
    const { kind, segment, amplitude, line } = model.sources[index];
    if (kind !== "current") continue;
    const z = 3 * reachM + 2 * index * lengthM;
    plain.wires.push({
      tag: 0,
      segments: 1,
      startM: [0, 0, z],
      endM: [0, 0, z + lengthM],
      radiusM: lengthM / 1000,
      line,
    });
    plain.loads.push({ kind: "impedance", impedanceOhm: { re: OPEN_OHM, im: 0 }, segments: [helper] });
    plain.networks.push({
      ends: [helper, segment],
      ownS: [
        { re: 0, im: 0 },
        { re: 0, im: 0 },
      ],
      mutualS: { re: 0, im: 1 },
    });
    plain.sources[index] = {
      kind: "voltage",
      segment: helper,
      amplitude: { re: -amplitude.im, im: amplitude.re },
      line,
    };
  }
  return plain;
}

function loadFields(load: Load): [type: number, ...values: number[]] {
  if (load.kind === "impedance") return [4, ...parts(load.impedanceOhm)];
  if (load.kind === "conductivity") return [5, load.conductivitySPerM];
  return [Number(load.kind === "parallel") + 2 * Number(load.perMetre), load.ohm, load.henry, load.farad];
}

/** One card for each unbroken range of segments. */
function loadCards(load: Load): string[] {
  const [type, ...values] = loadFields(load);
  const firsts = load.segments.filter((segment, i) => load.segments[i - 1] !== segment - 1);
  const lasts = load.segments.filter((segment, i) => load.segments[i + 1] !== segment + 1);
  return firsts.map((first, i) => plainCard("LD", type, 0, first + 1, lasts[i] + 1, ...values));
}

function groundCard(ground: AnyGround): string {
  if (!("permittivity" in ground)) return ground.kind === "perfect" ? "GN 1" : "GN -1";
  const soil = [ground.permittivity, ground.conductivitySPerM];
  if (ground.kind !== "screen") return plainCard("GN", ground.kind === "sommerfeld" ? 2 : 0, 0, 0, 0, ...soil);
  const { radials, radiusM, wireRadiusM } = ground.screen;
  return plainCard("GN", 0, radials, 0, 0, ...soil, radiusM, wireRadiusM);
}

/** Everything up to the frequencies and the requests for output. */
export function modelCards(model: Model, ground: AnyGround): string[] {
  const { wires, patchCards, joinsGround, extendedKernel, loads, lines, networks, sources } = withVoltageSources(model);
  return [
    "CE",
    // First, so that the moves among them leave the wires alone.
    ...patchCards,
    ...wires.map(({ segments, startM, endM, radiusM }) => plainCard("GW", 0, segments, ...startM, ...endM, radiusM)),
    joinsGround ? "GE 1" : "GE 0",
    ...(extendedKernel ? ["EK"] : []),
    groundCard(ground),
    ...loads.flatMap(loadCards),
    ...lines.map(({ ends, impedanceOhm, crossed, lengthM, shuntsS }) =>
      plainCard("TL", ...portFields(ends), crossed ? -impedanceOhm : impedanceOhm, lengthM, ...parts(...shuntsS)),
    ),
    ...networks.map(({ ends, ownS, mutualS }) =>
      plainCard("NT", ...portFields(ends), ...parts(ownS[0], mutualS, ownS[1])),
    ),
    ...sources.map(({ kind, segment, amplitude }) =>
      plainCard("EX", kind === "slope" ? 5 : 0, 0, segment + 1, 0, ...parts(amplitude)),
    ),
  ];
}
