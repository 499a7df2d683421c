// nec2c works in batches. A first pass notes where the caller looks, and a second answers from the printout.
import { InputError } from "../../common/input.ts";
import { type SphericalBasis, toDeg } from "../../numerics/angles.ts";
import { add, type Complex, ONE, scale, ZERO } from "../../numerics/complex.ts";
import type { Vector } from "../../numerics/vector.ts";
import type { Job } from "../job.ts";
import { groundOfFields } from "../model.ts";
import { plainCard } from "../plain-card.ts";
import type { Fields, Radiator } from "../radiator.ts";
import type { SourceState } from "../solve.ts";
import { ownFields } from "./own-fields.ts";
import { readPrintout, readSurface, type Section } from "./printout.ts";
import { runCards } from "./run.ts";
import { drivenSegments, modelCards } from "./write-deck.ts";

/** The RP and NE cards wanted at one frequency, each with its place in the printout. */
interface Requests {
  frequencyMhz: number;
  far: Map<string, number>;
  near: Map<string, number>;
}

/** One run for all frequencies could print more than a string holds. */
const ROWS_PER_RUN = 20_000;

function farCard({ ground }: Job, { radial, theta, phi }: SphericalBasis): string {
  const anglesDeg = [Math.atan2(-theta[2], radial[2]), Math.atan2(-phi[0], phi[1])].map(toDeg);
  // Only mode 4 puts the screen into the far field.
  return plainCard("RP", ground.kind === "screen" ? 4 : 0, 1, 1, 1000, ...anglesDeg);
}

const nearCard = (pointM: Vector): string => plainCard("NE", 0, 1, 1, 1, ...pointM);

function listener(job: Job, { frequencyMhz, far, near }: Requests): Radiator {
  const note = (cards: Map<string, number>, card: string): Complex => {
    if (!cards.has(card)) cards.set(card, cards.size);
    return ONE;
  };
  return {
    frequencyMhz,
    currentA: ONE,
    impedanceOhm: ONE,
    farField: (direction) => ({ theta: note(far, farCard(job, direction)), phi: ONE }),
    nearField: (pointM) => note(near, nearCard(pointM)),
  };
}

/** Undefined unless the section holds all that was asked for. */
function printedFields(job: Job, { far, near }: Requests, section: Section): Fields | undefined {
  if (section.far.length !== far.size || section.near.length !== near.size) return undefined;
  const answer = (rows: Complex[][], index: number | undefined): Complex[] => {
    if (index === undefined) throw new Error("The second pass looked where the first had not.");
    return rows[index];
  };
  return {
    farField(direction) {
      const [theta, phi] = answer(section.far, far.get(farCard(job, direction)));
      return { theta, phi };
    },
    nearField: (pointM, along) =>
      answer(section.near, near.get(nearCard(pointM))).reduce(
        (sum, part, axis) => add(sum, scale(part, along[axis])),
        ZERO,
      ),
  };
}

/** Undefined unless the section is that of the frequency, and all its numbers are finite. */
function sourceState({ model }: Job, frequencyMhz: number, section: Section | undefined): SourceState | undefined {
  const [driven] = drivenSegments(model);
  const source = section?.sources.find(({ segment }) => segment === driven);
  if (!section || !source || !(Math.abs(section.frequencyMhz / frequencyMhz - 1) < 1e-4)) return undefined;
  const { currentsA, patchCurrentsAPerM, far, near } = section;
  const values = [source.currentA, source.impedanceOhm, currentsA, patchCurrentsAPerM, far, near].flat(2);
  if (!values.every(({ re, im }) => Number.isFinite(re + im))) return undefined;
  const [{ kind, amplitude }] = model.sources;
  return kind !== "current"
    ? { currentA: source.currentA, impedanceOhm: source.impedanceOhm }
    : { currentA: amplitude, impedanceOhm: source.admittanceS };
}

async function runBatch(job: Job, batch: Requests[]): Promise<Radiator[]> {
  const [{ model }, ground] = [job, groundOfFields(job.ground)];
  const runs = batch.flatMap(({ frequencyMhz, far, near }) => [
    plainCard("FR", 0, 1, 0, 0, frequencyMhz),
    "XQ",
    ...far.keys(),
    ...near.keys(),
  ]);
  const currentsCards = ground.kind === "sommerfeld" ? [] : ["PT -1"];
  const { text, lastWords } = await runCards([...modelCards(model, job.ground), ...currentsCards, ...runs]);
  const [sections, surface] = [readPrintout(text), readSurface(text)];
  return batch.map((requests, index) => {
    const { frequencyMhz } = requests;
    const source = sourceState(job, frequencyMhz, sections[index]);
    const fields =
      source &&
      (ground.kind === "sommerfeld"
        ? ownFields(job, ground, frequencyMhz, sections[index], surface)
        : printedFields(job, requests, sections[index]));
    if (fields) return { frequencyMhz, ...source, ...fields };
    throw new InputError({
      file: job.file,
      message: `nec2c gave no complete solution at ${frequencyMhz} MHz. It ended with: ${lastWords}`,
      remedy: "Look for wires that overlap or lie in the ground, and for sizes in the wrong unit.",
    });
  });
}

export async function sampleNec2c<T>(job: Job, sample: (radiators: Radiator[]) => T): Promise<T> {
  const all = job.frequenciesMhz.map((frequencyMhz): Requests => ({ frequencyMhz, far: new Map(), near: new Map() }));
  if (groundOfFields(job.ground).kind !== "sommerfeld") sample(all.map((requests) => listener(job, requests)));
  const rows = all.reduce((most, { far, near }) => Math.max(most, far.size + near.size), job.structure.segments.length);
  const perRun = Math.ceil(ROWS_PER_RUN / rows);
  const radiators: Radiator[][] = [];
  for (let first = 0; first < all.length; first += perRun)
    radiators.push(await runBatch(job, all.slice(first, first + perRun)));
  return sample(radiators.flat());
}
