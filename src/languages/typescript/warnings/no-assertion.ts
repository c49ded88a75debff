// A test that made no assertion may still check something: it can throw, call `fail` on a condition, or use a library
// whose assertions we cannot count. This reads its source for those, and warns only where there is none.
import type * as t from "@babel/types";
import { fullNameOf, type TestReport, type Warning } from "../../../reports/run-report.ts";
import { isSpecModule } from "../../../spec/names.ts";
import type { Sources } from "../../../workspace/sources.ts";
import type { SourceLocation } from "../../../xunit/fault.ts";
import { childrenOf, isFunction, nameOf, parseSource } from "../compile/syntax-tree.ts";
import type { ModuleGraph } from "../link/module-graph.ts";
import { LIBRARY } from "../link/resolve.ts";
import { testClassesOf } from "../link/unrun-tests.ts";

const COUNTED = /^(assert(True|False|Equals|NotEquals|Same|CloseTo|Contains|Matches|Throws|Rejects)?|expect)$/;
const SOUNDS_LIKE_A_CHECK = /^(assert|expect|check|verify|ensure|should|must|fail|reject|unreachable)/i;

interface Facts {
  graph: ModuleGraph;
  sources: Sources;
  entries: readonly string[];
}

/** `suspects` passed, and made no assertion that was counted. */
export function noAssertion(suspects: readonly TestReport[], facts: Facts): Warning[] {
  const code = new TestCode(facts);
  return suspects.flatMap((test) => {
    const { location } = test;
    const node = location && code.testAt(location);
    if (!location || !node) return [];
    const calls = code.callsFrom(node);
    if (calls === "may check") return [];
    const message =
      calls === "unreached"
        ? `${fullNameOf(test)} checks nothing, since none of its assertions was reached. Look at the loop, condition or catch around them, or for a missing await.`
        : `${fullNameOf(test)} checks nothing, so it passes whatever the code gives. Add an assertion.`;
    return [{ code: "no-assertion", message, location }];
  });
}

function nodesIn(root: t.Node): t.Node[] {
  const nodes = [root];
  for (const node of nodes) for (const [, child] of childrenOf(node)) nodes.push(child);
  return nodes;
}

/** The test files and their base classes. The code under test is left out: what it throws is no check of the test's. */
class TestCode {
  readonly #nodes = new Map<string, t.Node[]>();
  readonly #declarations = new Map<string, t.Node[]>();
  /** Names from a package, such as `sinon` or Node's `assert`. */
  readonly #foreign = new Set<string>();

  constructor({ graph, sources, entries }: Facts) {
    const modules = [...graph.modules.values()];
    const testClasses = testClassesOf(modules);
    for (const { path, classes, targets, usesSpecGlobals } of modules) {
      if (!entries.includes(path) && !usesSpecGlobals && !classes.some((each) => testClasses.has(each))) continue;
      const nodes = nodesIn(parseSource(path, sources.read(path) ?? ""));
      this.#nodes.set(path, nodes);
      const isPackage = (name: string): boolean =>
        !targets.has(name) && name !== LIBRARY && name !== "node:test" && !isSpecModule(name);
      for (const node of nodes) this.#note(node, isPackage);
    }
  }

  /** The method, or the call of `it`, at that place. */
  testAt({ file, line, column }: SourceLocation): t.Node | undefined {
    const holds = ({ loc }: t.Node): boolean =>
      !!loc &&
      (loc.start.line < line || (loc.start.line === line && loc.start.column < column)) &&
      (loc.end.line > line || (loc.end.line === line && loc.end.column >= column));
    const isTest = (node: t.Node): boolean =>
      node.type === "ClassMethod" || (node.type === "CallExpression" && node.arguments.length > 1);
    // Deeper nodes come later in the list.
    return this.#nodes.get(file)?.findLast((node) => isTest(node) && holds(node));
  }

  /**
   * What the test, its helpers and its `tearDown` hold. The library's assertions among them are known not to have run.
   */
  callsFrom(test: t.Node): "may check" | "unreached" | "nothing" {
    if (takesDone(test)) return "may check";
    let found: "unreached" | "nothing" = "nothing";
    const reached = new Set([test, ...(this.#declarations.get("tearDown") ?? [])]);
    for (const root of reached) {
      for (const node of nodesIn(root)) {
        const name = nameOf(node) ?? "";
        if (node.type === "ThrowStatement" || name === "reject" || this.#foreign.has(name)) return "may check";
        for (const declaration of this.#declarations.get(name) ?? []) reached.add(declaration);
        if (node.type !== "CallExpression") continue;
        const chain = namesIn(node.callee);
        const isOurs = chain.some((each) => COUNTED.test(each)) && chain[0] !== "console" && !alwaysFails(node);
        if (isOurs) found = "unreached";
        else if (chain.some((each) => SOUNDS_LIKE_A_CHECK.test(each) && !this.#declarations.has(each)))
          return "may check";
      }
    }
    return found;
  }

  #note(node: t.Node, isPackage: (specifier: string) => boolean): void {
    const declare = (name: string | undefined): void => {
      if (name) this.#declarations.set(name, [...(this.#declarations.get(name) ?? []), node]);
    };
    if (node.type === "ImportDeclaration" && isPackage(node.source.value)) {
      for (const { local } of node.specifiers) this.#foreign.add(local.name);
    } else if (node.type === "VariableDeclarator") {
      declare(nameOf(node.id));
      const required = node.init && requiredBy(node.init);
      if (required && isPackage(required))
        for (const each of nodesIn(node.id)) this.#foreign.add(nameOf(each) ?? "require");
    } else if (node.type === "AssignmentExpression") declare(nameOf(node.left));
    else if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") declare(node.id?.name);
    else if (node.type === "CallExpression" && nameOf(node.callee) === "afterEach") declare("tearDown");
    else if (node.type.startsWith("Class") && "key" in node) declare(nameOf(node.key));
  }
}

/** `a`, `b` and `c` for `a.b(1).c`. */
function namesIn(node: t.Node): string[] {
  if (node.type === "CallExpression") return namesIn(node.callee);
  const name = nameOf(node) ?? "";
  return node.type === "MemberExpression" ? [...namesIn(node.object), name] : [name];
}

/** `x` for `require("x").y`. */
function requiredBy(node: t.Node): string | undefined {
  if (node.type === "MemberExpression") return requiredBy(node.object);
  return node.type === "CallExpression" && nameOf(node.callee) === "require" ? nameOf(node.arguments[0]) : undefined;
}

/**
 * `assertTrue(false)`, `expect.fail()` and `assert.fail()` are ways to write `fail()`, and are meant not to be reached.
 */
function alwaysFails({ callee, arguments: [first] }: t.CallExpression): boolean {
  const name = nameOf(callee) ?? "";
  const isFalse = first?.type === "BooleanLiteral" && !first.value;
  return /^(fail|unreachable)$/.test(name) || (isFalse && /^assert(True)?$/.test(name));
}

/** Such a test checks at least that `done` is called, and with no error. */
function takesDone(test: t.Node): boolean {
  const args: t.Node[] = test.type === "CallExpression" ? test.arguments : [];
  return args
    .filter(isFunction)
    .some(({ params }) => params.some((each) => /^(done|cb|callback|next)$/.test(nameOf(each) ?? "")));
}
