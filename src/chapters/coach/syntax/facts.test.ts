import { describe, expect, it } from "vitest";
import { readChecks } from "../../format/read-checks.ts";
import { holds } from "./facts.ts";
import { treesOf } from "./tree.ts";
import { testsIn } from "./written-tests.ts";

const sidesOf = (code, tests = "") => ({ code: treesOf({ "code.ts": code }), tests: treesOf({ "a.test.ts": tests }) });

function isTrue(fact, code, tests, testsBefore) {
  const [{ facts }] = readChecks(`- { say: no, ${fact} }`, 1);
  return holds(
    facts[0],
    sidesOf(code, tests),
    new Set(testsIn(sidesOf("", testsBefore).tests).map(({ shape }) => shape)),
  );
}

const inF = (body) => `function f(x, y) { ${body} }`;

describe.each([
  [
    "in: A.n, is: private",
    ["class A { private n = 1 }", "class A { #n = 1 }", "class A { constructor(private n) {} }"],
    ["class A { n = 1 /* private */ }", "class B { private n = 1 }", "class A { constructor(n) {} private m }"],
  ],
  ["in: A.n, is: readonly", ["const A = class { readonly n = 1 }"], ["class A { n = 'readonly' }"]],
  [
    "in: A, isNot: exported",
    ["class A {}", "// export class A {}"],
    ["export class A {}", "class A {}; export { A as B }", "class A {}; export default A"],
  ],
  ["in: A, is: gone", ["// class A {}", "class AB {}"], ["class A {}", "type A = 1"]],
  ["in: 'A.*', is: static, takes: 1", ["class A { static f(a) {} }"], ["class A { static f() {} g(a) {} }"]],
  ["in: A.f, is: empty", ["class A { f() { /* soon */ } }"], ["class A { f() { return 1 } }", "class A {}"]],
  ["in: f, is: used", ["function f() {} f()"], ["function f() { f() } // f()"]],
  ["in: f, is: optional", ["function f(a?) {}", "const f = (a = 1) => a"], ["function f(a) {}"]],
  ["in: A, extends: B", ["class A extends B {}", "class A implements C, B {}"], ["class A {}", "class B extends A {}"]],
  [
    "in: A.f, type: 'Map<K, V>'",
    ["class A { f(): Map<K,V> {} }", "interface A { f: Map<K, V> }"],
    ["class A { f(a: Map<K, V>) {} }"],
  ],
  [
    "in: f, has: $_ * 3",
    [
      inF("return 3 * (x as number)"),
      inF("x *= 3"),
      inF("const n = 3; return x * n"),
      `${inF("g()")} const g = () => 2 * 3`,
    ],
    [inF("return '* 3' // x * 3"), inF("return x / 3"), `${inF("")} const g = () => 2 * 3`],
  ],
  ["in: f, lacks: $_ % $_", [`${inF("g()")} const g = () => 2 % 3`, ""], [inF("return x % y")]],
  ["in: f, has: $a.equals($a)", [inF("x.y.equals(x.y)")], [inF("x.equals(y)")]],
  ["in: f, has: 'rate($$, 2)'", [inF("x?.rate(2)"), inF("rate(x, y, 2)")], [inF("x.rate(2, y)"), inF("x.rate")]],
  ["in: f, has: f", [inF("f()")], [inF("")]],
  ["in: f, has: '\"USD\"'", [inF("return `USD`"), inF("return 'USD'")], [inF("return USD")]],
  [
    "in: f, has: 'try { $$; x.up(); $$ } catch { $$ }'",
    [inF("try { y(); x.up() } catch (e) { y(e) } finally {}")],
    [inF("x.up(); try { y() } catch {}")],
  ],
  ["in: f, lacks: <cast>", [inF("x.y")], [inF("(x as A).y"), inF("<A>x")]],
  ["in: A.f, has: <helper>", ["class A { f() { this.g() } g() {} }"], ["class A { f(x) { x.g() } g() {} }"]],
  ["in: f, has: x(), atLeast: 2, atMost: 2", [inF("x(); x()")], [inF("const a = x(); y(a, a)"), inF("x(); x(); x()")]],
  [
    `in: code, has: 'import { A } from "./a"'`,
    ['import { B, A } from "./a.ts"'],
    ['import { A } from "./b"', 'import { B } from "./a"'],
  ],
])("%s", (fact, trueOf, falseOf) => {
  it.each(trueOf)("is true of %s", (code) => expect(isTrue(fact, code)).toBe(true));
  it.each(falseOf)("is false of %s", (code) => expect(isTrue(fact, code)).toBe(false));
});

it("knows a value from the learner's own tests", () => {
  const tests = "class T { testA() { this.assertEquals(10, f(5, 0)); } }";
  const isClean = (body) => isTrue("in: code, lacks: <test value>", inF(body), tests);
  expect([isClean("return x * 2 + 0"), isClean("return 10"), isClean("return 5 * y")]).toEqual([true, false, false]);
});

it("tells a new test from one that is only renamed", () => {
  const before = "class T { testA() { const a = f(1); this.assert(a); } }";
  const isNew = (tests) => isTrue("in: new tests, has: f($_)", "", tests, before);
  expect(isNew("class T { testB() { const b = f(1); this.assert(b); } }")).toBe(false);
  expect(isNew("class T { testA() { const a = f(2); this.assert(a); } }")).toBe(true);
});
