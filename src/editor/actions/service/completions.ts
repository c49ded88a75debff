// The names that completion offers along with their import.
//
// TypeScript can list these itself, but it then goes through every declaration file at each word, and offers the
// library's private parts too. This asks its checker about just the modules that a learner may import.

import type { Importable, Stretch } from "../change.ts";
import { importableInto } from "./exports.ts";
import { importEdits, specifierFor } from "./imports.ts";
import type { Project } from "./project.ts";
import { isReference, isReserved, ts } from "./syntax.ts";

/** `at` is the word so far. */
export function importables(project: Project, { path, start }: Stretch): Importable[] {
  const source = project.source(path);
  const word = ts.getTouchingPropertyName(source, start + 1);
  // On the way to `dollar`, the word is a keyword for a moment.
  const isName = ts.isIdentifier(word) ? isReference(word) : isReserved(word.getText());
  if (!isName || word.getStart() !== start) return [];
  const initial = word.getText().charAt(0).toLowerCase();
  return importableInto(project, path)
    .filter(({ name }) => name.toLowerCase().startsWith(initial))
    .filter(({ name, from }) => {
      // A file's own `Cache` is worth offering beside the browser's.
      const inScope = project.lookUp(name, word);
      return !inScope || (from.is === "file" && !project.isOwn(inScope));
    })
    .map((each) => ({
      name: each.name,
      kind: each.kind,
      specifier: specifierFor(project, path, each.from),
      edits: importEdits(project, path, [each]),
    }));
}
