// Fixes that add to a class what its use needs: a method, a field or a constructor.

import type { Edit, Offer } from "../change.ts";
import { exportEdits } from "./exports.ts";
import { fix } from "./name-fixes.ts";
import { insertion, type Project } from "./project.ts";
import { indented, StubWriter, wantedFrom } from "./stubs.ts";
import {
  type Call,
  type ClassOrInterface,
  callOf,
  declarationsIn,
  endWithComment,
  lineStart,
  type Node,
  type PropertyAccess,
  ts,
} from "./syntax.ts";
import { typeText } from "./usage.ts";

const isOwner = (node: Node): node is ClassOrInterface => ts.isClassLike(node) || ts.isInterfaceDeclaration(node);

/** For `five.times(2)`, `five.amount` or `Money.dollar(5)`, when there is no such member. */
export function memberFixes(project: Project, path: string, use: PropertyAccess): Offer[] {
  const { checker } = project;
  const name = use.name.text;
  const type = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(use.expression)));
  if (name === "" || checker.getSymbolAtLocation(use.name) || checker.getPropertyOfType(type, name)) return [];
  const owner = type.symbol?.declarations?.find((each) => project.pathOf(each) !== undefined);
  const target = owner && project.pathOf(owner);
  if (!owner || !target) return [];
  const writer = new StubWriter(project, target, path);

  // After `import * as maths`, `maths.add` is an export of that file.
  if (ts.isSourceFile(owner)) {
    const edits = exportEdits(project, target, name);
    if (edits.length > 0) return [fix(`Export ${name} from ${target}`, edits)];
    if (declarationsIn(owner, name).length > 0) return [];
    const wanted = wantedFrom(name, [use]);
    return [writer.offerExports(`Create ${wanted.kind} ${name} in ${target}`, [wanted])];
  }
  if (!isOwner(owner)) return [];
  const is = !ts.isClassLike(owner) ? "interface" : type.getConstructSignatures().length > 0 ? "static" : "instance";
  if (is !== "static") {
    const given = type.typeArguments?.map((each) => typeText(project, each)) ?? [];
    writer.setGenerics(owner.typeParameters?.map((each) => each.name.text) ?? [], given);
  }
  const ownerName = owner.name?.text ?? target;
  const code = writer.member(use, { name: owner.name?.text ?? "", is });
  const what = callOf(use) ? "method" : "field";
  const title = `Create ${is === "static" ? "static " : ""}${what} ${name} in ${ownerName}`;
  return [writer.offer(title, memberEdit(target, owner, code, what))];
}

/** For `new Dollar(5)`, when the class takes no arguments because it has no constructor. */
export function constructorFixes(project: Project, path: string, call: Call): Offer[] {
  const owner = project.checker.getTypeAtLocation(call.expression).symbol?.declarations?.find(ts.isClassLike);
  const target = owner && project.pathOf(owner);
  if (!owner || !target || !call.arguments?.length || owner.members.some(ts.isConstructorDeclaration)) return [];
  const head = owner.getSourceFile().text.slice(owner.getStart(), owner.members.pos);
  // A subclass has its parent's constructor, and what to pass on to that is for the learner to say.
  if (/\bextends\b/.test(head.replace(/<.*>/s, ""))) return [];
  const writer = new StubWriter(project, target, path);
  const given = call.typeArguments?.map((each) => each.getText()) ?? [];
  writer.setGenerics(owner.typeParameters?.map((each) => each.name.text) ?? [], given);
  const edit = memberEdit(target, owner, writer.constructorFor(call), "constructor");
  return [writer.offer(`Create a constructor in ${owner.name?.text ?? target}`, edit)];
}

/** A field or a constructor goes after the fields, and a method goes last. */
function memberEdit(path: string, owner: ClassOrInterface, code: string, what: string): Edit {
  const { text } = owner.getSourceFile();
  const indentAt = (node: Node): string => /^[ \t]*/.exec(text.slice(lineStart(text, node.getStart())))?.[0] ?? "";
  const [first] = owner.members;
  const outer = indentAt(owner);
  const member = indented(code, first && indentAt(first) !== outer ? indentAt(first) : `${outer}  `);
  if (what !== "method" && first && ts.isClassLike(owner)) {
    const field = owner.members.findLast(ts.isPropertyDeclaration);
    if (!field) return insertion(path, owner.members.pos, `\n${member}\n`);
    return insertion(path, endWithComment(field), `${what === "field" ? "\n" : "\n\n"}${member}`);
  }
  const end = text[owner.end - 1] === "}" ? owner.end - 1 : owner.end;
  const start = text.slice(0, end).trimEnd().length;
  const isSpaced = start > owner.members.pos && !ts.isInterfaceDeclaration(owner);
  return { path, start, end, text: `${isSpaced ? "\n\n" : "\n"}${member}\n${outer}` };
}
