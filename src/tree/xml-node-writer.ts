// Writes a tree as XML. `xml-fields.ts` turns a node's fields into elements, and `xml-element.ts` prints them.

import { classNameOf } from "./inspect.ts";
import { mixinsOf } from "./mixin.ts";
import { saveFile } from "./save-file.ts";
import { lineageOf, type TreeNode } from "./tree-node.ts";
import { element, printElement, type XmlElement } from "./xml-element.ts";
import { FieldWriter } from "./xml-fields.ts";
import { encodeName, isWritable, joinPath, MAX_XML_DEPTH, XML_FORMAT } from "./xml-text.ts";

/** What the XML writers and the reader can be told. */
export interface XmlOptions {
  /** The roots of other trees that this one may refer into. */
  externalRootNodes?: readonly TreeNode[];
  /** Hears each warning as it arises. */
  onWarning?(warning: string): void;
}

const pathOf = (node: TreeNode): string => joinPath(lineageOf(node).map(({ nodeName }) => nodeName));

/** Writes any tree of nodes as XML that XmlNodeReader can read back. */
export class XmlNodeWriter {
  /** The roots of other trees that the written one may refer into without a warning. */
  externalRootNodes: TreeNode[];
  /** What the last call left out, or could not vouch for. */
  warnings: string[] = [];
  readonly #onWarning: XmlOptions["onWarning"];

  /** Makes a writer, which can be used any number of times. */
  constructor(options: XmlOptions = {}) {
    this.externalRootNodes = [...(options.externalRootNodes ?? [])];
    this.#onWarning = options.onWarning;
  }

  /** The node and everything under it, as an XML document. */
  generateXml(node: TreeNode): string {
    this.warnings = [];
    const elements = new Map([node, ...node.getAllSubNodes()].map((each) => [each, element(classNameOf(each))]));
    const roots = [node.findRoot(), ...this.externalRootNodes];
    for (const [each, own] of elements) {
      own.children = this.#ownElements(each, elements, roots);
      this.arrange(own);
      if (each !== node) elements.get(each.parentNode as TreeNode)?.children.push(own);
    }
    const top = elements.get(node) as XmlElement;
    // Paths start at the root, so a reader must know how many of their names lie above this subtree.
    if (node.parentNode) top.attributes["greenbar-depth"] = String(lineageOf(node).length - 1);

    const { xml, depth } = printElement(top);
    if (depth > MAX_XML_DEPTH) this.#warn(`The XML nests ${depth} deep, and XmlNodeReader takes ${MAX_XML_DEPTH}.`);
    const writer = encodeName(classNameOf(this)).replaceAll("-", "_");
    return [
      '<?xml version="1.0" encoding="UTF-8"?>',
      `<!-- Written by ${writer} at ${new Date().toISOString()} -->`,
      `<?greenbar format="${XML_FORMAT}"?>`,
      `${xml}\n`,
    ].join("\n");
  }

  /** Saves the XML as `file`. In the playground, the results offer it as a download. */
  writeXmlFile(node: TreeNode, file: string): void {
    saveFile(file, this.generateXml(node));
  }

  /**
   * A subclass's chance to rearrange a node's element, before its child nodes are added.
   * @internal
   */
  protected arrange(_own: XmlElement): void {}

  #ownElements(node: TreeNode, written: ReadonlyMap<TreeNode, unknown>, roots: readonly TreeNode[]): XmlElement[] {
    const fields = Object.keys(node).sort();
    return [
      element("nodeName", undefined, node.nodeName),
      ...mixinsOf(node).map((name) => element("mixin", "mixin", name)),
      ...fields.flatMap((field) => {
        const warn = (what: string): void => this.#warn(`The field "${field}" of ${node.nodePath()} ${what}.`);
        const reference = (name: string, target: TreeNode): XmlElement => {
          const path = element(name, "path", pathOf(target));
          if (written.has(target)) return path;
          if (!roots.includes(target.findRoot())) {
            warn(`refers to ${target.nodePath()}, whose root is neither this tree's nor one of externalRootNodes`);
          }
          return { ...path, attributes: { ...path.attributes, external: "true" } };
        };
        const leaveOut = (what: string): void => warn(`holds ${what}. That was left out`);
        return new FieldWriter(reference, leaveOut).field(field, Reflect.get(node, field));
      }),
    ];
  }

  #warn(warning: string): void {
    this.warnings.push(warning);
    this.#onWarning?.(warning);
  }
}

/** Writes texts, numbers and booleans as attributes. It is for people to read: XmlNodeReader does not take it. */
export class SimpleXmlNodeWriter extends XmlNodeWriter {
  /** @internal */
  protected override arrange(own: XmlElement): void {
    own.attributes = Object.create(null);
    own.children = own.children.filter(({ name, text, attributes: { type = "string" } }) => {
      const isPlain = text !== undefined && isWritable(text) && /^(string|number|bigint|boolean)$/.test(type);
      if (!isPlain || encodeName(name) in own.attributes) return true;
      own.attributes[encodeName(name)] = text;
      return false;
    });
  }
}
