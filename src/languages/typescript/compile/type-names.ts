// The names that a file may export as types. They are gone from the JavaScript, so only the source can tell.
import { isDeclarations, isTypeScript } from "../link/resolve.ts";
import { ANY_NAME } from "./module.ts";

const NAME = /[\p{ID_Continue}$]+/gu;
/** As in `export interface A`, or `export declare const a`. */
const DECLARED =
  /\bexport\s+(?:declare\s+(?:(?:abstract|const|async)\s+)?\w+|interface|type|namespace|module|import(?:\s+type)?)\s+([\p{ID_Continue}$]+)/gu;
/** Any name in `export { A }` or `export type { A }` may be a type's. */
const LISTED = /\bexport\s*(?:type\s*)?\{([^{}]*)\}/g;
const IN_JS_DOC = /@(?:typedef|callback)\b[\s\S]*?\*\//g;

/** It may name values too. That does no harm, since it is asked only about a name that is no value. */
export function typeNamesOf(path: string, source: string): string[] {
  if (!isTypeScript(path)) return source.match(IN_JS_DOC)?.flatMap((comment) => comment.match(NAME) ?? []) ?? [];
  // A `.d.ts` file exports all that it declares, whether or not it says so.
  if (isDeclarations(path) || /\bexport\s+type\s*\*/.test(source)) return [ANY_NAME];
  const code = source.replace(/^\s*\/\/.*/gm, "");
  return [
    ...[...code.matchAll(DECLARED)].map(([, name = ""]) => name),
    ...[...code.matchAll(LISTED)].flatMap(([, list = ""]) => list.replace(/\S+\s+as\s/g, "").match(NAME) ?? []),
    ...(/\bexport\s+default\b/.test(code) ? ["default"] : []),
  ];
}
