import { XMLParser } from "fast-xml-parser";
import type { InputFile } from "../../common/input.ts";
import { plainNumber } from "../numbers.ts";
import { fail, headOf, quoted, type ReadOptions, textOf } from "../source.ts";
import { parseTimeS } from "../time.ts";
import type { BadPoints } from "./bad-points.ts";
import { LEVEL, type LogFormat } from "./flight-log.ts";

type Element = { [name: string]: string | Element | undefined };

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: "",
  parseTagValue: false,
  processEntities: false,
  removeNSPrefix: true,
});

interface TrackPoint {
  line: number;
  text(name: string): string;
  /** One of a field's comma-separated numbers. */
  number(name: string, index?: number): number;
}

function accessors(file: InputFile, point: Element, line: number): TrackPoint {
  const fields = typeof point.extensions === "object" ? { ...point, ...point.extensions } : point;
  const text = (name: string): string => {
    const field = fields[name];
    return typeof field === "string"
      ? field
      : fail(file, line, `this track point has no ${name}.`, "Remove it, or use the log from the drone's card.");
  };
  // GPX's own fields hold one number, so a comma in them is a decimal mark.
  const part = (name: string, index: number): string =>
    /^(lat|lon|ele)$/.test(name) ? text(name).replace(",", ".") : (text(name).split(",")[index] ?? "");
  const number = (name: string, index = 0): number =>
    plainNumber(part(name, index).trim()) ??
    fail(
      file,
      line,
      `${name} is ${quoted(text(name))} in this track point, which is not a number.`,
      "Correct it, or remove the point.",
    );
  return { line, text, number };
}

const OPENING = /^<trkpt lat="([^"<&]*)" lon="([^"<&]*)" ?>/;
const LEAF = /\s*(?:<(\w+)>([^<&]*)<\/\1>|<\/?extensions>|(<\/trkpt>))/y;

/** A point as loggers write it, ten times faster than the parser. Undefined for any other. */
function plainPoint(xml: string): Element | undefined {
  const [opening, lat, lon] = OPENING.exec(xml) ?? [];
  if (!opening) return undefined;
  const point: Element = { lat, lon };
  LEAF.lastIndex = opening.length;
  for (let leaf = LEAF.exec(xml); leaf && !Object.hasOwn(point, leaf[1]); leaf = LEAF.exec(xml)) {
    if (leaf[3]) return point;
    if (leaf[1]) point[leaf[1]] = leaf[2].trim();
  }
  return undefined;
}

function parsePoint(file: InputFile, xml: string, line: number): Element {
  try {
    return plainPoint(xml) ?? parser.parse(xml).trkpt ?? {};
  } catch {
    return fail(file, line, "this track point is not valid XML.", "Remove it.");
  }
}

/** Point by point, which gives each its line and reads a file that a power loss left unclosed. */
export function* trackPoints(file: InputFile, { warn }: ReadOptions, bad: BadPoints): Generator<TrackPoint> {
  const text = textOf(file);
  let [line, lineEnd] = [1, text.indexOf("\n")];
  const tags = /<!--|<(\/?)(?:\w{1,20}:)?trkpt\b([^<>]{0,300}\/>)?/g;
  let start: number | undefined;
  for (let tag = tags.exec(text); tag; tag = tags.exec(text)) {
    if (tag[0] === "<!--") {
      tags.lastIndex = text.indexOf("-->", tag.index) + 1 || text.length;
      continue;
    }
    const [isEnd, isEmpty] = [Boolean(tag[1]), Boolean(tag[2])];
    if (!isEnd) {
      if (start !== undefined)
        bad.note({ file, line, message: "this track point is not closed.", remedy: "Remove it." });
      start = tag.index;
      for (; lineEnd >= 0 && lineEnd < start; lineEnd = text.indexOf("\n", lineEnd + 1)) line++;
    }
    if ((isEnd || isEmpty) && start !== undefined) {
      const point = bad.attempt(() =>
        parsePoint(file, `${text.slice(start, tags.lastIndex)}${isEmpty ? "" : ">"}`, line),
      );
      if (point) yield accessors(file, point, line);
      start = undefined;
    }
  }
  if (start !== undefined) warn({ file, line, message: "the last track point is cut off, and is left out." });
}

export const isGpx = (file: InputFile): boolean => /<(\w{1,20}:)?gpx\b/.test(headOf(file));

export const plainGpx: LogFormat = {
  name: "GPX",
  recognises: isGpx,
  read: (file, options, bad) => ({
    north: "true",
    hasAttitude: false,
    trueHeights: true,
    datum: "other",
    fixes: bad.each(trackPoints(file, options, bad), ({ text, number, line }) => ({
      timeS: parseTimeS(text("time"), { dateOrder: options.dateOrder }, { file, line }),
      latitudeDeg: number("lat"),
      longitudeDeg: number("lon"),
      heightM: number("ele"),
      ...LEVEL,
      line,
    })),
  }),
};
