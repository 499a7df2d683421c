export type Attributes = Record<string, string | undefined>;

/** The children of a text are its spans, bare text among them. */
export interface SvgElement {
  name: string;
  attributes: Attributes;
  children: SvgElement[];
  text: string;
}

const TOKEN = /<(\/?)(\w+)([^>]*?)(\/?)>|[^<]+/g;
const ATTRIBUTE = /([\w:-]+)="([^"]*)"/g;
const KNOWN = new Set("svg g path line rect text tspan defs clipPath linearGradient stop".split(" "));
const UNKNOWN_STYLE = /<[^>]* (style=|stroke="url)/;
/** These say what an element is for, and not how it looks. */
const MEANING = /^(aria-|class$|role$|pointer-events$|font-family$|xmlns)/;
const ENTITIES: Record<string, string> = { "&lt;": "<", "&gt;": ">", "&amp;": "&" };

/** Undefined if the picture holds anything but shapes, text, clips and linear gradients. */
export function elementsOf(svg: string): SvgElement | undefined {
  if (UNKNOWN_STYLE.test(svg)) return undefined;
  const top: SvgElement = { name: "", attributes: {}, children: [], text: "" };
  const open = [top];
  for (const [token, closing, name, rest, empty] of svg.matchAll(TOKEN)) {
    const parent = open[open.length - 1];
    if (closing) open.pop();
    else if (!name) {
      const text = token.replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity).replace(/[ \t\n]+/g, " ");
      if (parent.name === "text") parent.children.push({ name: "tspan", attributes: {}, children: [], text });
      else parent.text = text;
    } else {
      if (!KNOWN.has(name) || parent.name === "tspan") return undefined;
      const element: SvgElement = { name, attributes: {}, children: [], text: "" };
      for (const [, key, value] of rest.matchAll(ATTRIBUTE)) if (!MEANING.test(key)) element.attributes[key] = value;
      parent.children.push(element);
      if (!empty) open.push(element);
    }
  }
  return top.children[0];
}
