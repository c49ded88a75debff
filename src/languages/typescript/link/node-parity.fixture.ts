// Small programs that `node-parity.slow.test.ts` runs under Node and under Greenbar. Each starts from its file named
// main. A program with no package.json of its own is given one that says `"type": "module"`.
import fc from "fast-check";

const manifest = (fields) => JSON.stringify({ type: "module", ...fields });
const TICK = "await new Promise((resolve) => setTimeout(resolve, 5));";
/** Prints the name of what the block throws, since each engine has its own messages. */
const ATTEMPT = "const attempt = (block) => { try { return block(); } catch (error) { return error.name; } };";

/** These run to their end. */
export const SOUND = {
  "imports run depth first, and once": {
    "main.js": 'import "./a.js"; import "./b.js"; console.log("main");',
    "a.js": 'import "./c.js"; console.log("a");',
    "b.js": 'import "./c.js"; console.log("b");',
    "c.js": 'console.log("c");',
  },
  "no promise settles between two files that do not await": {
    "main.js": 'import "./a.js"; import "./b.js"; console.log("main");',
    "a.js": 'Promise.resolve().then(() => console.log("later")); console.log("a");',
    "b.js": 'console.log("b");',
  },
  "a binding is live, through a barrel too": {
    "main.js": `import { n, bump } from "./c.js"; import { m, k } from "./all.js"; import * as all from "./all.js";
      bump(); console.log(n, m, k, all.n);`,
    "all.js": 'import { n } from "./c.js"; export * from "./c.js"; export { n as m } from "./c.js"; export { n as k };',
    "c.js": "export let n = 0; export function bump() { n++; }",
  },
  "a default is a copy, unless it is exported by name": {
    "main.js": 'import a from "./a.js"; import b from "./b.js"; console.log(a, b);',
    "a.js": "let n = 1; export default n; n++;",
    "b.js": "let n = 1; export { n as default }; n++;",
  },
  "a name may be any text": {
    "main.js": 'import { "a b" as x, __proto__ as y, toString } from "./a.js"; console.log(x, y, toString);',
    "a.js": 'const n = 1; export { n as "a b", n as __proto__, n as toString };',
  },
  "a cycle sees functions and vars early, and no let": {
    "main.js": 'import "./a.js";',
    "a.js": 'import "./b.js"; export function f() { return "f"; } export var v = 1; export let l = 2;',
    "b.js": `import { f, v, l } from "./a.js"; ${ATTEMPT} console.log(f(), v, attempt(() => l));`,
  },
  "a file imports itself": {
    "main.js": 'import * as self from "./main.js"; export const n = 1; console.log(self.n);',
  },
  "a cycle is entered from both ends at once": {
    "main.js": 'await Promise.all([import("./a.js"), import("./b.js")]); console.log("main");',
    "a.js": 'import "./c.js"; import "./b.js"; console.log("ran");',
    "b.js": 'import "./a.js"; console.log("ran");',
    "c.js": "export {};",
  },
  "a cycle that awaits is entered from three places at once": {
    "main.js": `const all = await Promise.all(["a", "b", "c"].map((name) => import("./" + name + ".js")));
      console.log(all.map(({ n }) => n));`,
    "a.js": `import "./b.js"; ${TICK} export const n = 1;`,
    "b.js": `import "./c.js"; ${TICK} export const n = 2;`,
    "c.js": `import "./a.js"; ${TICK} export const n = 3;`,
  },
  "a file that awaits lets its sibling run": {
    "main.js": 'import "./waits.js"; import "./opens.js"; console.log("main");',
    "gate.js": "export let open; export const opened = new Promise((r) => (open = r));",
    "waits.js": 'import { opened } from "./gate.js"; await opened;',
    "opens.js": 'import { open } from "./gate.js"; open();',
  },
  "two files that await take turns": {
    "main.js": 'import "./a.js"; import "./b.js"; import "./c.js"; console.log("main");',
    "a.js": 'console.log("a1"); await 0; console.log("a2"); await 0; console.log("a3");',
    "b.js": 'console.log("b1"); await 0; console.log("b2");',
    "c.js": 'console.log("c");',
  },
  "those that wait for one file run in the order of their imports": {
    "main.js": 'import "./x.js"; import "./y.js"; import "./z.js"; console.log("main");',
    "x.js": 'import "./inner.js"; console.log("x");',
    "inner.js": 'import "./slow.js"; console.log("inner");',
    "y.js": 'import "./slow.js"; console.log("y1"); await 0; console.log("y2");',
    "z.js": 'import "./slow.js"; console.log("z");',
    "slow.js": `${TICK} console.log("slow");`,
  },
  "an importer of part of a cycle waits for all of it": {
    "main.js": 'import "./a.js"; import "./outside.js"; console.log("main");',
    "a.js": `import "./b.js"; ${TICK} console.log("a");`,
    "b.js": 'import "./a.js"; await 0; console.log("b");',
    "outside.js": 'import "./b.js"; console.log("outside");',
  },
  "for await counts as awaiting": {
    "main.js": 'import { sum } from "./a.js"; console.log(sum);',
    "a.js": "export let sum = 0; for await (const n of [1, 2]) sum += n;",
  },
  "import() of a file that is still running waits for it": {
    "main.js": 'import "./slow.js"; import "./asks.js";',
    "slow.js": `${TICK} export const n = 1;`,
    "asks.js": 'console.log((await import("./slow.js")).n);',
  },
  "import() runs after the code that asked": {
    "main.js": 'const loading = import(`./a.js`); console.log("asked"); await loading; console.log("done");',
    "a.js": 'console.log("a");',
  },
  "import() takes a URL": {
    "main.js": `import * as a from "./a.js"; const url = new URL("./a.js", import.meta.url);
      console.log(a === (await import(url)), a === (await import(import.meta.resolve("./a.js"))));`,
    "a.js": 'console.log("once");',
  },
  "a star leaves out the default, and gives way to a name of the file's own": {
    "main.js": 'import * as all from "./all.js"; console.log(Object.entries(all));',
    "all.js": 'export * from "./a.js"; export * from "./b.js"; export const rate = 3;',
    "a.js": "export const rate = 1, a = 1; export default 1;",
    "b.js": "export const rate = 2, b = 2;",
  },
  "a name that two stars bring is left out": {
    "main.js": 'import * as all from "./all.js"; import { a } from "./all.js"; console.log(Object.keys(all), a);',
    "all.js": 'export * from "./a.js"; export * from "./b.js";',
    "a.js": "export const rate = 1, a = 1;",
    "b.js": "export const rate = 1;",
  },
  "one binding by three ways is no clash": {
    "main.js": 'import { rate } from "./all.js"; console.log(rate);',
    "all.js": 'export * from "./a.js"; export * from "./b.js"; export * from "./c.js";',
    "a.js": "export const rate = 1;",
    "b.js": 'export { rate } from "./a.js";',
    "c.js": 'import { rate } from "./a.js"; export { rate };',
  },
  "stars may form a cycle": {
    "main.js": 'import * as a from "./a.js"; import * as b from "./b.js"; console.log(Object.keys(a), Object.keys(b));',
    "a.js": 'export * from "./b.js"; export const a = 1;',
    "b.js": 'export * from "./a.js"; export const b = 1;',
  },
  "a namespace is sorted, and prints its values": {
    "main.js": `import * as a from "./a.js"; import { ns } from "./b.js";
      console.log(a, a === ns, Object.getOwnPropertyDescriptor(a, "b"), JSON.stringify(a), "c" in a);`,
    "a.js": "export const z = 1, b = 2; export default 3;",
    "b.js": 'export * as ns from "./a.js";',
  },
  "a namespace cannot be changed": {
    "main.js": `import * as a from "./a.js"; ${ATTEMPT} const ns = a;
      console.log(attempt(() => (ns.n = 2)), attempt(() => (ns.other = 2)), attempt(() => delete ns.n));
      console.log(attempt(() => Object.defineProperty(ns, "n", { value: 2 })), attempt(() => Object.freeze(ns)));
      console.log(Object.getPrototypeOf(ns), Object.isExtensible(ns), Object.isFrozen(ns), ns.n);`,
    "a.js": "export const n = 1;",
  },
  "a file that threw throws the same again, and does not run again": {
    "main.js": `const fail = (path) => import(path).catch((error) => error);
      const first = await fail("./bad.js"); console.log(first === (await fail("./bad.js")), first === (await fail("./user.js")));`,
    "user.js": 'import "./bad.js"; console.log("never");',
    "bad.js": 'console.log("once"); throw new Error("bad");',
  },
  "so does one that threw after awaiting": {
    "main.js": `const fail = (path) => import(path).catch((error) => error);
      const first = await fail("./user.js"); console.log(first.message, first === (await fail("./bad.js")));`,
    "user.js": 'import "./bad.js"; console.log("never");',
    "bad.js": 'console.log("once"); await 0; throw new Error("bad");',
  },
  "a whole cycle fails with its member": {
    "main.js": `const fail = (path) => import(path).catch((error) => error.name);
      console.log(await fail("./a.js"), await fail("./b.js"), await fail("./c.js"));`,
    "a.js": 'import "./b.js"; import "./c.js"; export const n = 1;',
    "b.js": 'import "./a.js"; console.log("b");',
    "c.js": 'import { n } from "./a.js"; console.log(n);',
  },
  "import() rejects a missing export before anything runs": {
    "main.js": 'for (const n of [1, 2]) await import("./a.js").catch((error) => console.log(error.name));',
    "a.js": 'import { two } from "./b.js";',
    "b.js": 'console.log("never"); export const one = 1;',
  },
  "functions and classes have their names": {
    "main.js": `import a from "./a.js"; import b from "./b.js"; const f = () => {}; class K { m = () => {}; }
      const inner = (() => { const f = () => {}; class K {} function a() {} return [f.name, K.name, a.name]; })();
      console.log(a.name, b.name, f.name, new K().m.name, inner, ({ p: () => {} }).p.name);`,
    "a.js": "export default function () {}",
    "b.js": "export default () => {};",
  },
  "import takes CommonJS whole, or by name": {
    "main.js": `import whole, { a } from "./a.cjs"; import * as ns from "./a.cjs"; import { a as b } from "./all.js";
      console.log(whole, a, b, ns.default === whole, Object.keys(ns));`,
    "all.js": 'export * from "./a.cjs";',
    "a.cjs": "exports.a = 1;",
  },
  "CommonJS runs in its turn among imports": {
    "main.js": 'import "./a.js"; import "./b.cjs"; import "./c.js";',
    "a.js": 'console.log("a");',
    "b.cjs": 'console.log("b", this === exports);',
    "c.js": 'console.log("c", this);',
  },
  "require and import() take an ES module": {
    "main.cjs": `const a = require("./a.js"), b = require("./b.js"); console.log(a.n, a.__esModule, b.default, b.__esModule);
      console.log(require("./c.js")); import("./a.js").then((again) => console.log(again === a));`,
    "a.js": "export const n = 1;",
    "b.js": "export default 2;",
    "c.js": 'const whole = 3; export { whole as "module.exports" };',
  },
  "require refuses what awaits before any of it runs": {
    "main.cjs": 'try { require("./a.js"); } catch (error) { console.log(error.code); }',
    "a.js": 'import "./first.js"; import "./slow.js";',
    "first.js": 'console.log("never");',
    "slow.js": "await 0;",
  },
  "a CommonJS cycle sees what is there so far": {
    "package.json": '{ "type": "commonjs" }',
    "main.js": 'console.log(require("./a"), require("./data.json") === require("./data"));',
    "a.js": 'exports.early = 1; exports.seen = require("./b"); exports.late = 2;',
    "b.js": 'module.exports = Object.keys(require("./a"));',
    "data.json": "{}",
  },
  "CommonJS that threw runs again": {
    "main.cjs": `${ATTEMPT} console.log(attempt(() => require("./a.cjs")), require("./a.cjs"), require("./a.cjs"));`,
    "a.cjs": "globalThis.tries = (globalThis.tries ?? 0) + 1; if (tries < 2) throw new Error(); exports.n = tries;",
  },
  "CommonJS has its names": {
    "main.cjs": "console.log(typeof require.resolve, typeof require.cache, typeof module.require, typeof module.id);",
  },
  "a module knows its place": {
    "main.cjs": `const a = module.require("./lib/a.cjs");
      console.log(module.id, module.parent, module.loaded, module.filename === __filename, module.path === __dirname);
      console.log(a.parent === module, a.loaded, module.children[0] === a, a.id === require.resolve("./lib/a.cjs"));`,
    "lib/a.cjs": "module.exports = module; console.log(require.main === module, !module.parent);",
  },
  "the cache can be emptied, and filled": {
    "main.cjs": `const id = require.resolve("./a.cjs"), first = require("./a.cjs");
      console.log(require(id) === first, require(__dirname + "/a.cjs") === first, require.cache[id].exports === first);
      delete require.cache[id]; console.log(require("./a.cjs") === first);
      require.cache[id] = { exports: "stub", loaded: true }; console.log(require("./a.cjs"));`,
    "a.cjs": 'console.log("a");',
  },
  "a #name means the same file as its path": {
    "package.json": manifest({ imports: { "#m": "./m.js" } }),
    "main.js": 'import { M } from "#m"; import { M as N } from "./m.js"; console.log(M === N);',
    "m.js": "export class M {}",
  },
  "a #name follows patterns and conditions, in the nearest package.json": {
    "package.json": manifest({
      imports: {
        "#lib/*": "./wrong/*.js",
        "#lib/deep/*": "./lib/*.js",
        "#way": { browser: "./wrong.js", node: { require: "./lib/b.cjs", import: "./lib/a.js" } },
      },
    }),
    "main.js": `import * as a from "./lib/a.js"; import * as b from "#lib/deep/a"; import * as c from "#way";
      import way from "./way.cjs"; import inner from "./inner/user.js"; console.log(a === b, a === c, way, inner);`,
    "way.cjs": 'module.exports = require("#way") === require("./lib/b.cjs");',
    "lib/a.js": 'console.log("a");',
    "lib/b.cjs": 'console.log("b");',
    "inner/package.json": manifest({ imports: { "#way": ["./own.js"] } }),
    "inner/user.js": 'export { default } from "#way";',
    "inner/own.js": 'export default "own";',
  },
  "a package imports itself by its name": {
    "package.json": manifest({ name: "@shop/till", exports: { ".": { default: "./m.js" }, "./x/*": "./*.js" } }),
    "main.js": `import { M } from "@shop/till"; import { M as N } from "@shop/till/x/m"; import { M as O } from "./m.js";
      console.log(M === O, N === O);`,
    "m.js": "export class M {}",
  },
};

/** These need Node's own modules, so only the command runs them. */
export const SOUND_IN_COMMAND = {
  "process.argv names the program": {
    "main.js": `import { pathToFileURL } from "node:url"; import "./a.js";
      console.log(import.meta.url === pathToFileURL(process.argv[1]).href, process.argv.length);`,
    "a.js":
      'import { fileURLToPath } from "node:url"; console.log(fileURLToPath(import.meta.url) === process.argv[1]);',
  },
  "require.resolve finds packages and data, and throws for what is not there": {
    "main.cjs": `console.log(require.resolve("fs"), require.resolve("./notes.txt") === __dirname + "/notes.txt");
      try { require.resolve("./none"); } catch (error) { console.log(error.code); }`,
    "notes.txt": "",
  },
  "two stars may bring one name of Node's": {
    "main.js": 'import { sep } from "./all.js"; console.log(sep);',
    "all.js": 'export * from "node:path"; export * from "./a.js";',
    "a.js": 'export { sep } from "node:path";',
  },
};

/** These throw as they run. */
export const THROWING = {
  "an error stops the files after it": {
    "main.js": 'import "./a.js"; import "./b.js"; console.log("main");',
    "a.js": 'console.log("a"); throw new Error("bad");',
    "b.js": 'console.log("b");',
  },
  "an error after an await lets the siblings run first": {
    "main.js": 'import "./a.js"; import "./b.js"; console.log("main");',
    "a.js": 'await 0; throw new Error("bad");',
    "b.js": 'console.log("b");',
  },
  "an error in a file that waited for another": {
    "main.js": 'import "./a.js"; console.log("main");',
    "a.js": 'import "./slow.js"; throw undefined;',
    "slow.js": 'await 0; console.log("slow");',
  },
  "an import() that nothing catches": {
    "main.js": 'import("./a.js"); console.log("main");',
    "a.js": 'throw new Error("bad");',
  },
};

/** These are refused before any of them runs. Each has Greenbar's message, and the file that it points at. */
export const REFUSED = {
  "a name that two stars bring": [
    {
      "main.js": 'import { rate } from "./all.js"; console.log(rate);',
      "all.js": 'export * from "./a.js"; export * from "./b.js";',
      "a.js": "export const rate = 1;",
      "b.js": "export const rate = 2;",
    },
    'main.js: all.js gets rate from both a.js and b.js by "export *", so it exports neither.',
  ],
  "such a name, passed on": [
    {
      "main.js": 'import "./outer.js"; console.log("never");',
      "outer.js": 'export { rate } from "./middle.js";',
      "middle.js": 'export * from "./all.js";',
      "all.js": 'export * from "./a.js"; export * from "./b.js";',
      "a.js": "export function rate() {}",
      "b.js": "const other = 1; export { other as rate };",
    },
    "outer.js: all.js gets rate from both a.js and b.js",
  ],
  "a re-export of nothing": [
    {
      "main.js": 'import { one } from "./all.js"; console.log(one);',
      "all.js": 'export { one, two } from "./a.js";',
      "a.js": "export const one = 1;",
    },
    "all.js: a.js does not export two.",
  ],
  "an import of nothing that is only passed on": [
    {
      "main.js": 'import "./all.js";',
      "all.js": 'import { two } from "./a.js"; export { two };',
      "a.js": "export {};",
    },
    "all.js: a.js does not export two.",
  ],
  "a default by way of a star": [
    { "main.js": 'import n from "./all.js";', "all.js": 'export * from "./a.js";', "a.js": "export default 1;" },
    "main.js: all.js does not export a default",
  ],
  "re-exports that lead only to each other": [
    { "main.js": 'import "./a.js";', "a.js": 'export { n } from "./b.js";', "b.js": 'export { n } from "./a.js";' },
    ".js does not export n.",
  ],
  "a #name that package.json lacks": [
    { "package.json": manifest({ imports: { "#a": "./a.js" } }), "main.js": 'import "#b";', "a.js": "" },
    '"#b"',
  ],
  "a #name for a file that is not there": [
    { "package.json": manifest({ imports: { "#a": "./a.js" } }), "main.js": 'import "#a";' },
    "main.js: There is no file a.js to import.",
  ],
};

/** A program that loads, one after another, 30 sets of six files which import each other at random. */
export function tangles(seed) {
  const file = fc.record({
    imports: fc.uniqueArray(fc.integer({ min: 0, max: 5 }), { maxLength: 3 }),
    awaits: fc.constantFrom(0, 0, 0, 1, 2, 5),
    throws: fc.constantFrom(...Array(14).fill(false), true),
  });
  const sets = fc.sample(fc.noBias(fc.array(file, { minLength: 6, maxLength: 6 })), { seed, numRuns: 30 });
  const files = sets.flatMap((set, at) =>
    set.map(({ imports, awaits, throws }, own) => [
      `${at}/${own}.js`,
      `${imports.map((other) => `import "./${other}.js";`).join(" ")}
      log("${own}"); ${"await 0;".repeat(awaits)} ${throws ? `throw "error ${own}";` : `log("${own} ends");`}`,
    ]),
  );
  const main = `for (let at = 0; at < ${sets.length}; at++) {
    const events = []; globalThis.log = (event) => events.push(event);
    const outcome = await import("./" + at + "/0.js").then(() => "loaded", String);
    ${TICK} console.log(at, events.join(), outcome);
  }`;
  return { "main.js": main, ...Object.fromEntries(files) };
}
