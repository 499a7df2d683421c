// NEC's rules for an accurate wire model (NEC-2 manual, part III, section II).
import type { InputFile, Warn } from "../common/input.ts";
import { plural } from "../common/text.ts";
import type { Vector } from "../numerics/vector.ts";
import { wavelengthM } from "../physics/constants.ts";
import { MAX_SEGMENT_WAVELENGTHS, MIN_SEGMENT_RADII } from "./check-model.ts";
import { CONTACT } from "./joints.ts";
import type { AnyGround } from "./model.ts";
import { distanceM, type Junction, type Run, type Structure } from "./structure.ts";

const GOOD_SEGMENT_WAVELENGTHS = 0.1;
/** A gap below this share of a segment is more likely a slip than a design. */
const NEAR_MISS = 0.05;

/** The shortest segment, in radii, for which a kernel is good to 1 %. */
export const goodSegmentRadii = (extendedKernel: boolean): number => (extendedKernel ? 2 : 8);

interface Breach {
  run: Run;
  message: string;
  /** The worst breach of a rule is the one that is told. */
  badness?: number;
}

interface WireEnd {
  run: Run;
  pointM: Vector;
  junction: Junction;
  /** The segments at the other end of the same segment. */
  behind: Junction;
}

function wireEnds({ runs, junctions }: Structure): WireEnd[] {
  return runs.flatMap((run) => {
    const [first, last] = [junctions[run.first], junctions[run.first + run.segments - 1]];
    return [
      { run, pointM: run.startM, junction: first[0], behind: first[1] },
      { run, pointM: run.endM, junction: last[1], behind: last[0] },
    ];
  });
}

function nearMiss({ run, pointM, behind }: WireEnd, runs: Run[]): Breach[] {
  const isBehind = ({ first, segments }: Run): boolean =>
    behind !== "ground" && behind.some(({ segment }) => segment >= first && segment < first + segments);
  const reachM = (other: Run): number =>
    Math.max(run.radiusM + other.radiusM, NEAR_MISS * Math.min(run.segmentM, other.segmentM));
  const other = runs.find((one) => one !== run && distanceM(pointM, one) < reachM(one) && !isBehind(one));
  if (!other) return [];
  const gapMm = Number((1000 * distanceM(pointM, other)).toFixed(3));
  return [
    {
      run,
      message: `an end of this wire nearly meets the wire on line ${other.line}, ${gapMm} mm away, but is not joined to it`,
    },
  ];
}

/** One warning for each rule that is broken. What `checkModel` tells is left out. */
export function warnOfBrokenRules(
  file: InputFile,
  structure: Structure,
  highestMhz: number,
  ground: AnyGround["kind"],
  warn: Warn,
): void {
  const tell = (breaches: Breach[], remedy: string): void => {
    if (breaches.length === 0) return;
    const worst = breaches.reduce((a, b) => ((b.badness ?? 0) > (a.badness ?? 0) ? b : a));
    const others = [...new Set(breaches.map(({ run }) => run.line))].filter((line) => line !== worst.run.line);
    const listed = others.slice(0, 8).join(", ") + (others.length > 8 ? ", …" : "");
    const more = others.length > 0 ? ` Likewise on ${plural(others.length, "more line")}: ${listed}.` : "";
    warn({ file, line: worst.run.line, message: `${worst.message}.${more}`, remedy });
  };
  const { runs, extendedKernel } = structure;
  tell(
    runs.flatMap((run) => {
      const wavelengths = Number((run.segmentM / wavelengthM(highestMhz)).toFixed(2));
      if (wavelengths <= GOOD_SEGMENT_WAVELENGTHS || run.segmentM > MAX_SEGMENT_WAVELENGTHS * wavelengthM(highestMhz))
        return [];
      return {
        run,
        badness: wavelengths,
        message: `this wire's segments are too long: ${wavelengths} wavelengths at ${highestMhz} MHz`,
      };
    }),
    `Use more segments, of at most ${GOOD_SEGMENT_WAVELENGTHS} wavelengths.`,
  );
  const goodRadii = goodSegmentRadii(extendedKernel);
  tell(
    runs.flatMap((run) => {
      const radii = Number((run.segmentM / run.radiusM).toFixed(1));
      if (radii >= goodRadii || run.segmentM < MIN_SEGMENT_RADII * run.radiusM) return [];
      return { run, badness: -radii, message: `this wire's segments are too short for its radius: ${radii} radii` };
    }),
    `Use fewer segments, of at least ${goodRadii} radii${extendedKernel ? "" : `, or add an EK card, which is good down to ${goodSegmentRadii(true)}`}.`,
  );
  const ends = wireEnds(structure);
  const free = ends.filter(({ junction }) => junction !== "ground" && junction.length === 0);
  tell(
    free.flatMap((end) => nearMiss(end, runs)),
    "Wires join only where segment ends coincide. Give both the same point, or move them apart.",
  );
  if (ground === "none") return;
  tell(
    free
      .filter(({ run, pointM }) => pointM[2] < Math.max(run.radiusM, CONTACT * run.segmentM))
      .map(({ run }) => ({ run, message: "this wire reaches the ground, but is not joined to it" })),
    "To join it, end it at z = 0 and write GE 1.",
  );
  if (ground === "perfect" || ground === "screen") return;
  tell(
    ends
      .filter(({ junction }) => junction === "ground")
      .map(({ run }) => ({
        run,
        message: "this wire is joined to a lossy ground, for which NEC-2's impedance is unreliable",
      })),
    "Model the counterpoise as wires just above the ground, or give the GN card a radial screen.",
  );
}
