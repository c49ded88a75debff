// Fixes for an import of a file that is not there, or of a name that its file does not export.

import { isRelative, likelyFile } from "../../../languages/typescript/link/resolve.ts";
import type { Offer } from "../change.ts";
import { exportEdits, exportsOf } from "./exports.ts";
import { endedLike, type Import, relativePath } from "./imports.ts";
import { fix } from "./name-fixes.ts";
import type { Project } from "./project.ts";
import { StubWriter, type Wanted, wantedIn } from "./stubs.ts";
import { declarationsIn } from "./syntax.ts";

type Name = Import["names"][number];

function wantedFor({ exported, local }: Name, { statement }: Import): Wanted {
  const isDefault = exported === "default";
  return { ...wantedIn(isDefault ? local : exported, local, statement), isDefault };
}

/** `names` are those of the import that the cursor is about. */
export function importFixes(
  project: Project,
  path: string,
  from: Import,
  names: readonly Name[],
): { found: Offer[]; created: Offer[] } {
  const target = project.resolve(from.specifier);
  if (!target) return { found: otherFileOffers(project, path, from), created: newFileOffers(project, path, from) };

  const [found, created]: [Offer[], Offer[]] = [[], []];
  const exports = exportsOf(project, target);
  const isExportedWhole = project.source(target).symbol?.exports?.has("export=");
  for (const each of names) {
    const isDefault = each.exported === "default";
    const name = isDefault ? each.local : each.exported;
    const hasDefault = isExportedWhole || project.source(target).symbol?.exports?.has("default");
    if (isDefault ? hasDefault : exports.some((one) => one.name === name && !one.isDefault)) continue;

    const edits = exportEdits(project, target, name);
    const isOtherForm = exports.some((one) => one.name === name);
    const clause = from.names.length === 1 && each.local === name ? from.clause : undefined;
    const text = isDefault ? `{ ${name} }` : name;
    const reform = clause ? [{ path, start: clause.getStart(), end: clause.end, text }] : [];
    if (isOtherForm && clause) found.push(fix(`Change to import ${text}`, reform));
    else if (edits.length > 0 && !isDefault) found.push(fix(`Export ${name} from ${target}`, edits));
    else if (edits.length > 0 && clause) found.push(fix(`Export ${name} from ${target}`, [...edits, ...reform]));
    else if (!isOtherForm && declarationsIn(project.source(target), name).length === 0) {
      const wanted = wantedFor(each, from);
      const title = `Create ${wanted.kind} ${name} in ${target}`;
      created.push(new StubWriter(project, target, path).offerExports(title, [wanted]));
    }
  }
  return { found, created };
}

/** The path may be wrong, and not the file missing, if another file exports all the names. */
function otherFileOffers(project: Project, path: string, { specifier, names }: Import): Offer[] {
  if (names.length === 0 || project.checker.getSymbolAtLocation(specifier)) return [];
  const hasAll = (other: string): boolean => {
    const exports = exportsOf(project, other);
    return names.every(({ exported, local }) =>
      exports.some(({ name, isDefault }) => (isDefault ? exported === "default" && name === local : name === exported)),
    );
  };
  return [...project.sources.keys()]
    .filter((other) => other !== path && hasAll(other))
    .map((other) => {
      const text = endedLike(specifier.text, relativePath(path, other));
      return fix(`Import from "${text}"`, [{ path, start: specifier.getStart() + 1, end: specifier.end - 1, text }]);
    });
}

function newFileOffers(project: Project, path: string, from: Import): Offer[] {
  const file = isRelative(from.specifier.text) ? likelyFile(from.specifier.text, path) : undefined;
  if (!file || !/\.(ts|[cm]?js)$/.test(file) || file.startsWith("../")) return [];
  if ([...project.sources.keys()].some((other) => other.toLowerCase() === file.toLowerCase())) return [];
  const all = from.names.map((name) => wantedFor(name, from));
  const contents = all.map(({ kind, name }) => `${kind} ${name}`).join(", ");
  const title = all.length > 0 ? `Create ${file} with ${contents}` : `Create ${file}`;
  return [new StubWriter(project, file, path).offerExports(title, all)];
}
