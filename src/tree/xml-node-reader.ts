// Reads a tree back from XML. `xml-parse.ts` gives the elements, this builds the nodes, and `xml-values.ts` fills their
// fields. A file can name only the classes that the caller has listed.

import { classNameOf } from "./inspect.ts";
import { mixinsOf } from "./mixin.ts";
import { type NodeClass, TreeNode } from "./tree-node.ts";
import { isMinifiedReport, restoreClassNames } from "./xml-minified-reports.ts";
import type { XmlOptions } from "./xml-node-writer.ts";
import { type ParsedElement, parseXml, refusal } from "./xml-parse.ts";
import { splitPath } from "./xml-text.ts";
import { readFields } from "./xml-values.ts";

const isNode = ({ attributes, children }: ParsedElement): boolean =>
  attributes.type === undefined && children[0]?.name === "nodeName";

const isMixin = ({ attributes }: ParsedElement): boolean => attributes.type === "mixin";

/** Two classes of one name may differ in their mixins. */
function describeClass(name: string, mixins: readonly string[]): string {
  return mixins.length === 0 ? name : `${name} with ${mixins.toSorted().join(" and ")}`;
}

/** A field in the file may hide a node's own `getNode`. */
function descend(root: TreeNode | undefined, names: readonly string[]): TreeNode | undefined {
  return names.reduce((node, name) => node && TreeNode.prototype.getNode.call(node, name), root);
}

/** Rebuilds a tree from what XmlNodeWriter wrote. */
export class XmlNodeReader {
  /** The roots of other trees that references may lead into. */
  externalRootNodes: TreeNode[];
  /** The references to other trees that the last call could not follow. Each was read as `undefined`. */
  warnings: string[] = [];
  readonly #classes = new Map<string, NodeClass>();
  readonly #onWarning: XmlOptions["onWarning"];

  /** Makes a reader that builds nodes of these classes, and of no other. */
  constructor(classes: readonly NodeClass[], options: XmlOptions = {}) {
    for (const Class of classes) {
      if (Class !== TreeNode && !(Class?.prototype instanceof TreeNode)) {
        throw new TypeError(`XmlNodeReader takes classes that extend TreeNode, and ${Class?.name} is not one.`);
      }
      const sample: TreeNode = Object.create(Class.prototype);
      const key = describeClass(classNameOf(sample), mixinsOf(sample));
      if ((this.#classes.get(key) ?? Class) !== Class) throw new TypeError(`Two listed classes are named ${key}.`);
      this.#classes.set(key, Class);
    }
    this.externalRootNodes = [...(options.externalRootNodes ?? [])];
    this.#onWarning = options.onWarning;
  }

  /** The tree's top node. A file that is damaged, has a DOCTYPE or names an unlisted class throws, with the cause. */
  readXml(xml: string): TreeNode {
    this.warnings = [];
    const top = parseXml(xml);
    if (!isNode(top)) {
      throw refusal(top, `<${top.name}> does not start with <nodeName>, so it is not in XmlNodeWriter's full form.`);
    }
    if (!this.#classes.has(top.name) && isMinifiedReport(top)) restoreClassNames(top, isNode);
    // Every node exists before any field is read, so that a reference can point forward.
    const fields = new Map<TreeNode, ParsedElement[]>();
    const root = this.#build(top, undefined, fields);
    const depth = Number(top.attributes["greenbar-depth"] ?? 0);
    const rootName = root.nodeName;
    const resolve = (path: ParsedElement): TreeNode | undefined => {
      if (path.attributes.external === "true") return this.#resolveOutside(path);
      const [first, ...names] = splitPath(path.text ?? "").slice(depth);
      const target = first === rootName ? descend(root, names) : undefined;
      if (!target) throw refusal(path, `<${path.name}> refers to ${path.text}, which is not in this file.`);
      return target;
    };
    for (const [node, elements] of fields) readFields(node, elements, resolve);
    return root;
  }

  #build(element: ParsedElement, parent: TreeNode | undefined, fields: Map<TreeNode, ParsedElement[]>): TreeNode {
    const [{ text: name = "" }, ...content] = element.children as [ParsedElement, ...ParsedElement[]];
    const mixins = content.filter(isMixin).map(({ text = "" }) => text);
    const wanted = describeClass(element.name, mixins);
    const Class = this.#classes.get(wanted);
    if (!Class) {
      const listed = [...this.#classes.keys()].join(", ") || "none";
      throw refusal(element, `The class ${wanted} is not listed for this reader. Listed: ${listed}.`);
    }
    if (parent?.hasNode(name)) throw refusal(element, `Two nodes in ${parent.nodePath()} are named "${name}".`);
    const node = TreeNode.rebuildNode(Class, name, parent);
    const own = content.filter((child) => !isNode(child) && !isMixin(child));
    fields.set(node, own);
    for (const child of content.filter(isNode)) this.#build(child, node, fields);
    return node;
  }

  #resolveOutside({ name, text = "", line }: ParsedElement): TreeNode | undefined {
    const [first, ...names] = splitPath(text);
    const roots = this.externalRootNodes.filter(({ nodeName }) => nodeName === first);
    const target = roots.map((root) => descend(root, names)).find(Boolean);
    if (target) return target;
    const warning = `Line ${line}: <${name}> refers to ${text}, which is not under any of externalRootNodes.`;
    this.warnings.push(warning);
    this.#onWarning?.(warning);
    return undefined;
  }
}
