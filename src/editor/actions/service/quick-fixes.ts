// The quick fixes for a place in the code. Most are read from the syntax tree and the checker, and not from the type
// errors, since JavaScript has none of those, and neither has a file with a line that is half typed.

import type { Offer, Stretch } from "../change.ts";
import { importFixes } from "./import-fixes.ts";
import { importsOf } from "./imports.ts";
import { constructorFixes, memberFixes } from "./member-fixes.ts";
import { fix, nameFixes } from "./name-fixes.ts";
import { FORMAT, PREFERENCES, type Project } from "./project.ts";
import { type Identifier, isReference, lineEnd, lineStart, type Node, nodesIn, ts } from "./syntax.ts";

/** TypeScript's own fixes that mend a mistake. Its others hide one, or do what ours do. */
const HELPFUL = new Set([
  "spelling",
  "addMissingAwait",
  "addMissingConst",
  "addMissingNewOperator",
  "addMissingParam",
  "classSuperMustPrecedeThisAccess",
  "constructorForDerivedNeedSuperCall",
  "convertToTypeOnlyImport",
  "extendsInterfaceBecomesImplements",
  "fixAwaitInSyncFunction",
  "fixClassDoesntImplementInheritedAbstractMember",
  "fixClassIncorrectlyImplementsInterface",
  "fixConvertConstToLet",
  "fixMissingCallParentheses",
  "fixReturnTypeInAsyncFunction",
  "removeAccidentalCallParentheses",
]);

export function quickFixes(project: Project, at: Stretch, orLine: boolean): Offer[] {
  const here = fixesIn(project, at);
  if (here.length > 0 || !orLine) return here;
  const { text } = project.source(at.path);
  return fixesIn(project, { path: at.path, start: lineStart(text, at.start), end: lineEnd(text, at.end) });
}

/** To use what exists comes first, then TypeScript's fixes, and then to create something. */
function fixesIn(project: Project, at: Stretch): Offer[] {
  const { path, start, end } = at;
  const source = project.source(path);
  const touches = (node: Node): boolean => node.getStart() <= end && node.end >= start;
  const isName = (node: Node): node is Identifier => ts.isIdentifier(node) || ts.isPrivateIdentifier(node);
  const names = nodesIn(source, isName, start, end);
  const references = names.filter(isReference);

  const groups = [
    ...importsOf(source).flatMap((each) => {
      // An import is also mended from a use of one of its names, which is where the learner is writing.
      const among = touches(each.specifier) ? undefined : touches(each.statement) ? names : references;
      const meant = each.names.filter(
        ({ exported, local }) => !among || among.some(({ text }) => text === local || text === exported),
      );
      return among && meant.length === 0 ? [] : [importFixes(project, path, each, meant)];
    }),
    ...references.map((name) => nameFixes(project, path, name)),
  ];
  const members = names.flatMap((name) =>
    ts.isPropertyAccessExpression(name.parent) && name.parent.name === name
      ? memberFixes(project, path, name.parent)
      : [],
  );
  const constructors = nodesIn(source, ts.isCallOrNewExpression, start, end)
    .filter(ts.isNewExpression)
    .flatMap((call) => constructorFixes(project, path, call));

  // In `const dollar = new Dollar(5)` TypeScript suggests `dollar`, and a difference of case alone is no slip there.
  const classNames = references
    .filter(({ parent }) => ts.isNewExpression(parent))
    .map(({ text }) => text.toLowerCase());
  const isVariable = ({ edits }: Offer): boolean =>
    edits.some(({ text }) => /^\p{Ll}/u.test(text) && classNames.includes(text.toLowerCase()));
  const offers = [
    ...groups.flatMap(({ found }) => found),
    ...typeScriptFixes(project, at).filter((offer) => !isVariable(offer)),
    ...groups.flatMap(({ created }) => created),
    ...constructors,
    ...members,
  ];
  return offers.filter(({ title }, index) => offers.findIndex((other) => other.title === title) === index);
}

function typeScriptFixes(project: Project, { path, start, end }: Stretch): Offer[] {
  const { service } = project;
  const { fileName } = project.source(path);
  return service
    .getSemanticDiagnostics(fileName)
    .filter((error) => error.start <= end && error.start + error.length >= start)
    .flatMap(({ start: from, length, code }) => {
      try {
        return service.getCodeFixesAtPosition(fileName, from, from + length, [code], FORMAT, PREFERENCES);
      } catch {
        // TypeScript's fixes can throw on code that is half written, which must not cost the learner ours.
        return [];
      }
    })
    .flatMap(({ fixName, description, changes }) => {
      const edits = HELPFUL.has(fixName) ? project.editsOf(changes) : undefined;
      return edits?.length ? [fix(description, edits)] : [];
    });
}
