// Advice on a TypeError: a call that cannot work as it is written. Each rule reads the line that threw.
import type { Fault, SourceLocation } from "../../../xunit/fault.ts";
import { wordsOf } from "../faults/error-words.ts";
import type { LinkedModule } from "../link/module-graph.ts";
import { LIBRARY } from "../link/resolve.ts";
import { ASSERTIONS, LIBRARY_CLASSES } from "./library-names.ts";
import type { Project } from "./project.ts";
import { nearest } from "./spelling.ts";
import { classAround, type Token } from "./tokens.ts";

/** What other test frameworks call our assertions. */
const OTHER_SPELLINGS: [RegExp, string][] = [
  [/^assert(Deep|Strict|Array|Is|Are)*Eq(uals?)?(To)?$/i, "assertEquals"],
  [/^assertNot(Deep|Strict)*Equals?$/i, "assertNotEquals"],
  [/^assert(Is)?(True|Truthy|Ok)$/i, "assertTrue"],
  [/^assert(Is)?(False|Falsy)$/i, "assertFalse"],
  [/^assert(Raises|Error|Exception)$/i, "assertThrows"],
  [/^assert(AlmostEquals?|Near|Close)$/i, "assertCloseTo"],
  [/^assert(In|Includes)$/i, "assertContains"],
];

/** A call such as `name(...)` or `owner.name(...)`, with or without `new`. */
interface Call {
  name: string;
  owner: string | undefined;
  hasNew: boolean;
  /** Whether the error's message has the name in it. */
  isNamed: boolean;
  token: Token;
  module: LinkedModule;
  project: Project;
}

export function adviseOnCall(fault: Fault, project: Project): string | undefined {
  if (!fault.location) return undefined;
  const words = wordsOf(fault.message);
  const calls = callsAt(fault.location, words, project);
  for (const rule of [classWithoutNew, newOnMethod, missingOnThis, missingStatic, wrongKindOfMember, misspeltMethod]) {
    const advice = calls.map(rule).find(Boolean);
    if (advice) return advice;
  }
  // Some engines throw from inside a class that is called without `new`, so the call is one frame further out.
  const [, file, line] = /^at (?:[^(]* \()?(.+):(\d+):\d+\)?$/.exec(fault.stack.split("\n")[1] ?? "") ?? [];
  const outer = file ? callsAt({ file, line: Number(line) }, words, project) : [];
  return outer.map(classWithoutNew).find(Boolean) ?? misspeltSetUp(fault.location, project);
}

function callsAt({ file, line }: Omit<SourceLocation, "column">, words: string[], project: Project): Call[] {
  const module = project.module(file);
  if (!module) return [];
  return project
    .tokens(file)
    .filter((token) => token.line === line && token.kind === "word" && token.next?.text === "(")
    .map((token) => {
      const owner = token.previous?.text === "." ? token.previous.previous : undefined;
      const hasNew = (owner ?? token).previous?.text === "new";
      const name = token.text;
      return { name, owner: owner?.text, hasNew, isNamed: words.includes(name), token, module, project };
    });
}

function classWithoutNew({ name, owner, hasNew, token, module, project }: Call): string | undefined {
  if (owner || hasNew || token.inside?.className) return undefined;
  const isLibrarys = module.imports.some(
    (binding) => binding.alias === name && binding.specifier === LIBRARY && LIBRARY_CLASSES.includes(binding.name),
  );
  if (!isLibrarys && !project.classNamed(name, module)) return undefined;
  return `${name} is a class, so it needs "new": write new ${name}(...).`;
}

function newOnMethod({ name, owner, hasNew, isNamed, module, project }: Call): string | undefined {
  if (!hasNew || !isNamed || !/^\p{Ll}/u.test(name)) return undefined;
  if (!owner) {
    const binding = module.imports.find(({ alias }) => alias === name);
    const home = binding ? module.targets.get(binding.specifier) : module.path;
    const isFunction = home && /^(const|async) /.test(project.declarationOf(binding?.name ?? name, home) ?? "");
    return isFunction ? `${name} is not a class, so it is called without "new": write ${name}(...).` : undefined;
  }
  const isMethod = project.classes.some(({ members }) => members.some((member) => member.name === name));
  if (!isMethod && !project.classNamed(owner, module)) return undefined;
  return `A method is called without "new": write ${owner}.${name}(...).`;
}

function missingOnThis({ name, owner, isNamed, token, module, project }: Call): string | undefined {
  const outline = project.classAt(token, module);
  if (owner !== "this" || !isNamed) return undefined;
  if (!classAround(token) && ASSERTIONS.includes(name)) {
    return `This line is outside every class, where "this" is no test. Move it into a test method.`;
  }
  if (!outline) return undefined;
  const members = project.membersOf(outline);
  if (members.some((member) => member.name === name)) return undefined;

  const isTestClass = project.testClasses.has(outline);
  if (isTestClass && ASSERTIONS.includes(name)) {
    return isInFunction(token)
      ? `Inside a "function", "this" is not the test. Write an arrow function: () => { ... }`
      : undefined;
  }
  const isImported = project
    .tokens(module.path)
    .some(({ text, inside }) => text === name && inside?.closer?.next?.text === "from");
  if (isImported || project.declarationOf(name, module.path)) {
    return `${name} is a function, not a method of ${outline.name}. Write it without "this.".`;
  }
  if (!isTestClass) {
    const lacksParent = project.mode === "tests" && outline.parents.length === 0 && ASSERTIONS.includes(name);
    return lacksParent
      ? `${outline.name} has no assertions. Write "class ${outline.name} extends TestCase".`
      : undefined;
  }
  const near =
    OTHER_SPELLINGS.find(([pattern]) => pattern.test(name))?.[1] ??
    nearest(name, [...ASSERTIONS, ...members.map((member) => member.name)]);
  if (near) return `${outline.name} has no ${name}. Did you mean this.${near}?`;
  return /^(assert|expect)/i.test(name) ? `TestCase has no ${name}. It has ${ASSERTIONS.join(", ")}.` : undefined;
}

/** Whether the token is in a `function () {}`, which has a `this` of its own. */
function isInFunction(token: Token): boolean {
  for (let block = token.inside; block && !block.className; block = block.inside) {
    const word = block.text === "{" && block.previous?.text === ")" ? block.previous.inside?.previous : undefined;
    if (word?.text === "function" || word?.previous?.text === "function") return true;
  }
  return false;
}

function missingStatic({ name, owner, isNamed, module, project }: Call): string | undefined {
  if (!owner || !isNamed) return undefined;
  const members = project.membersOf(project.classNamed(owner, module)).filter((member) => member.name === name);
  if (members.length === 0 || members.some(({ isStatic }) => isStatic)) return undefined;
  return `${name} is called on the class ${owner}, but it is not static. Put "static" before it, or call it on an object made with new ${owner}(...).`;
}

/** Which class an object has is not known here, so advice is given only if just one class has that member. */
function wrongKindOfMember({ name, owner, isNamed, module, project }: Call): string | undefined {
  if (!owner || !isNamed || isBuiltIn(name) || project.classNamed(owner, module)) return undefined;
  const [outline, ...others] = project.classes.filter(({ members }) => members.some((each) => each.name === name));
  const member = others.length === 0 ? outline?.members.find((each) => each.name === name) : undefined;
  if (!outline || !member) return undefined;
  if (member.isStatic) return `${name} is static, so call it on the class: ${outline.name}.${name}(...).`;
  if (member.kind !== "field") return undefined;
  return `${name} is a field of ${outline.name}, and no method. Leave out the "()", unless it is meant to hold a function.`;
}

/** Whether JavaScript's own common values have a member of this name. */
function isBuiltIn(name: string): boolean {
  return [[], "", 0, new Map(), new Set(), Promise.prototype, Function.prototype].some(
    (value) => name in Object(value),
  );
}

function misspeltMethod({ name, owner, isNamed, project }: Call): string | undefined {
  const names = project.classes.flatMap(({ members }) => members.map((member) => member.name));
  const near = owner && isNamed && !isBuiltIn(name) && !names.includes(name) ? nearest(name, names) : undefined;
  return near && `No class has a method ${name}. Did you mean ${near}?`;
}

/** A fixture that was never built shows up as a TypeError in each test that uses it. */
function misspeltSetUp({ file, line }: SourceLocation, project: Project): string | undefined {
  const module = project.module(file);
  const use = project.tokens(file).find((token) => token.line === line && token.text === "this");
  const outline = module && project.classAt(use, module);
  if (!outline || !project.testClasses.has(outline)) return undefined;
  const unused = outline.members.find(
    ({ name }) => name !== "setUp" && /^(set_?up|before(Each)?)$/i.test(name) && !module?.mentions.includes(name),
  );
  return (
    unused &&
    `${unused.name} on line ${unused.location.line} never runs. To run before each test, it must be named setUp.`
  );
}
