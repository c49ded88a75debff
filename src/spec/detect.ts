// Quick looks at a file that is not compiled yet.
import { GLOBALS, GROUP_WORDS, isFramework, isNodeAssert, isSpecModule, TEST_WORDS } from "./names.ts";

const WORDS = [...GROUP_WORDS, ...TEST_WORDS].join("|");
const MODIFIERS = "(?:\\s*\\.(?:skip|only|todo|concurrent|sequential|failing|fails))*";
const TITLE_OR_TABLE =
  "\\s*(?:\\(\\s*[\"'`]|\\.(?:each|for|skipIf|runIf)\\b|\\([^\\n]{1,200}?,\\s*(?:async\\s*)?(?:function\\b|\\(\\w*\\)\\s*=>))";
const DECLARATION = new RegExp(`(?<![\\w$.#])(${WORDS})${MODIFIERS}${TITLE_OR_TABLE}`, "g");
const ANY_WORD = new RegExp(`\\b(${WORDS})\\b`);
const SPECIFIER = /\b(?:from|import|require)\s*(?:\(\s*)?["']([^"'\n]+)["']/g;
const GLOBAL_USE = new RegExp(`(?<![\\w$.#])(${GLOBALS.join("|")})(?=\\(|\\.(?:fn|spyOn)\\b)`, "g");
/** Texts are matched too, so that "src/*" starts no comment. Neither needs its end, which keeps the search linear. */
const TEXT_OR_COMMENT =
  /(`(?:[^`\\]|\\[\s\S])*`?|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?)|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;

export const withoutComments = (source: string): string => source.replace(TEXT_OR_COMMENT, "$1");

/** The source with its texts and comments taken out, and every line where it was. */
export const onlyCode = (source: string): string =>
  source.replace(TEXT_OR_COMMENT, (found) => found.replace(/[^\n]+/g, ""));

export const specifiersIn = (code: string): string[] =>
  [...code.matchAll(SPECIFIER)].map(([, specifier = ""]) => specifier);

/** What the file imports or requires by name. */
export const specifiersOf = (source: string): string[] => specifiersIn(withoutComments(source));

/** Whether the file defines or imports the name, which is then not the global. */
function binds(code: string, name: string): boolean {
  const lead = "\\b(?:function\\*?|const|let|var|import)\\s*(?:(?:\\w+\\s*,\\s*)?\\{[^{}]{0,1000}?)?";
  return new RegExp(`${lead}\\b${name}\\b`).test(code);
}

function usesGlobal(code: string, pattern: RegExp): boolean {
  const names = new Set([...code.matchAll(pattern)].map(([, name = ""]) => name));
  return [...names].some((name) => !binds(code, name));
}

/** Whether the file calls `describe`, `it` or the like, and they are not functions of its own project's. */
export function seemsToDeclareTests(source: string): boolean {
  const code = withoutComments(source);
  // What is imported may be given any name, so there it is enough that one of the words appears.
  return specifiersIn(code).some(isFramework) ? ANY_WORD.test(code) : usesGlobal(code, DECLARATION);
}

/** Whether the file uses anything of this folder's, and so needs its types. */
export function seemsToUseSpec(source: string): boolean {
  const code = withoutComments(source);
  if (specifiersIn(code).some((specifier) => isSpecModule(specifier) || isNodeAssert(specifier))) return true;
  return usesGlobal(code, DECLARATION) || usesGlobal(code, GLOBAL_USE);
}
