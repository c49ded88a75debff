// Ways in which one job could leave its mark on the next, for the tests of a reused runner in Node and in the page.

const program = (text) => ({ "main.ts": `import * as greenbar from "greenbar";\n${text}` });

/** As a test, since a program would wait for what it leaves behind. */
const test = (body) => ({
  "a.test.ts": `import * as greenbar from "greenbar";
    export class SampleTest extends greenbar.TestCase { async testA() { ${body} } }`,
});

const PAUSE = "await new Promise((resolve) => setTimeout(resolve, 30))";

const leak = (keepsRunner) => (name, leave, look) => ({
  name,
  leave: test(leave),
  look: program(`console.log(${look});`),
  keepsRunner,
});
const restored = leak(true);
const spent = leak(false);

/** `leave` makes the mark, and `look` prints what would show it. */
export const LEAKS = [
  restored("an added global", "globalThis.mark = 1;", "typeof mark"),
  restored("a global under a symbol", "globalThis[Symbol.for('mark')] = 1;", "globalThis[Symbol.for('mark')]"),
  restored("a replaced global", "globalThis.parseInt = () => 0;", "parseInt('7')"),
  restored("a deleted global", "delete globalThis.WeakSet;", "typeof WeakSet"),
  restored("a replaced built-in", "Math.max = () => 0;", "Math.max(1, 2)"),
  restored("a patched prototype", "Array.prototype.every = () => true;", "[1].every((n) => n > 1)"),
  restored("an added method", "Object.prototype.mark = 1;", "({}).mark"),
  restored("a rarer prototype", "RangeError.prototype.name = 'Mark';", "String(new RangeError())"),
  restored("a prototype with no name", "Object.getPrototypeOf([].keys()).mark = 1;", "[].keys().mark"),
  restored("a property of a method", "[].map.mark = 1;", "[].map.mark"),
  restored("a changed parent", "Object.setPrototypeOf(Math, { mark: 1 });", "Math.mark"),
  restored(
    "a patched library class",
    "greenbar.TestResult.prototype.summary = () => '';",
    "new greenbar.TestResult().summary()",
  ),
  restored(
    "a patched parent of a library class",
    "Object.getPrototypeOf(greenbar.TestCase.prototype).mark = 1;",
    "greenbar.TestCase.prototype.mark",
  ),
  restored("a silenced console", "console.log = console.groupEnd = () => 1;", "console.groupEnd()"),
  restored("a count of the console", "console.count();", "console.count()"),
  restored("the depth of stack traces", "Error.prepareStackTrace = () => '';", "new Error('a').stack.slice(0, 8)"),
  restored("a replaced timer", "globalThis.setTimeout = () => 0;", PAUSE),
  restored("an interval", "setInterval(() => { globalThis.mark = 1; }, 1);", `${PAUSE}, typeof mark`),
  restored("a rejection", "Promise.reject(new Error('late'));", PAUSE),
  restored(
    "values that were shown",
    "console.log([{}, new Map(), new Date(0), class A {}, 'é']); this.assertEquals({ a: 1 }, { a: 2 });",
    "{}",
  ),
  restored("output that was cut", "for (let n = 0; n < 10_001; n++) console.log(n);", "'heard'"),
  spent("a frozen prototype", "Object.freeze(Date.prototype);", "Object.isFrozen(Date.prototype)"),
  spent("a global for good", "Object.defineProperty(globalThis, 'mark', { value: 1 });", "typeof mark"),
  spent("a mark of performance", "performance.mark('a');", "performance.getEntriesByType('mark').length"),
  // On a busy machine it may come before its own job has ended, so it prints only in the next.
  spent(
    "a late event",
    "AbortSignal.timeout(20).onabort = () => globalThis.isNext && console.log('late');",
    `globalThis.isNext = true, ${PAUSE}`,
  ),
  spent(
    "a listener for uncaught errors",
    "const hear = () => console.log('heard'); globalThis.process?.on('uncaughtException', hear); globalThis.addEventListener?.('error', hear);",
    "void setTimeout(() => { throw new Error('a'); })",
  ),
];

/** A report without its durations. */
export const timeless = (report) =>
  JSON.parse(JSON.stringify(report, (key, value) => (key === "durationMs" ? undefined : value)));
