// `repeat` splits a source into views, one for each entry of a list. A view reads as if its entry were the only one.
import { suggest } from "../../common/suggest.ts";
import { isRecord, type Path, sortKeys, valueAt } from "../json.ts";
import { type Problem, throwIfAny } from "../problem.ts";
import { childSchema, type SchemaNode } from "./json-schema.ts";
import type { Repeat } from "./pipeline.ts";
import type { Source } from "./sources.ts";
import { checkViewIds } from "./view-ids.ts";

export interface SourceView {
  /** Absent where the source has no list, and so is its own only view. */
  id?: string;
  source: Source;
}

const isMapping = (written: unknown, schema: SchemaNode): written is Record<string, unknown> =>
  schema.perView !== undefined && isRecord(written);

/** An item belongs to a view unless a key that it must have maps other ids only. */
function indicesIn(id: string, items: unknown[], schema: SchemaNode = {}): number[] {
  const lacks = (item: unknown, key: string): boolean => {
    const value = valueAt(item, [key]);
    return isMapping(value, childSchema(schema, key) ?? {}) && !Object.hasOwn(value, id);
  };
  return items.flatMap((item, index) => (schema.required?.some((key) => lacks(item, key)) ? [] : index));
}

/** `value` is `written`, or the same with its files resolved. */
function project(id: string, value: unknown, written: unknown, schema: SchemaNode): unknown {
  const descend = (step: string | number): unknown =>
    project(id, valueAt(value, [step]), valueAt(written, [step]), childSchema(schema, step) ?? {});
  if (isMapping(written, schema)) return valueAt(value, [id]);
  if (Array.isArray(written)) return indicesIn(id, written, schema.items).map(descend);
  if (!isRecord(written)) return value;
  const entries = Object.keys(written).map((key) => [key, descend(key)]);
  return Object.fromEntries(entries.filter(([, child]) => child !== undefined));
}

/** The way back: where a path into the view leads in the file. */
function pathInFile(id: string, path: Path, written: unknown, schema: SchemaNode): Path {
  if (isMapping(written, schema)) return [id, ...path];
  if (path.length === 0) return [];
  const step = Array.isArray(written) ? (indicesIn(id, written, schema.items)[Number(path[0])] ?? path[0]) : path[0];
  return [step, ...pathInFile(id, path.slice(1), valueAt(written, [step]), childSchema(schema, step) ?? {})];
}

function viewOf(source: Source, { list, entry }: Repeat, id: string, index: number): Source {
  const { written, schema = {} } = source;
  const seen = (value: unknown): unknown => ({
    ...(project(id, value, written, schema) as object),
    [entry]: { ...(valueAt(value, [list, index]) as object), id },
  });
  const inFile = (path: Path): Path =>
    path[0] === entry ? [list, index, ...path.slice(1)] : pathInFile(id, path, written, schema);
  return {
    ...source,
    written: seen(written),
    resolved: seen(source.resolved),
    inFile,
    locate: (path, part) => source.locate(inFile(path), part),
  };
}

/** One value for all views would give them the same data, unless the keys that `toldApartBy` names differ. */
function checkDistinct(path: Path, toldApartBy: string[], ids: string[], source: Source): Problem[] {
  const places = toldApartBy.map((name) => (name.includes(".") ? name.split(".") : [...path.slice(0, -1), name]));
  const choices = ids.map((id) => {
    const given = places.flatMap((at) => {
      const value = valueAt(source.written, at);
      const own = isRecord(value) ? valueAt(value, [id]) : value;
      return own === undefined ? [] : [[at.at(-1), own]];
    });
    // Of two keys with one name, the first holds.
    return JSON.stringify(sortKeys(Object.fromEntries(given.reverse())));
  });
  const second = choices.findIndex((choice, i) => choices.indexOf(choice) < i);
  if (second < 0) return [];
  const [one, other] = [ids[choices.indexOf(choices[second])], ids[second]];
  const message = `"${one}" and "${other}" are given the same ${path.at(-1)}.`;
  const remedy = `Map each id to its own, as in { ${one}: …, ${other}: … }, or do that for ${toldApartBy.join(" or ")}.`;
  return [{ ...source.locate(path), message, remedy }];
}

function checkMappings(path: Path, schema: SchemaNode, ids: string[], list: string, source: Source): Problem[] {
  const written = valueAt(source.written, path);
  if (schema.perView) {
    const { toldApartBy } = schema.perView;
    if (!isRecord(written)) return toldApartBy ? checkDistinct(path, toldApartBy, ids, source) : [];
    const unknown = Object.keys(written).filter((id) => !ids.includes(id));
    return unknown.slice(0, 1).map((id) => ({
      ...source.locate([...path, id], "key"),
      message: `"${id}" is not the id of one of the ${list}.`,
      remedy: ids.length > 0 ? suggest(id, ids) : `Give a single value, or list the ${list} with their ids.`,
    }));
  }
  if (typeof written !== "object" || written === null) return [];
  const unnamed = Array.isArray(written) && schema.minItems ? ids : [];
  return [
    ...Object.keys(written).flatMap((step) =>
      checkMappings([...path, step], childSchema(schema, step) ?? {}, ids, list, source),
    ),
    ...unnamed
      .filter((id) => indicesIn(id, written as unknown[], schema.items).length === 0)
      .map((id) => ({
        ...source.locate([list, ids.indexOf(id), "id"]),
        message: `none of the ${path.join(".")} names "${id}".`,
        remedy: "Add it to them, or remove this entry.",
      })),
  ];
}

/** In the order of the list. */
export function splitSource(source: Source, repeat: Repeat): SourceView[] {
  const { list, entry } = repeat;
  const entries = valueAt(source.written, [list]);
  const ids = Array.isArray(entries) ? entries.map((one) => String(valueAt(one, ["id"]) ?? "")) : [];
  if (ids.length > 0 && valueAt(source.written, [entry]) !== undefined) {
    const message = `the file has both "${entry}" and "${list}".`;
    throwIfAny([{ ...source.locate([entry], "key"), message, remedy: `Make this one an entry of "${list}".` }]);
  }
  throwIfAny(checkViewIds(ids, [list], source.locate));
  throwIfAny(checkMappings([], source.schema ?? {}, ids, list, source));
  return ids.length > 0 ? ids.map((id, index) => ({ id, source: viewOf(source, repeat, id, index) })) : [{ source }];
}
