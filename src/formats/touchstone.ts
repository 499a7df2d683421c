import type { InputFile } from "../common/input.ts";
import { toRad } from "../numerics/angles.ts";
import { abs, type Complex, complex, polar, ZERO } from "../numerics/complex.ts";
import { tidy } from "../numerics/interpolate.ts";
import { renormalise, type Scattering } from "../physics/two-port.ts";
import type { Network } from "./network.ts";
import { plainNumber } from "./numbers.ts";
import { endsInMidLine, fail, headOf, quoted, type ReadOptions } from "./source.ts";
import { type DataLine, type Settings, splitTouchstone } from "./touchstone-header.ts";
import { isTwoPortTable, readTwoPortTable } from "./two-port-table.ts";

export interface Touchstone extends Network {
  /** For each point, those of the two ports against which it is written. */
  referencesOhm: number[][];
}

interface Point {
  values: number[];
  line: number;
  portImpedances?: number[];
}

const NOISE_WIDTH = 5;
/** Analyzers that measure one way may write only S11 and S21. */
const ONE_WAY_WIDTH = 5;
/** A port whose reactance is a smaller share of its resistance is taken as real. */
const NEARLY_REAL = 0.02;

export function isTouchstone(file: InputFile): boolean {
  return /^[ \t]*(\[version\]|#([ \t]*([kmg]?hz|[syzhg]|ma|db|ri|r|[\d.,]+)\b){0,9}[ \t]*(!.*)?$|#[ \t]*[kmg]?hz[ \t]+[syzhg][ \t]+(ma|db|ri)\b)/im.test(
    headOf(file),
  );
}

/** By the data rather than the file's name: some analyzers write two ports into a .s1p. */
function countPorts(file: InputFile, { keywords }: Settings, [first, second]: DataLine[]): 1 | 2 {
  const width = first.words.length;
  // Larger matrices go on over lines that hold only pairs.
  const inferred = second && second.words.length % 2 === 0 && width + second.words.length > 9 ? 0 : width === 3 ? 1 : 2;
  const ports = Number(keywords.get("number of ports") ?? inferred);
  if ((ports === 1 || ports === 2) && !keywords.has("mixed-mode order")) return ports;
  return fail(
    file,
    first.line,
    "this is not a single-ended one-port or two-port.",
    "Export the two ports in use as .s2p.",
  );
}

function readPoints(file: InputFile, data: DataLine[], width: number, { warn }: ReadOptions): Point[] {
  const points: Point[] = [];
  let open: Point | undefined;
  for (const [index, { words, line, portImpedances }] of data.entries()) {
    const numbers = words.map((word) =>
      /^-inf(inity)?$/i.test(word) ? -Infinity : plainNumber(word.replace(",", ".")),
    );
    const previous = points.at(-1)?.values[0] ?? -Infinity;
    const goesBack = !open && (numbers[0] ?? Infinity) <= previous;
    // Version 1 marks its noise block only by starting again at a lower frequency.
    if (goesBack && words.length === NOISE_WIDTH && width !== ONE_WAY_WIDTH) break;
    open ??= { values: [], line };
    open.portImpedances = portImpedances;
    if (
      index === data.length - 1 &&
      points.length > 0 &&
      endsInMidLine(file) &&
      open.values.length + words.length < width
    ) {
      warn({ file, line, message: "the last line is cut off, and is left out." });
      return points;
    }
    if (goesBack || (open.values.length === 0 && numbers[0] === -Infinity))
      fail(file, line, "the frequencies do not ascend.", "Keep one sweep in the file.");
    for (const [i, value] of numbers.entries()) {
      open.values.push(
        value ?? fail(file, line, `${quoted(words[i])} is not a number.`, 'Correct it, or start a comment with "!".'),
      );
    }
    if (open.values.length > width) break;
    if (open.values.length === width) [points[points.length], open] = [open, undefined];
  }
  if (open)
    fail(file, open.line, `this frequency does not have its ${width - 1} values.`, "Correct the line, or remove it.");
  return points;
}

function toComplex(format: string, first: number, second: number): Complex {
  if (format === "ri") return complex(first, second);
  return polar(format === "db" ? 10 ** (first / 20) : first, toRad(second));
}

/** Those that the file states, or else those in the comment below the point: a pair for each port, or a matrix of pairs. */
function referencesOf(file: InputFile, { portImpedances, line }: Point, ports: number, statedOhm?: number[]): number[] {
  if (statedOhm || !portImpedances) return [statedOhm?.[0] ?? 50, statedOhm?.[1] ?? statedOhm?.[0] ?? 50];
  const secondAt = ports === 1 ? 0 : portImpedances.length === 8 ? 6 : 2;
  return [0, secondAt].map((at) => {
    const [resistanceOhm, reactanceOhm] = portImpedances.slice(at);
    if (Math.abs(reactanceOhm) < NEARLY_REAL * resistanceOhm) return resistanceOhm;
    const remedy = "Export the data renormalised to 50 Ω.";
    return fail(file, line, "the port impedance stated below this point is not a plain resistance.", remedy);
  });
}

export function readTouchstone(file: InputFile, options: ReadOptions): Touchstone {
  const { settings, data } = splitTouchstone(file);
  const { keywords } = settings;
  const ports = countPorts(file, settings, data);
  const symmetric = ports === 2 && (keywords.get("matrix format") ?? "full") !== "full";
  const oneWay = !keywords.has("version") && data.slice(0, 2).every(({ words }) => words.length === ONE_WAY_WIDTH);
  const rows = readPoints(file, data, ports === 1 ? 3 : symmetric ? 7 : oneWay ? ONE_WAY_WIDTH : 9, options);
  const statedOhm =
    /^\s*!.*not renormali[sz]ed/im.test(headOf(file)) && rows[0].portImpedances ? undefined : settings.referencesOhm;
  const declared = Number(keywords.get("number of frequencies") ?? rows.length);
  if (declared !== rows.length) {
    options.warn({
      file,
      message: `it declares ${declared} frequencies but holds ${rows.length}.`,
      remedy: "Check that it is whole.",
    });
  }
  const points = rows.map(({ values, line }): Scattering => {
    const pairs = Array.from({ length: (values.length - 1) / 2 }, (_, i) =>
      toComplex(settings.format, values[2 * i + 1], values[2 * i + 2]),
    );
    if (!pairs.every((pair) => Number.isFinite(abs(pair))))
      fail(file, line, "a value is too large.", "Check the option line's format.");
    const [s11, second = ZERO, third = ZERO, fourth = ZERO] = pairs;
    if (symmetric) return { s11, s21: second, s12: second, s22: third };
    const [s21, s12] = keywords.get("two-port data order") === "12_21" ? [third, second] : [second, third];
    return { s11, s21, s12, s22: fourth };
  });
  return {
    ports,
    frequenciesMhz: rows.map(({ values }) => tidy(values[0] * settings.mhzPerUnit)),
    lines: rows.map(({ line }) => line),
    points,
    referencesOhm: rows.map((row) => referencesOf(file, row, ports, statedOhm)),
  };
}

/** A cable or an amplifier, from Touchstone or a plain table, as it acts between ports of 50 Ω. */
export function readTwoPort(file: InputFile, options: ReadOptions, needsPhase = true): Network {
  if (!isTouchstone(file) && (isTwoPortTable(file) || /^[ "]*freq/im.test(headOf(file))))
    return readTwoPortTable(file, options, needsPhase);
  const { referencesOhm, ...network } = readTouchstone(file, options);
  const blocked = network.points.every(({ s21 }) => abs(s21) === 0);
  if (blocked)
    fail(file, network.lines[0], "there is no S21 in this file.", "Use a two-port measurement from port 1 to port 2.");
  return { ...network, points: network.points.map((point, i) => renormalise(point, referencesOhm[i])) };
}
