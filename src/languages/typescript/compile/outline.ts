// What a file's classes look like in the source: their members, and where each is written.
import type * as js from "acorn";
import { ancestor, simple } from "acorn-walk";
import { placeOfClass } from "./class-place.ts";
import { keptNameOf } from "./kept-names.ts";
import { calledName, isNaming, keyName } from "./mentions.ts";
import { ANONYMOUS, type ClassOutline, type MemberOutline } from "./module.ts";
import type { Parsed } from "./rewrite.ts";

const ASSERTION = /^(assert([A-Z]\w*)?|expect|fail)$/;

/** The classes of a module. `inDecorators` are the words of its decorators, which `parsed` lacks. */
export function outlineClasses(parsed: Parsed, source: string, inDecorators: readonly string[]): ClassOutline[] {
  // `abstract` is gone from the JavaScript, so only the source can tell.
  const abstracts = [...source.matchAll(/(?<![\w$.])abstract[ \t]+class\s+([^\s<{]+)/g)].filter(
    ({ index }) => !/\/\/|^\s*\/?\*/.test(source.slice(source.lastIndexOf("\n", index) + 1, index)),
  );
  const classes: ClassOutline[] = [];
  ancestor(parsed.program, {
    Class(node, _state, ancestors) {
      const { id, superClass, body } = node;
      const { variable, hiddenIn, isExported, isUsed } = placeOfClass(parsed, node, ancestors);
      const name = keptNameOf(node) ?? id?.name ?? ANONYMOUS;
      const heritage = superClass ? parsed.code.slice(superClass.start, superClass.end) : "";
      classes.push({
        name,
        location: parsed.locate(id ?? node),
        parents: heritage.match(/[\p{ID_Continue}$]+/gu) ?? [],
        members: outlineMembers(parsed, body),
        variable,
        hiddenIn,
        isAbstract: abstracts.some((match) => match[1] === name),
        isExported,
        isUsed: isUsed || inDecorators.includes(name),
      });
    },
  });
  return classes;
}

function outlineMembers(parsed: Parsed, { body }: js.ClassBody): MemberOutline[] {
  const calls = new Map<MemberOutline, string[]>();
  for (const node of body) {
    if (node.type === "StaticBlock") continue;
    const name = keyName(node.key, node.computed);
    if (name === undefined) continue;
    const value = isNaming(node.value) ? node.value.arguments[0] : node.value;
    const code = value && "params" in value ? value : undefined;
    const member: MemberOutline = {
      name,
      location: parsed.locate(node.key),
      kind: kindOf(node, code !== undefined),
      isStatic: node.static,
      hasParameters: Boolean(code?.params.length),
      asserts: false,
    };
    calls.set(member, code ? callsIn(code) : []);
  }

  // A set visits what is added to it on the way, so this finds the callers of callers too.
  const members = [...calls.keys()];
  const asserting = new Set(members.filter((member) => calls.get(member)?.some((name) => ASSERTION.test(name))));
  const others = members.filter((member) => !asserting.has(member));
  for (const helper of asserting) {
    helper.asserts = true;
    for (const member of others) if (calls.get(member)?.includes(`this.${helper.name}`)) asserting.add(member);
  }
  return members;
}

/** To its users, a getter or a setter is a field. */
function kindOf(node: js.MethodDefinition | js.PropertyDefinition, isFunction: boolean): MemberOutline["kind"] {
  if (node.type === "PropertyDefinition") return isFunction ? "function field" : "field";
  return node.kind === "get" || node.kind === "set" ? "field" : "method";
}

/** What a function calls: `a` for `a()` and for `a.b()`, as in `assert.equal()`. `this.b()` gives `b` and `this.b`. */
function callsIn(code: js.Node): string[] {
  const names: string[] = [];
  simple(code, {
    CallExpression(node) {
      const name = calledName(node) ?? "";
      const owner = node.callee.type === "MemberExpression" ? node.callee.object : undefined;
      if (owner?.type === "ThisExpression") names.push(name, `this.${name}`);
      else names.push(owner?.type === "Identifier" ? owner.name : owner ? "" : name);
    },
  });
  return names;
}
