// Probes must never change a result.
import { expect, it } from "vitest";
import { sweptChapters } from "../chapters/course.fixture.ts";
import { PROBE } from "../engine/probe/protocol.ts";
import { testFile, trialEngine } from "../languages/typescript/engine.fixture.ts";
import { allTests } from "../reports/run-report.ts";
import { KATAS } from "../spec/parity/katas.fixture.ts";
import { judgeMutants } from "./mutation.ts";
import { subjectOf } from "./subject.fixture.ts";
import { prepare } from "./subject.ts";

/**
 * Where a runaway recursion stops depends on the size of the frames, which probes do change. That decides how often
 * its lines repeat, whether they reach the limit, and how the innermost tests fail. The start and the end stay.
 */
function printed(output) {
  const lines = output.map(({ stream, text }) => ({ stream, text: text.replace(/:\d+\)?$/, "") }));
  if (!lines.some(({ text }) => text.includes("Maximum call stack"))) return lines;
  const own = lines.filter(({ stream, text }) => stream !== "note" && !/^\s+at /.test(text));
  return { overflows: true, start: own.slice(0, 10), end: own.at(-1).text.replace(/\d+ failed$/, "") };
}

/** All that a run says, apart from places and times. */
function essence({ light, summary, tests, faults, problems, output }) {
  const said = (list) => list.map(({ message }) => message);
  return {
    light,
    summary,
    faults: said(faults),
    problems: said(problems),
    tests: allTests(tests).map((test) => [test.method, test.skipped, said(test.faults)]),
    output: printed(output),
  };
}

/** The probe for mutants reports only each run's outcome, so here its files run with every mutant switched off. */
const idleSwitchboard = (files) => {
  const board = `globalThis.${PROBE} ??= { on: () => false, turn() {} };`;
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, text.includes(PROBE) ? board + text : text]),
  );
};

async function expectHarmless(subject, label) {
  const { program, run, report } = subject;
  const [covered, traced, mutated] = await Promise.all(
    ["coverage", "trace", "mutants"].map((kind) => prepare(kind, subject)),
  );
  const runs = await Promise.all([
    run(covered.files, { program, probe: { is: "coverage" } }),
    run(traced.files, { program, probe: { is: "trace", focus: [], others: [], limit: 2000 } }),
    run(idleSwitchboard(mutated.files), { program }),
  ]);
  for (const again of runs) expect(essence(again), label).toEqual(essence(report));
}

const chapters = sweptChapters("money-3", "xunit-21");

it.each(chapters)("changes no result at any step of $id", async ({ steps, program }) => {
  const states = new Map(
    steps.map(({ id, solution, acceptance }) => [acceptance ? { ...solution, ...acceptance } : solution, id]),
  );
  // A fresh runner for each of these runs would take most of the time.
  for (const [files, id] of states) await expectHarmless(await subjectOf(files, { program, engine: trialEngine }), id);
});

it.each(Object.keys(KATAS))("changes no result of the kata %s, written for Vitest", async (name) => {
  await expectHarmless(await subjectOf(KATAS[name]), name);
});

const AWKWARD = `#!/usr/bin/env node
import type { TestCase } from "greenbar"
export type Size = 1 | "two"
export const enum Flag { On = 1 << 1, Off = -1 }
declare const absent: 3
export namespace Inner { export const n = 1 + 2 }
abstract class Base<T> { #seen = 0; static made = 0; static { Base.made++ }
  constructor(protected value: T) { this.#seen++ }
  abstract kind(): string
  get seen() { return this.#seen } set seen(n) { this.#seen = n }
}
class Derived extends Base<number> { arrow = () => this.value; "quoted key" = \`a\${1}\`
  constructor(public extra = 2, ...rest: number[]) { const sum = extra + rest.length
    super(sum) }
  kind(): string
  kind(n?: number) { return"derived" }
  *[Symbol.iterator]() { yield* [1, 2] }
}
const tag = (parts: TemplateStringsArray) => parts.raw[0]
function named({ a = 1, b: [c] = [2], ...others }: any = {}, f = () => {}) { return [a, c, others, f.name, arguments.length] }
export async function all(this: void) {
  const out: unknown[] = []
  let i = 0
  outer: for (const a of [1, 2, 3]) for (let b = 0; b < 3; b++) if (b === 1) continue outer; else if (a === 3) break outer; else out.push(a)
  do i++; while (i < 3)
  i-- > 0 && out.push(-i, (-2) ** 2, !i, i ?? 1)
  while (i-- > 0);
  switch (i) { case -2:case -1: out.push("fell"); default: out.push("through") }
  try { throw 1 } catch { out.push(<number>2) } finally { out.push(3 as const) }
  for await (const n of new Derived()) out.push(n, (() => ({ n }))(), ((x) => (x, n))(0))
  const made = new Derived(), { "quoted key": quoted } = made
  made.seen += 2
  out.push(made.kind(), made.arrow(), made.seen, quoted, tag\`\\n\`, named(), Flag.On, Inner.n, made?.extra!.toFixed?.(1))
  if (i) {} else {}
  return out
}`;

const AWKWARD_CHOICES = `class Base { hook?(): string; greet() { return "base" } }
class Box extends Base { #n = 1; #read? = function (this: Box) { return this.#n }; accessor size = 2
  named = (() => {}) as Function
  all(other?: Box) { return [this.#read?.(), other?.#n, other?.#read?.(), super.greet?.(), super.hook?.(), this.size, this.named.name] }
}
export async function all() {
  const out: unknown[] = []
  let gets = 0, none: any
  const o: any = { n: 1, me() { return this }, get counted() { gets++; return this.me }, list: [(...xs) => xs.length] }
  out.push(o.me?.().n, o?.me?.().n, (o?.me)().n, (o.me)?.().n, o.me!?.().n, o?.me().me?.()?.n, o.counted?.().n, gets)
  out.push(none?.a.b.c, none?.a.b?.().c, none?.[gets++], none?.(gets++), o.no?.(gets++).a, none?.a!.b?.c, gets)
  out.push(o.list[0]?.(...[1, 2], 3,), o.list?.[0]?.<number>(/* none */), (await o)?.[await "n"], typeof"x"?.length)
  out.push(delete none?.a, delete o?.n, "n" in o, new Box().all(), new Box().all(new Box()).slice(1, 3))
  try { (none?.a).b } catch { out.push("threw") }
  try { o?.no.f?.() } catch {} finally { out.push("on") }
  let f, g: any = 1, h, __proto__
  f ??= () => {}; g &&= class {}; h ||= (function () {}) as any; __proto__ ??= () => {}; o.k ??= () => {}
  const { d = (() => {}) } = o
  out.push(f.name, g.name, h.name, __proto__.name, o.k.name, d.name)
  for (const n of [1, 2, 3, 4]) pick: switch (n) { case 1: switch (n) {} case 2: if (n > 1) continue; else break pick
    case 3: let seen = n; out.push(seen)}
  if (gets) switch (gets) { default: out.push("first"); case 0: out.push("next") } else switch (0) { case 0:}
  return out
}`;

it("changes no result of awkward code that chooses", async () => {
  const no = "undefined";
  const expected = `[1, 1, 1, 1, 1, 1, 1, 1, ${Array(6).fill(no)}, 1, 3, 0, 1, "number", true, true, false,
    [1, ${no}, ${no}, "base", ${no}, 2, "named"], [1, 1], "threw", "on", "f", "g", "h", "__proto__", "", "d", 3, "first", "next"]`;
  const tests = testFile(
    `async testAll() { this.assertEquals(${expected}, await all()); }`,
    'import { all } from "./a";',
  );
  const subject = await subjectOf({ "a.test.ts": tests, "a.ts": AWKWARD_CHOICES });
  expect(essence(subject.report).tests).toEqual([["testAll", false, []]]);
  await expectHarmless(subject);
});

it("changes no result of awkward code, and makes only mutants that compile", async () => {
  const expected = `[1, 2, -2, 4, false, 2, "fell", "through", 2, 3, 1, { n: 1 }, 1, 2, { n: 2 }, 2, "derived", 2, 3, "a1", "\\\\n", [1, 2, {}, "f", 0], 2, 3, "2.0"]`;
  const tests = testFile(
    `async testAll() { this.assertEquals(${expected}, await all()); }`,
    'import { all } from "./a";',
  );
  const subject = await subjectOf({ "a.test.ts": tests, "a.ts": AWKWARD.replace(/^#!.*\n/, "") });
  expect(essence(subject.report).tests).toEqual([["testAll", false, []]]);
  await expectHarmless(subject);
  const { total, judged } = await judgeMutants(await subjectOf({ ...subject.files, "a.ts": AWKWARD }));
  expect([total, judged.length]).toEqual([93, 93]);
});
