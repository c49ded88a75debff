// Whether a learner has really edited their code, and whether it already shows a step's edit.
import type * as t from "@babel/types";
import { isScript } from "../../../languages/typescript/basics.ts";
import { isFunction } from "../../../languages/typescript/compile/syntax-tree.ts";
import { type Files, sameFiles } from "../../../workspace/files.ts";
import type { Step } from "../../chapter.ts";
import { type Declaration, declarationsIn, definitionOf } from "./declarations.ts";
import { localsIn } from "./names.ts";
import { numberedLocals, shapeOf } from "./shape.ts";
import { descendants, literalOf, plainName, type SyntaxTree, treeOf, treesOf, unexported } from "./tree.ts";

/** Whether anything but the declaration itself mentions its name. */
export function isUsed({ name, node, tree, owner, traits }: Declaration, trees: readonly SyntaxTree[]): boolean {
  const own = new Set(descendants(node));
  const mentions = (each: t.Node): boolean =>
    !own.has(each) && /^(Identifier|StringLiteral)$/.test(each.type) && plainName(each) === name;
  const inScope = owner || traits.has("exported") ? trees : [tree];
  return inScope.some(({ program }) => descendants(program).some(mentions));
}

/** Stand-ins that hide the names of local variables, and any helper that nothing uses. */
function standInsFor(tree: SyntaxTree, trees: readonly SyntaxTree[]): Map<t.Node, string> {
  const loose = tree.program.body.filter(({ type }) => !/^(Export|Class|Function)/.test(type));
  const standIns = numberedLocals(
    tree.program,
    [...new Set(loose.flatMap((statement) => [...localsIn(statement)]))],
    "@",
  );
  for (const declaration of declarationsIn(tree)) {
    const { node, name, owner } = declaration;
    if (isFunction(definitionOf(node))) {
      for (const [local, text] of numberedLocals(definitionOf(node))) standIns.set(local, text);
    }
    const isCalledForIt =
      /^(test|constructor$|setUp$|tearDown$|toString$)/.test(name) || declaration.parents.length > 0;
    if (isCalledForIt || isUsed(declaration, trees)) continue;
    const statement = tree.program.body.find((each) => descendants(unexported(each)).includes(node));
    standIns.set(owner ? node : (statement ?? node), "");
  }
  return standIns;
}

function shapesOf(files: Files, isTrimmed: boolean): Files {
  const trees = treesOf(files);
  const shapes = Object.entries(files).map(([path, text]) => {
    if (!isScript(path)) return [path, text.trim()];
    const tree = treeOf(path, text);
    return [
      path,
      tree.program.body.length === 0 ? "" : shapeOf(tree.program, isTrimmed ? standInsFor(tree, trees) : undefined),
    ];
  });
  return Object.fromEntries(shapes.filter(([, shape]) => shape !== ""));
}

/**
 * Whether two versions differ only in comments, layout, the names of local variables and unused helpers. Where the
 * step's own edit is of such a kind, that kind counts as a difference.
 */
export function isSameWork(a: Files, b: Files, { start, solution }: Step): boolean {
  for (const isTrimmed of [true, false]) {
    const isSame = (one: Files, other: Files): boolean =>
      sameFiles(shapesOf(one, isTrimmed), shapesOf(other, isTrimmed));
    if (!isSame(start, solution)) return isSame(a, b);
  }
  return sameFiles(a, b);
}

/** What each top-level function and each member is, and the names, values and kinds of code that it holds. */
function featuresOf(files: Files): Set<string> {
  const features = treesOf(files)
    .flatMap(declarationsIn)
    .flatMap(({ fullName, node, traits, parents }) => {
      const locals = numberedLocals(definitionOf(node));
      const inside = traits.has("class") ? [] : descendants(node).filter((each) => !locals.has(each));
      const words = inside.map((each) => literalOf(each) ?? plainName(each) ?? Reflect.get(each, "operator") ?? "");
      return ["", ...traits, ...parents, ...words].map((word) => `${fullName} ${word}`);
    });
  return new Set(features);
}

/** Whether the files have all that the step's solution adds, and none of what it takes away. */
export function showsEdit(files: Files, step: Step): boolean {
  if (isSameWork(files, step.solution, step)) return true;
  const [own, before, after] = [featuresOf(files), featuresOf(step.start), featuresOf(step.solution)];
  const changed = [...before, ...after].filter((feature) => before.has(feature) !== after.has(feature));
  return changed.length > 0 && changed.every((feature) => own.has(feature) === after.has(feature));
}
