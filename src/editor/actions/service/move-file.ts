// Mends the imports of a file that gets a new path, and the imports in it.

import { candidatesFor, isRelative } from "../../../languages/typescript/link/resolve.ts";
import type { Change, Edit } from "../change.ts";
import { endedLike, relativePath } from "./imports.ts";
import { FORMAT, PREFERENCES, type Project } from "./project.ts";
import { nodesIn, type StringLiteral, ts } from "./syntax.ts";

const TAKES_PATH = /^(require(\.resolve)?|(vi|jest)\.(mock|doMock|unmock|(import|require)(Actual|Mock)))$/;

function namesModule(text: StringLiteral): boolean {
  const { parent } = text;
  if (ts.isCallExpression(parent))
    return parent.arguments?.[0] === text && (ts.isImportCall(parent) || TAKES_PATH.test(parent.expression.getText()));
  if (ts.isLiteralTypeNode(parent)) return ts.isImportTypeNode(parent.parent);
  return ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent) || ts.isExternalModuleReference(parent);
}

/** Relative paths are followed as a run follows them, since TypeScript sees neither JSON files nor mocks. */
export function moveFile(project: Project, from: string, to: string, paths: readonly string[]): Change {
  const moved = (path: string): string => (path === from ? to : path);
  const [before, after] = [new Set(paths), new Set(paths.map(moved))];
  const edits: Edit[] = [];
  for (const [path, source] of project.sources) {
    const meant = (specifier: string): string | undefined =>
      candidatesFor(specifier, moved(path)).find((each) => after.has(each));
    for (const specifier of nodesIn(source, ts.isStringLiteralLike).filter(namesModule)) {
      const written = specifier.text;
      const target = isRelative(written)
        ? candidatesFor(written, path).find((each) => before.has(each))
        : project.resolve(specifier);
      if (!target || (isRelative(written) ? meant(written) === moved(target) : target !== from)) continue;
      const whole = relativePath(moved(path), moved(target));
      const short = endedLike(written, whole);
      const alias = isRelative(written) ? undefined : aliasAfter(project, specifier, from, to);
      const text = alias ?? (meant(short) === moved(target) ? short : whole);
      const quote = specifier.getText().charAt(0);
      const escaped = text.replaceAll(quote, `\\${quote}`);
      edits.push({ path, start: specifier.getStart() + 1, end: specifier.end - 1, text: escaped });
    }
  }
  return { edits, moved: { from, to } };
}

/** What a path such as `@/money` becomes, which TypeScript knows from tsconfig.json. */
function aliasAfter(project: Project, specifier: StringLiteral, from: string, to: string): string | undefined {
  const changes = project.service.getEditsForFileRename(
    project.source(from).fileName,
    `file:///${to}`,
    FORMAT,
    PREFERENCES,
  );
  const isIt = ({ path, start }: Edit): boolean =>
    path === project.pathOf(specifier) && start === specifier.getStart() + 1;
  return project.editsOf(changes)?.find(isIt)?.text;
}
