// Finds the tests that an audit should neither count nor call wrong, each with the reason that the learner reads.

import type { Files } from "../../workspace/files.ts";
import { descendants, isMember, lineOf, plainName, treeOf } from "../coach/syntax/tree.ts";
import { hasNote, passesIn, type Result, type Results } from "./audit-runs.ts";
import type { Layout } from "./layout.ts";
import { noteText } from "./watch.ts";

export const REASONS = {
  source: "It reads the code's source. Test what the code does.",
  chance: "It draws random numbers, so a catch would be luck. Give it fixed values.",
  unsteady: "It gives different results on code that behaves the same.",
  idle: "It never calls the code that the brief asks for.",
  words: "It asks for words in an error that the brief does not promise.",
  accepted: "It holds for your code, which the acceptance tests accept, and the brief does not require it.",
  own: (name: string) => `It uses ${name}, which is no part of the brief.`,
  open: (what: string) => `The brief leaves this open: ${what.replace(/\.$/, "")}.`,
};

const MISSING = /([\p{ID_Continue}$]+)\)? is not (?:a function|a constructor|defined)|find variable: (\S+)/u;

/** What a failing test uses that is the learner's own affair, such as a helper or a field. */
export function ownNameIn({ test, fault }: Result, own: Files, layout: Layout): string | undefined {
  const lines = [test.location, fault?.location].flatMap((place) => (place && own[place.file] ? place : []));
  const nodes = lines.flatMap(({ file, line }) =>
    descendants(treeOf(file, own[file] as string).program)
      .filter((node) => lineOf(node) === line && /^(ClassMethod|CallExpression)$/.test(node.type))
      // The test may share its line with the `describe` around it.
      .filter((node) => !("callee" in node && plainName(node.callee) === "describe"))
      .flatMap(descendants),
  );
  for (const node of nodes) {
    const name = plainName(node) ?? "";
    const isOwnMember = isMember(node) && node.object.type !== "ThisExpression" && layout.ownMembers.has(name);
    if (isOwnMember || layout.ownNames.has(name)) return name;
  }
  const [, called, unknown] = MISSING.exec(`${fault?.message} ${fault?.actual}`) ?? [];
  return called ?? unknown;
}

/** Whether a test calls the reference, by a run in which the calls were noted. */
export function callsCode(id: string, noted: Results, own: Files): boolean {
  const result = noted.byTest.get(id);
  if (hasNote(result, "called")) return true;
  // A call that is made while a file loads, or once for a whole group, may serve any of the tests.
  const inAll = noted.report.output.filter(({ text }) => text === noteText("called")).length;
  const inTests = noted.report.tests.flatMap(({ output }) => output).filter((text) => text === noteText("called"));
  const isCut = noted.report.output.some(({ stream, text }) => stream === "note" && !text.includes("timer"));
  return isCut || inAll > inTests.length || /\bbefore(All)?\(/.test(own[result?.test.groups[0] ?? ""] ?? "");
}

/** Why a test cannot be believed, given runs on code that behaves the same. */
export function doubtOf(id: string, plain: Results, again: Results): string | undefined {
  const result = plain.byTest.get(id);
  if (hasNote(result, "source")) return REASONS.source;
  if (hasNote(result, "chance")) return REASONS.chance;
  return passesIn(plain, id) === passesIn(again, id) ? undefined : REASONS.unsteady;
}

/** Whether a test reaches what an open version marks, or tells that version from the reference. */
export function reachesOpen(id: string, plain: Results, open: Results): boolean {
  return open.byTest.has(id) && (hasNote(open.byTest.get(id), "open") || passesIn(open, id) !== passesIn(plain, id));
}
