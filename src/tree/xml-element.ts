import { attributesOf, decodeName, encodeName, escapeText, isWritable, unescapeText } from "./xml-text.ts";

/** An element, with its name and text as the program means them. The writer and the reader both use it. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  text?: string;
  children: XmlElement[];
}

/** Deeper lines are indented no further, so that a file's size stays in step with its tree's. */
const MAX_INDENT = 40;

export function element(name: string, type?: string, content: string | XmlElement[] = []): XmlElement {
  const attributes = { type };
  return typeof content === "string"
    ? { name, attributes, text: content, children: [] }
    : { name, attributes, children: content };
}

/** The element as indented XML, and how deep it nests. */
export function printElement(root: XmlElement): { xml: string; depth: number } {
  const lines: string[] = [];
  let depth = 0;
  const waiting: (string | [XmlElement, number])[] = [[root, 0]];
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    if (typeof next === "string") {
      lines.push(next);
      continue;
    }
    const [{ name, attributes, text, children }, level] = next;
    depth = Math.max(depth, level + 1);
    const indent = "  ".repeat(Math.min(level, MAX_INDENT));
    const open = `${indent}<${encodeName(name)}${attributesOf(attributes)}`;
    const close = `</${encodeName(name)}>`;
    if (text !== undefined) lines.push(open + textContent(text) + close);
    else if (children.length === 0) lines.push(`${open}/>`);
    else {
      lines.push(`${open}>`);
      waiting.push(indent + close);
      for (const child of children.toReversed()) waiting.push([child, level + 1]);
    }
  }
  return { xml: lines.join("\n"), depth };
}

function textContent(text: string): string {
  const cdata = (safe: string): string => `<![CDATA[${safe.replaceAll("]]>", "]]]]><![CDATA[>")}]]>`;
  return isWritable(text) ? `>${cdata(text)}` : ` escaped="true">${cdata(escapeText(text))}`;
}

/** Undoes what `printElement` did to an element's name and text. */
export function decodeElement(raw: XmlElement): void {
  raw.name = decodeName(raw.name);
  if (raw.text !== undefined && raw.attributes.escaped === "true") raw.text = unescapeText(raw.text);
}
