// The base of the library: tests, suites and results are all trees of named nodes, so one writer can save any of them
// as XML. This is public API, described in docs/library.md.

import { ChildList } from "./child-list.ts";
import { copyFields } from "./deep-copy.ts";
import { classNameOf, oneLine } from "./inspect.ts";

/** A class of nodes, whatever its constructor takes. */
export type NodeClass<Node extends TreeNode = TreeNode> = new (...args: never[]) => Node;

/** A named node in a tree. Tests, suites and results are nodes, and so are your own subclasses. */
export class TreeNode {
  #name: string;
  #parent: TreeNode | undefined;
  #children: ChildList<TreeNode> | undefined;

  /** Makes a node with no parent, named after its class unless you give a name. */
  constructor(nodeName?: string) {
    this.#name = nodeName ?? classNameOf(this);
  }

  /** The node's name among its siblings. In look-ups a space equals `_`. */
  get nodeName(): string {
    return this.#name;
  }

  set nodeName(name: string) {
    if (this.#parent) {
      this.#parent.#refuseTakenName(name, this);
      this.#parent.#children?.rename(this.#name, name);
    }
    this.#name = name;
  }

  /** The node that holds this one, or `undefined` for a root. */
  get parentNode(): TreeNode | undefined {
    return this.#parent;
  }

  /** The children, in the order they were added. */
  get childNodes(): TreeNode[] {
    return this.#children?.all() ?? [];
  }

  /** A hook, called each time this node has been added to a parent. */
  configureNode(): void {}

  /** Moves `node` here. A taken name is an error, and so is a cycle. */
  addNode<Node extends TreeNode>(node: Node): Node {
    this.#refuseTakenName(node.nodeName, node);
    return this.#adopt(node, node.nodeName);
  }

  /** Moves `node` here, and renames it if its name is taken. */
  addAutoNameNode<Node extends TreeNode>(node: Node): Node {
    return this.#adopt(node, node.parentNode === this ? node.nodeName : this.nextName(node.nodeName));
  }

  /** A name that no child has: `X`, then `X_0`, `X_1` and so on. */
  nextName(name: string): string {
    return this.#children?.freeName(name) ?? name;
  }

  /** Builds `new Class(...args)` and adds it under `name`. */
  createChild<Node extends TreeNode, Args extends unknown[]>(
    name: string,
    Class: new (...args: Args) => Node,
    ...args: Args
  ): Node {
    this.#refuseTakenName(name);
    return this.#adopt(new Class(...args), name);
  }

  /** Builds `new Class(...args)` and adds it under a free name made from the class's. */
  createNewChild<Node extends TreeNode, Args extends unknown[]>(
    Class: new (...args: Args) => Node,
    ...args: Args
  ): Node {
    const node = new Class(...args);
    return this.#adopt(node, this.nextName(classNameOf(node)));
  }

  /** Adds a deep copy of `node` under its own name. References inside the copy point into the copy. */
  copyNode<Node extends TreeNode>(node: Node): Node {
    return this.addNode(TreeNode.#copyOf(node));
  }

  /** Adds a deep copy of `node` under a free name. */
  copyNewNode<Node extends TreeNode>(node: Node): Node {
    return this.addAutoNameNode(TreeNode.#copyOf(node));
  }

  /** The child with this name, or `undefined`. */
  getNode(name: string): TreeNode | undefined {
    return this.#children?.get(name);
  }

  /** Whether a child has this name. */
  hasNode(name: string): boolean {
    return this.getNode(name) !== undefined;
  }

  /** Walks down, one name to a level. A missing name is an error. */
  nodeAt(...names: string[]): TreeNode {
    return names.reduce<TreeNode>((node, name) => {
      const child = node.getNode(name);
      if (!child) throw new Error(`There is no node named "${name}" in ${node.nodePath()}.`);
      return child;
    }, this);
  }

  /** The top of the tree that this node is in. */
  findRoot(): TreeNode {
    return lineageOf(this)[0] ?? this;
  }

  /** Every descendant, each before its own children, without this node. */
  getAllSubNodes(): TreeNode[] {
    return outlineOf(this)
      .map(({ node }) => node)
      .slice(1);
  }

  /** The names from the root down to here: `Root / Suite / Test`. */
  nodePath(): string {
    return lineageOf(this)
      .map((node) => node.nodeName)
      .join(" / ");
  }

  /** The names in this subtree, one to a line, indented by depth. */
  treeView(): string {
    return outlineOf(this)
      .map(({ node, indent }) => indent + node.nodeName)
      .join("\n");
  }

  /** This node's fields, one to a line. */
  dumpData(): string {
    return fieldLines(this).join("\n");
  }

  /** The name, class and fields of each node in this subtree. */
  dumpTreeData(): string {
    return outlineOf(this)
      .flatMap(({ node, indent }) => [
        `${indent}${node.nodeName} (${classNameOf(node)})`,
        ...fieldLines(node).map((line) => `${indent}  ${line}`),
      ])
      .join("\n");
  }

  #refuseTakenName(name: string, newcomer?: TreeNode): void {
    const holder = this.getNode(name);
    if (holder && holder !== newcomer) throw new Error(`The name "${name}" is taken by ${holder.nodePath()}.`);
  }

  #adopt<Node extends TreeNode>(node: Node, name: string): Node {
    if (lineageOf(this).includes(node)) {
      throw new Error(`Adding ${node.nodePath()} to ${this.nodePath()} would make a cycle.`);
    }
    this.#link(node, name);
    node.configureNode();
    return node;
  }

  #link(node: TreeNode, name: string): void {
    if (node.#parent) node.#parent.#children?.remove(node.#name);
    node.#name = name;
    node.#parent = this;
    this.#children ??= new ChildList();
    this.#children.add(name, node);
  }

  static #copyOf<Node extends TreeNode>(root: Node): Node {
    const copies = new Map<unknown, unknown>();
    const originals = [root, ...root.getAllSubNodes()];
    for (const node of originals) {
      const parent = copies.get(node.#parent) as TreeNode | undefined;
      copies.set(node, TreeNode.rebuildNode(node.constructor as NodeClass, node.#name, parent));
    }
    for (const node of originals) copyFields(node, copies.get(node) as TreeNode, copies);
    return copies.get(root) as Node;
  }

  /**
   * A node with no fields and no children, to be filled from a copy or a file. No hook runs,
   * since whatever the hooks once did is in the data.
   * @internal
   */
  static rebuildNode(Class: NodeClass, name: string, parent?: TreeNode): TreeNode {
    const node = construct(Class, Class);
    for (const field of Object.keys(node)) Reflect.deleteProperty(node, field);
    node.#children = undefined;
    node.#name = name;
    if (parent) {
      parent.#refuseTakenName(name);
      parent.#link(node, name);
    }
    return node;
  }
}

/** Only a constructor can install `#private` fields, so this uses the nearest that needs no arguments. */
function construct(Constructor: NodeClass, Class: NodeClass): TreeNode {
  try {
    return Reflect.construct(Constructor, [], Class);
  } catch (error) {
    if (Constructor === TreeNode) throw error;
    return construct(Object.getPrototypeOf(Constructor), Class);
  }
}

/** The nodes from the root down to `node`. */
export function lineageOf(node: TreeNode): TreeNode[] {
  const lineage: TreeNode[] = [];
  for (let at: TreeNode | undefined = node; at; at = at.parentNode) lineage.push(at);
  return lineage.reverse();
}

function outlineOf(root: TreeNode): { node: TreeNode; indent: string }[] {
  const outline = [];
  const waiting = [{ node: root, indent: "" }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    outline.push(next);
    for (const node of next.node.childNodes.reverse()) waiting.push({ node, indent: `${next.indent}  ` });
  }
  return outline;
}

function fieldLines(node: TreeNode): string[] {
  return Object.entries(node).map(
    ([name, value]) => `${name}: ${value instanceof TreeNode ? value.nodePath() : oneLine(value)}`,
  );
}
