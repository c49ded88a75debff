// A slip is a small mistake that can be read from the code, such as a forgotten import. It turns the bar red or amber
// for a reason that is not the step's, so the coach names it before anything else.

import type * as t from "@babel/types";
import { LIBRARY } from "../../../languages/typescript/link/resolve.ts";
import { GLOBALS } from "../../../spec/names.ts";
import { isAssertion, isBackwards } from "./assertions.ts";
import { type Declaration, declarationsIn } from "./declarations.ts";
import type { Sides } from "./facts.ts";
import { shadowedTest } from "./lost-tests.ts";
import { undeclaredIn } from "./names.ts";
import { isUsed } from "./sameness.ts";
import { descendants, initialValues, isCall, isMember, lineOf, plainName, type SyntaxTree } from "./tree.ts";
import { ownRoutinesIn, testsIn } from "./written-tests.ts";

/** The learner's code, and the chapter's to hold it against. */
export interface Comparison {
  own: Sides;
  /** The step's solution. Whatever it does is no slip. */
  model: Sides;
  /** The chapter's code at the next green step, which has all that this step's tests wish for. */
  goal: Sides;
  /** Files of sample classes. Such a class may as well stand beside the tests. */
  samples: readonly string[];
  /** Whether the step asks for a test to be deleted. */
  isDeleting: boolean;
}

const RUNTIME_NAMES = new Set<string>([...GLOBALS, "arguments", "require", "module", "exports", "process"]);

const all = ({ tests, code }: Sides): SyntaxTree[] => [...tests, ...code];
const placeOf = (tree: SyntaxTree, node: t.Node): string => `line ${lineOf(node)} of ${tree.path}`;
const exportsOf = (sides: Sides): Declaration[] =>
  sides.code.flatMap(declarationsIn).filter(({ traits }) => traits.has("exported"));

/** Each name that the file imports, with where it is from. */
function importsOf({ program }: SyntaxTree): Map<string, string> {
  return new Map(
    program.body.flatMap((node) =>
      node.type === "ImportDeclaration"
        ? node.specifiers.map(({ local }) => [local.name, node.source.value] as const)
        : [],
    ),
  );
}

function unknownNames(tree: SyntaxTree): t.Identifier[] {
  return undeclaredIn(tree.program).filter(({ name }) => !(name in globalThis) && !RUNTIME_NAMES.has(name));
}

/** The first slip, as a sentence with its cure. */
export function slipIn(comparison: Comparison): string | undefined {
  return (
    (shadowedTest(testsIn(comparison.model.tests)) ? undefined : shadowedTest(testsIn(comparison.own.tests))) ??
    borrowedFromLibrary(comparison) ??
    writtenBesideTests(comparison) ??
    unknownName(comparison) ??
    misusedNew(comparison) ??
    uncalledMethod(comparison) ??
    neverRun(comparison) ??
    unknownTestName(comparison) ??
    silencedChecker(comparison)
  );
}

function borrowedFromLibrary({ own, model }: Comparison): string | undefined {
  const chapters = all(model).flatMap((tree) => [...importsOf(tree)]);
  for (const tree of all(own)) {
    for (const [name, source] of importsOf(tree)) {
      const homes = chapters.filter(([other]) => other === name).map(([, home]) => home);
      if (source !== LIBRARY || homes.length === 0 || homes.includes(LIBRARY)) continue;
      return `${tree.path} imports ${name} from "${LIBRARY}", but in this part you build your own. Import it from "${homes[0]}".`;
    }
  }
  return undefined;
}

function writtenBesideTests({ own, model, goal, samples }: Comparison): string | undefined {
  const allowed = new Set(model.tests.flatMap(declarationsIn).map(({ fullName }) => fullName));
  for (const { fullName, tree, node } of own.tests.flatMap(declarationsIn)) {
    const home = exportsOf(goal).find((each) => each.fullName === fullName)?.tree.path;
    if (home === undefined || allowed.has(fullName) || samples.includes(home)) continue;
    return `${fullName} is written on ${placeOf(tree, node)}, among the tests. It belongs in ${home}: export it from there, and import it here.`;
  }
  return undefined;
}

function unknownName({ own, model, goal }: Comparison): string | undefined {
  // A test may use a class that is not written yet, under the chapter's name for it or the learner's.
  const wished = new Set(all(model).flatMap((tree) => unknownNames(tree).map(({ name }) => name)));
  for (const tree of all(own)) {
    const imported = new Map(all(model).flatMap((each) => (each.path === tree.path ? [...importsOf(each)] : [])));
    for (const node of unknownNames(tree)) {
      const { name } = node;
      const home = exportsOf(own).find((each) => each.name === name)?.tree.path;
      const source = imported.get(name) ?? (home && `./${home.replace(/\.[jt]s$/, "")}`);
      const used = `${name} is used on ${placeOf(tree, node)}`;
      const line = `import { ${name} } from "${source}";`;
      if (imported.has(name)) return `${used}, but it is not imported. Add this at the top: ${line}`;
      if (source) return `${used}, where this step has no need of it. Should that line change? If not, add: ${line}`;
      const versions = [tree, ...all(goal).filter(({ path }) => path === tree.path)];
      const members = versions.flatMap(declarationsIn).flatMap((each) => (each.owner ? each.name : []));
      const isLibrarys = /^assert/.test(name) && importsOf(tree).get("TestCase") === LIBRARY;
      if (isLibrarys || members.includes(name)) return `${used} without "this." in front. Write this.${name}.`;
      if (wished.has(name) || (wished.size > 0 && /^[A-Z]/.test(name))) continue;
      const names = [...importsOf(tree).keys(), ...exportsOf(goal).map((each) => each.name)];
      const meant = names.find((each) => each !== name && each.toLowerCase() === name.toLowerCase());
      const cure = meant ? `Did you mean ${meant}?` : "Check its spelling, or declare or import it.";
      return `${used}, but nothing of that name is declared or imported there. ${cure}`;
    }
  }
  return undefined;
}

function misusedNew({ own, goal }: Comparison): string | undefined {
  const declarations = [...own.code, ...goal.code].flatMap(declarationsIn);
  for (const tree of all(own)) {
    for (const node of descendants(tree.program)) {
      if (node.type !== "NewExpression" && !isCall(node)) continue;
      const { callee } = node;
      const name = isMember(callee) ? `${plainName(callee.object)}.${plainName(callee)}` : plainName(callee);
      const traits = declarations.find(({ fullName }) => fullName === name)?.traits;
      const place = placeOf(tree, node);
      if (node.type === "NewExpression" && (traits?.has("method") || traits?.has("function")))
        return `${name} is not a class, so it is called without "new". Take out the "new" on ${place}.`;
      if (node.type !== "NewExpression" && traits?.has("class"))
        return `${name} is a class, so it needs "new". Write new ${name}(…) on ${place}.`;
    }
  }
  return undefined;
}

/** The values that a node turns into text: the parts of a template or of a `+`, or the arguments of `console.log`. */
function shownBy(node: t.Node): t.Node[] {
  if (node.type === "TemplateLiteral") return node.expressions;
  if (node.type === "BinaryExpression" && node.operator === "+") return [node.left, node.right];
  return isCall(node) && isMember(node.callee) && plainName(node.callee.object) === "console" ? node.arguments : [];
}

/** `result.summary` for `result.summary()`. No error comes of it, and TypeScript allows it. */
function uncalledMethod({ own, model }: Comparison): string | undefined {
  function isOnlyAMethod(name: string | undefined, sides: Sides): boolean {
    const namesakes = all(sides)
      .flatMap(declarationsIn)
      .filter((each) => each.name === name);
    return namesakes.length > 0 && namesakes.every(({ traits }) => traits.has("method"));
  }
  const uncalledIn = (sides: Sides) =>
    all(sides).flatMap((tree) =>
      descendants(tree.program)
        .flatMap(shownBy)
        .filter((node) => isMember(node) && [own, model].every((each) => isOnlyAMethod(plainName(node), each)))
        .map((node) => ({ name: plainName(node), place: placeOf(tree, node) })),
    );
  const [first] = uncalledIn(model).length === 0 ? uncalledIn(own) : [];
  return (
    first &&
    `${first.name} is a method, and on ${first.place} it is not called, so you get the method and not its result. Write ${first.name}().`
  );
}

/** A method that asserts, whose name does not make it a test and which nothing calls. */
function neverRun({ own, model, isDeleting }: Comparison): string | undefined {
  function idleIn(sides: Sides): Declaration[] {
    const tests = testsIn(sides.tests);
    const others = sides.tests.flatMap(ownRoutinesIn).filter((each) => each.weight > 0 && !tests.includes(each));
    // Its name may well be that of the method that it tests.
    return others.map(({ declaration }) => declaration).filter((each) => each.owner && !isCalled(each, sides));
  }
  const idle = idleIn(own);
  const [first] = idle;
  if (!first || idle.length <= idleIn(model).length) return undefined;
  const said = `${first.name}, on ${placeOf(first.tree, first.node)}, never runs.`;
  const isHiddenOnPurpose = testsIn(model.tests).some(
    ({ name, declaration }) => declaration.owner && !name.startsWith("test"),
  );
  if (isHiddenOnPurpose) return `${said} With that name it has to be added by hand, under the very same name.`;
  if (testsIn(own.tests).length >= testsIn(model.tests).length && isDeleting)
    return `${said} If it is to go, delete it.`;
  const cure = `test${first.name.replace(/^(x|_+|skip_?)?test/i, "").replace(/^./, (letter) => letter.toUpperCase())}`;
  return `${said} A test's name starts with "test", in small letters: call it ${cure}.`;
}

/** A program asks for its tests by name, and a name that no method has fails only as "not a function". */
function unknownTestName({ own, model }: Comparison): string | undefined {
  function unknownIn(sides: Sides): string[] {
    const methods = new Set(
      all(sides)
        .flatMap(declarationsIn)
        .map(({ name }) => name),
    );
    return sides.tests.flatMap((tree) =>
      descendants(tree.program).flatMap((node) => {
        const items =
          node.type === "ArrayExpression" ? node.elements : node.type === "NewExpression" ? node.arguments : [];
        const names = items.flatMap((item) =>
          item?.type === "StringLiteral" && /^test[A-Z]\w*$/.test(item.value) ? item : [],
        );
        return names
          .filter(({ value }) => !methods.has(value))
          .map((item) => `"${item.value}", on ${placeOf(tree, item)}`);
      }),
    );
  }
  const hasEveryFile = all(model).every(({ path }) => all(own).some((tree) => tree.path === path));
  const [first] = hasEveryFile && unknownIn(model).length === 0 ? unknownIn(own) : [];
  return first && `No method is called ${first}. A test must be asked for by exactly its name.`;
}

function isCalled(method: Declaration, { tests }: Sides): boolean {
  if (method.traits.has("static")) return isUsed(method, tests);
  const isCallOfIt = (node: t.Node): boolean =>
    isMember(node) &&
    /^(ThisExpression|Super|NewExpression)$/.test(node.object.type) &&
    plainName(node) === method.name;
  return tests.some(({ program }) => descendants(program).some(isCallOfIt));
}

function silencedChecker({ own, model }: Comparison): string | undefined {
  const silencers = (sides: Sides) =>
    all(sides).flatMap(({ path, comments }) =>
      comments.flatMap(({ value, loc }) => {
        const word = /^[\s*/]*(@ts-(?:ignore|nocheck))\b/.exec(value)?.[1];
        return word ? `${word} on line ${loc?.start.line} of ${path}` : [];
      }),
    );
  const [first] = silencers(model).length === 0 ? silencers(own) : [];
  return first && `The ${first} only silences the type checker. Take it out, and read what the checker has to say.`;
}

/** An assertion with its two values the wrong way round, unless the chapter writes its own that way. */
export function backwardsAssertion({ own, model }: Comparison): string | undefined {
  const placesIn = (sides: Sides): string[] =>
    testsIn(sides.tests).flatMap(({ declaration: { node, tree } }) =>
      descendants(node)
        .filter((each) => isAssertion(each) && isBackwards(each, initialValues(node)))
        .map((each) => placeOf(tree, each)),
    );
  const [place] = placesIn(model).length === 0 ? placesIn(own) : [];
  return (
    place &&
    `Expected and actual are swapped on ${place}, so a failure's message will read backwards. The value that you expect goes first.`
  );
}
