// Fixes for a name that nothing in scope declares: import it, reach it through `this`, or create it.

import { folderOf, isDeclarations, joinPath } from "../../../languages/typescript/link/resolve.ts";
import type { Edit, Offer } from "../change.ts";
import { appendEdit, exportEdits, importableInto } from "./exports.ts";
import { type Exported, importEdits, importsOf, specifierFor } from "./imports.ts";
import { insertion, type Project } from "./project.ts";
import { isTestFile, StubWriter, type Wanted, wantedFrom, wantedIn } from "./stubs.ts";
import { callOf, declarationsIn, type Identifier, lineStart, ts } from "./syntax.ts";

/** These are in scope when the code runs, whatever the checker says. `const` is the one in `as const`. */
const ALWAYS_THERE = /^(undefined|arguments|require|module|exports|const)$/;
const MOST_DESTINATIONS = 3;

export const fix = (title: string, edits: Edit[]): Offer => ({ title, kind: "quickfix", edits });

/** The fixes, best first, in two groups: a fix of the spelling goes between them. */
export function nameFixes(project: Project, path: string, use: Identifier): { found: Offer[]; created: Offer[] } {
  const inScope = project.lookUp(use.text, use);
  if (ALWAYS_THERE.test(use.text) || (inScope && project.isOwn(inScope))) return { found: [], created: [] };

  const exported = importableInto(project, path).filter(({ name }) => name === use.text);
  const own = [
    ...exported.filter(({ from }) => from.is === "file").map((each) => importOffer(project, path, each)),
    ...exportOffers(project, path, use),
  ];
  // A browser has a `Cache` and a `Lock` of its own, but the learner who writes `new Cache(2)` means another.
  if (inScope) {
    const isMistaken = own.length === 0 && isMisusedGlobal(project, use);
    return { found: own, created: isMistaken ? createOffers(project, path, use) : [] };
  }
  const packaged = exported.filter(({ from }) => from.is === "package").map((each) => importOffer(project, path, each));
  const members = thisOffers(project, path, use);
  const isThere = own.length + members.length > 0;
  return { found: [...own, ...packaged, ...members], created: isThere ? [] : createOffers(project, path, use) };
}

function isMisusedGlobal(project: Project, use: Identifier): boolean {
  const call = callOf(use);
  const origin = project.lookUp(use.text, use)?.declarations?.[0]?.getSourceFile().fileName;
  if (!call || !origin?.includes("webworker")) return false;
  const errors = project.service.getSemanticDiagnostics(use.getSourceFile().fileName);
  return errors.some(({ start }) => start >= call.getStart() && start < call.end);
}

function importOffer(project: Project, path: string, exported: Exported): Offer {
  const title = `Import ${exported.name} from "${specifierFor(project, path, exported.from)}"`;
  return fix(title, importEdits(project, path, [exported]));
}

/** For each other file that declares the name and keeps it to itself. */
function exportOffers(project: Project, path: string, use: Identifier): Offer[] {
  const name = use.text;
  return [...project.sources].flatMap(([other, source]) => {
    const edits = other === path || isTestFile(other) ? [] : exportEdits(project, other, name);
    if (edits.length === 0) return [];
    const isType = declarationsIn(source, name).every((each) => /^(interface|type)\b/.test(each.getText()));
    const imports = importEdits(project, path, [{ name, from: { is: "file", path: other }, isType }]);
    return [fix(`Import ${name} from ${other}, and export it there`, [...imports, ...edits])];
  });
}

function thisOffers(project: Project, path: string, use: Identifier): Offer[] {
  const { checker } = project;
  const member = ts.getThisContainer(use, false, false);
  const owner = member.parent;
  if (!owner || !ts.isClassLike(owner) || ts.isPartOfTypeNode(use)) return [];
  const { symbol } = checker.getTypeAtLocation(owner);
  if (!symbol) return [];
  const isOnInstance =
    !ts.isStatic(member) && checker.getPropertyOfType(checker.getDeclaredTypeOfSymbol(symbol), use.text);
  const isOnClass = symbol.exports?.has(use.text);
  const holder = isOnInstance ? "this" : isOnClass && owner.name?.text;
  if (!holder) return [];
  const key = ts.isShorthandPropertyAssignment(use.parent) ? `${use.text}: ` : "";
  return [fix(`Change to ${holder}.${use.text}`, [insertion(path, use.getStart(), `${key}${holder}.`)])];
}

function createOffers(project: Project, path: string, use: Identifier): Offer[] {
  // The use under the cursor may say little, as a type does, where a `new` elsewhere in the file says more.
  const here = wantedFrom(use.text, [use]);
  const wanted = callOf(use) || callOf(use.parent) ? here : wantedIn(use.text, use.text, use);
  if (wanted.kind === "constant") return [];
  const { kind, name } = wanted;
  return destinationsFor(project, path, wanted).map((destination) => {
    const writer = new StubWriter(project, destination, path);
    if (destination === path)
      return writer.offer(`Create ${kind} ${name} in this file`, localStub(project, path, writer, wanted, use));
    const title = project.sources.has(destination)
      ? `Create ${kind} ${name} in ${destination}`
      : `Create ${destination} with ${kind} ${name}`;
    const from = { is: "file", path: destination } as const;
    return writer.offerExports(
      title,
      [wanted],
      importEdits(project, path, [{ name, from, isType: kind === "interface" }]),
    );
  });
}

/** A function goes last. A class must come before the code that runs it, and so before that code's comment too. */
function localStub(project: Project, path: string, writer: StubWriter, wanted: Wanted, use: Identifier): Edit {
  const code = writer.declarations([wanted], false);
  const { statements, text } = project.source(path);
  const first = statements.find((statement) => statement.end >= Math.min(use.end, wanted.use?.end ?? use.end));
  if (wanted.kind === "function" || !first) return appendEdit(project, path, code);
  const blank = /\n(?=[ \t]*\S)/.exec(text.slice(first.pos, first.getStart() + 1));
  const at = first.pos > 0 && blank ? first.pos + blank.index + 1 : lineStart(text, first.getStart());
  return insertion(path, Math.max(at, first.pos), `${code}\n\n`);
}

/** The files that something new might go in, best first. */
function destinationsFor(project: Project, path: string, { kind, name }: Wanted): string[] {
  const ending = path.slice(path.lastIndexOf("."));
  const existing = (file: string): string =>
    [...project.sources.keys()].find((each) => each.toLowerCase() === file.toLowerCase()) ?? file;
  const words = name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, "-").toLowerCase();
  const ownFile = existing(joinPath(folderOf(path), words + ending));
  if (!isTestFile(path)) return [...new Set(kind === "function" ? [path, ownFile] : [ownFile, path])];

  const subject = existing(path.replace(/\.(test|spec)(?=\.\w+$)/, ""));
  const imported = importsOf(project.source(path)).flatMap(({ specifier }) => project.resolve(specifier) ?? []);
  const best = kind === "function" && !project.sources.has(ownFile) ? [subject, ownFile] : [ownFile, subject];
  const others = [...new Set([...best, ...imported])].filter((each) => !isDeclarations(each) && each !== path);
  return [...others.slice(0, MOST_DESTINATIONS), path];
}
