// Advice on a ReferenceError: a forgotten import, `this.` or `const`, or a misspelt name.
import type { Fault } from "../../../xunit/fault.ts";
import { wordsOf } from "../faults/error-words.ts";
import type { LinkedModule } from "../link/module-graph.ts";
import { LIBRARY } from "../link/resolve.ts";
import { ASSERTIONS, LIBRARY_EXPORTS } from "./library-names.ts";
import { importLine, type Project, specifierFor } from "./project.ts";
import { nearest } from "./spelling.ts";
import { classAround, methodAround, type Token } from "./tokens.ts";

/** Words of the language that a beginner may spell in another language's way, such as `True`. */
const BUILT_IN = ["true", "false", "null", "undefined", "this", "console", "Math", "Error", "String", "Number"];

/** One use of a name that its file neither declares nor imports. */
interface Use {
  name: string;
  token: Token;
  module: LinkedModule;
  project: Project;
}

export async function adviseOnName({ message, location }: Fault, project: Project): Promise<string | undefined> {
  const module = project.module(location?.file);
  if (!module || !location) return undefined;
  const words = wordsOf(message);
  const isUnknown = ({ text, previous }: Token): boolean =>
    words.includes(text) && module.freeNames.includes(text) && !/^(\.|const|let|var)$/.test(previous?.text ?? "");
  // An engine that gives no stack leaves the fault at the head of its test, so the name may be further down.
  const token = project.tokens(module.path).find((each) => each.line >= location.line && isUnknown(each));
  if (!token) return undefined;

  const use = { name: token.text, token, module, project };
  return (
    importedAsType(use) ??
    forgottenThis(use) ??
    (await forgottenImport(use)) ??
    undeclared(use) ??
    misspelt(use) ??
    `Nothing in ${module.path} declares or imports ${use.name}. Write it here, or export it from another file and import it.`
  );
}

function importedAsType({ name, module, project }: Use): string | undefined {
  const isTypeImport = ({ text, inside, previous }: Token): boolean =>
    text === name && (inside?.previous?.text === "type" || previous?.text === "type") && isInImport(inside);
  const isInImport = (brace: Token | undefined): boolean => brace?.closer?.next?.text === "from";
  if (!project.tokens(module.path).some(isTypeImport)) return undefined;
  return `${name} is imported only as a type. Take the word "type" out of its import.`;
}

function forgottenThis({ name, token, module, project }: Use): string | undefined {
  const owner = project.classAt(token, module);
  if (!owner) return undefined;
  if (project.testClasses.has(owner) && ASSERTIONS.includes(name)) {
    return `${name} is a method of TestCase, so write this.${name}(...).`;
  }
  const member = project.membersOf(owner).find((each) => each.name.replace("#", "") === name);
  // A method that calls a function of its own name is far likelier to lack an import than to mean itself.
  if (member && methodAround(token) === name && project.modules.some(({ exports }) => exports.has(name)))
    return undefined;
  if (member) {
    const what = member.kind === "method" ? "method" : "field";
    return `${name} is a ${what} of ${owner.name}, so write ${member.isStatic ? owner.name : "this"}.${member.name}.`;
  }
  // JavaScript need not declare its fields.
  const isField = (other: Token): boolean =>
    other.text === name && other.previous?.previous?.text === "this" && classAround(other) === classAround(token);
  return project.tokens(module.path).some(isField)
    ? `${name} is a field of ${owner.name}, so write this.${name}.`
    : undefined;
}

async function forgottenImport({ name, module, project }: Use): Promise<string | undefined> {
  const add = `Add this line at the top of ${module.path}:`;
  const home = await project.homeOf(name, module.path);
  const line = home && importLine(name, specifierFor(home.path, module.path), home.exportedAs);
  if (home?.exportedAs) return `${name} is not imported. ${add} ${line}`;
  // A program of several files is likely to be building its own xUnit, and must not be sent to ours.
  const mayUseLibrary =
    project.mode === "tests" ||
    project.modules.length === 1 ||
    module.requests.some(({ specifier }) => specifier === LIBRARY);
  if (mayUseLibrary && LIBRARY_EXPORTS.includes(name))
    return `${name} is not imported. ${add} ${importLine(name, LIBRARY)}`;
  if (!home) return undefined;
  return `${name} is in ${home.path}. Put "export" before "${home.declaration}" there. ${add} ${line}`;
}

function undeclared({ name, token, module, project }: Use): string | undefined {
  const isDeclaration = ({ text, previous }: Token): boolean =>
    text === name && /^(const|let|var)$/.test(previous?.text ?? "");
  const declared = project.tokens(module.path).find(isDeclaration);
  const method = declared && methodAround(declared);
  if (declared && method && method !== methodAround(token) && classAround(declared) === classAround(token)) {
    return `The ${name} on line ${declared.line} exists only inside ${method}. To share it, make it a field, and write this.${name} in both places.`;
  }
  if (token.next?.text === "=" && token.next.next?.text !== "=") {
    return `${name} has not been declared. Write "const ${name} =", or "let ${name} =" if it is to change.`;
  }
  if (!declared || misspelt({ name, token, module, project })) return undefined;
  return `The ${name} on line ${declared.line} exists only inside its own braces. Declare it where this line can see it.`;
}

function misspelt({ name, token, module, project }: Use): string | undefined {
  const owner = project.classAt(token, module);
  const members = project.membersOf(owner).filter(({ isStatic }) => !isStatic);
  const onThis = [...members.map((each) => each.name), ...(owner && project.testClasses.has(owner) ? ASSERTIONS : [])];
  const written = project
    .tokens(module.path)
    .filter(({ kind, previous, inside }) => kind === "word" && previous?.text !== "." && !inside?.className)
    .map(({ text }) => text)
    .filter((text) => !module.freeNames.includes(text));
  // `new Dollar` beside `const dollar` is a class that is still to be written, and no misspelling.
  const isClassName = (text: string): boolean => /^\p{Lu}/u.test(text);
  const needsClass = /^(new|extends)$/.test(token.previous?.text ?? "");
  const near = nearest(
    name,
    [...written, ...onThis, ...BUILT_IN].filter((text) => !needsClass || isClassName(text)),
  );
  if (near) return `Did you mean ${written.includes(near) || !onThis.includes(near) ? near : `this.${near}`}?`;

  for (const other of project.modules.filter((each) => each !== module)) {
    const exported = nearest(name, other.exports.keys());
    if (exported)
      return `Did you mean ${exported}? It needs this line: ${importLine(exported, specifierFor(other.path, module.path))}`;
  }
  return undefined;
}
