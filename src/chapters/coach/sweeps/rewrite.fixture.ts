// Rewrites a chapter's code in ways that change nothing, as a learner with names of their own would have typed it.
import MagicString from "magic-string";
import { isScript } from "../../../languages/typescript/basics.ts";
import { localsIn, variablesIn } from "../syntax/names.ts";
import { descendants, treeOf } from "../syntax/tree.ts";
import { testsIn } from "../syntax/written-tests.ts";

const mapScripts = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, isScript(path) ? change(text, path) : text]));

/** A comment in each file, and other indentation. */
export const withComments = (files, comment = "Done!") =>
  mapScripts(files, (text) => `// ${comment}\n${text.replace(/^( {2})+(?=[\w}])/gm, "$&$&")}`);

/** Every variable and parameter under another name. What is exported, or is also a field, keeps its own. */
export function withLocalsRenamed(files) {
  return mapScripts(files, (text, path) => {
    const { program } = treeOf(path, text);
    const nodes = descendants(program);
    const kept = nodes.flatMap((node) => {
      if (node.type === "ExportNamedDeclaration") return node.declaration?.declarations?.map(({ id }) => id.name) ?? [];
      if (node.type === "ImportSpecifier") return node.local.name;
      return node.type === "TSParameterProperty" ? (node.parameter.left ?? node.parameter).name : [];
    });
    const locals = localsIn(program);
    const shorthands = new Set(nodes.flatMap((node) => (node.shorthand ? node.start : [])));
    const renamed = new MagicString(text);
    // A name can also stand in a type, as in `typeof name` or `name is Money`.
    const inTypes = nodes.flatMap((node) => node.exprName ?? node.parameterName ?? []);
    for (const { name, start } of [...variablesIn(program), ...inTypes]) {
      if (!locals.has(name) || kept.includes(name) || name === "this") continue;
      renamed.overwrite(start, start + name.length, `${shorthands.has(start) ? `${name}: ` : ""}my_${name}`);
    }
    return String(renamed);
  });
}

/** Every test that asserts under another name, wherever that name is written. */
export function withTestsRenamed(files) {
  return mapScripts(files, (text, path) =>
    testsIn([treeOf(path, text)])
      .filter(({ weight, name }) => weight > 0 && /^\w+$/.test(name))
      .reduce((renamed, { name }) => renamed.replaceAll(new RegExp(`\\b${name}\\b`, "g"), `${name}OfMine`), text),
  );
}

/** A helper that nothing calls, in each file that has any code. */
export const withUnusedHelper = (files) =>
  mapScripts(files, (text) => (/^export /m.test(text) ? `${text}\nfunction spare() {\n  return 1;\n}\n` : text));

export const asOwnAnswer = (files) => withTestsRenamed(withLocalsRenamed(files));
