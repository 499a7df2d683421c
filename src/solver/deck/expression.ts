// 4nec2's arithmetic. Names ignore case, angles are in degrees, and lengths come out in metres.
import jsep from "jsep";
import { nearest } from "../../common/suggest.ts";
import { plural } from "../../common/text.ts";
import { cosDeg, sinDeg, toDeg } from "../../numerics/angles.ts";

/** Values by their names in lower case. */
export type Scope = ReadonlyMap<string, number>;
export type Fail = (cause: string, remedy: string) => never;

export const UNITS: Scope = new Map(
  Object.entries({
    mm: 1e-3,
    cm: 1e-2,
    in: 0.0254,
    ft: 0.3048,
    pf: 1e-12,
    nf: 1e-9,
    uf: 1e-6,
    nh: 1e-9,
    uh: 1e-6,
    mh: 1e-3,
  }),
);
const CONSTANTS: Scope = new Map([...UNITS, ["m", 1], ["pi", Math.PI]]);

const FUNCTIONS = new Map<string, (x: number) => number>(
  Object.entries({
    sin: sinDeg,
    cos: cosDeg,
    tan: (x: number) => sinDeg(x) / cosDeg(x),
    atn: (x: number) => toDeg(Math.atan(x)),
    sqr: Math.sqrt,
    sqrt: Math.sqrt,
    exp: Math.exp,
    log: Math.log,
    log10: Math.log10,
    abs: Math.abs,
    sgn: Math.sign,
    int: Math.round,
    fix: Math.trunc,
  }),
);

/** Functions of two values. `max` and `min` also take more. */
const PAIR_FUNCTIONS = new Map<string, (a: number, b: number) => number>(
  Object.entries({
    max: (a: number, b: number) => Math.max(a, b),
    min: (a: number, b: number) => Math.min(a, b),
    mod: (a: number, b: number) => a % b,
  }),
);

const OPERATORS: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "^": (a, b) => a ** b,
};
jsep.addBinaryOp("^", 11);
// As in BASIC, MOD binds less tightly than a product, and more than a sum.
jsep.addBinaryOp("%", 9.5);

/** This also bounds how deep brackets nest. */
const MAX_LENGTH = 500;
const SYNTAX = "Write a number, or an expression of numbers, SY symbols, + - * / ^ and brackets.";
const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:[ed][-+]?\d+)?`;
export const PLAIN_NUMBER = new RegExp(`^[-+]?${NUMBER}$`, "i");
/** The operator follows a value, which the function of that name does not. */
const MOD = String.raw`(?<=[\w.)]\s*)\bmod\b`;
const TOKEN = new RegExp(
  String.raw`(${MOD})|(${NUMBER})(?:\s*(?!mod\b)([a-z]\w*))?|#(\d+)|([a-z_]\w*)(\s*\()?|[^-+*/^),\s]`,
  "g",
);

/** At the commas that no bracket holds. */
export function splitAtCommas(text: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  for (const part of text.split(",")) {
    parts.push(depth > 0 ? `${parts.pop()},${part}` : part);
    depth += part.split("(").length - part.split(")").length;
  }
  return parts;
}

/** American wire gauge. #00 is gauge −1. */
function gaugeRadiusM(digits: string): number {
  const gauge = /^0+$/.test(digits) ? 1 - digits.length : Number(digits);
  return (0.000127 / 2) * 92 ** ((36 - gauge) / 39);
}

const namedGaugeM = (name: string): number | undefined =>
  /^awg_\d+$/.test(name) ? gaugeRadiusM(name.slice(4)) : undefined;

/** Into jsep's syntax. Names get a $, and a bracket becomes a call of $ alone, which tells (-2)^2 from -2^2. */
function translate(text: string, fail: Fail): string {
  const rewrite = (
    token: string,
    mod?: string,
    digits?: string,
    unit?: string,
    gauge?: string,
    name?: string,
    call?: string,
  ): string => {
    if (mod) return "%";
    if (name) return `$${name}${call ? "(" : ""}`;
    if (gauge) return String(gaugeRadiusM(gauge));
    if (!digits) return token === "(" ? "$(" : fail(`"${text}" has a stray "${token}"`, SYNTAX);
    const value = String(Number(digits.replace("d", "e")));
    if (!unit) return value;
    const factor = CONSTANTS.get(unit);
    if (factor) return `${value}*${factor}`;
    return fail(
      `"${text}" has the unknown unit "${unit}"`,
      `Use ${[...UNITS.keys()].join(", ")}, or write * for a product.`,
    );
  };
  return text.toLowerCase().replace(/[µμ]/g, "u").replace(TOKEN, rewrite);
}

export function evaluate(text: string, symbols: Scope, fail: Fail): number {
  if (text.length > MAX_LENGTH) fail(`a field has over ${MAX_LENGTH} characters`, "Split it into several SY symbols.");
  const malformed = (): never => fail(`"${text}" is neither a number nor an expression`, SYNTAX);
  const nameOf = (node: jsep.Expression): string =>
    node.type === "Identifier" && String(node.name).startsWith("$") ? String(node.name).slice(1) : malformed();

  const unknown = (name: string): never => {
    const likely = name.length > 2 && nearest(name, [...symbols.keys()]);
    const remedy = likely ? `Did you mean "${likely}"?` : "Write a number, or define it on an earlier SY card.";
    return fail(`"${text}" is not a number, and there is no symbol "${name}"`, remedy);
  };

  const binary = (operator: string, left: jsep.Expression, right: jsep.Expression): number => {
    if (operator === "^" && left.type === "UnaryExpression") {
      return (left.operator === "-" ? -1 : 1) * binary("^", left.argument as jsep.Expression, right);
    }
    return (OPERATORS[operator] ?? malformed)(valueAt(left), valueAt(right));
  };

  const valueAt = (expression: jsep.Expression): number => {
    const node = expression as jsep.CoreExpression;
    if (node.type === "Literal") return Number(node.value);
    if (node.type === "UnaryExpression") return (node.operator === "-" ? -1 : 1) * valueAt(node.argument);
    if (node.type === "BinaryExpression") return binary(node.operator, node.left, node.right);
    if (node.type !== "CallExpression")
      return (
        symbols.get(nameOf(node)) ?? CONSTANTS.get(nameOf(node)) ?? namedGaugeM(nameOf(node)) ?? unknown(nameOf(node))
      );
    const name = nameOf(node.callee);
    const pair = PAIR_FUNCTIONS.get(name);
    if (pair) {
      const { length } = node.arguments;
      if (length === 2 || (length > 2 && name !== "mod")) return node.arguments.map(valueAt).reduce(pair);
      return fail(`"${text}" gives ${name} ${plural(length, "value")}`, `Write ${name}(a, b).`);
    }
    const apply = name === "" ? Number : FUNCTIONS.get(name);
    if (!apply)
      return fail(
        `there is no function "${name}"`,
        `Use one of ${[...FUNCTIONS.keys(), ...PAIR_FUNCTIONS.keys()].join(", ")}.`,
      );
    return node.arguments.length === 1 ? apply(valueAt(node.arguments[0])) : malformed();
  };

  const parse = (source: string): jsep.Expression => {
    try {
      return jsep(source);
    } catch {
      return malformed();
    }
  };
  const value = PLAIN_NUMBER.test(text) ? Number(text.replace(/d/i, "e")) : valueAt(parse(translate(text, fail)));
  return Number.isFinite(value)
    ? value
    : fail(`"${text}" comes to ${value}`, "Look for a division by zero, or a root of a negative number.");
}
