// The same snapshot tests for Jest and for Vitest, whose keys and errors are written differently.

const bill = (tool) => `class Cup { constructor(size) { this.size = size; } }
const boom = () => { throw new Error("spilt", { cause: new Error("tipped") }); };
describe("a bill", () => {
  it("prints values", () => {
    expect({ cup: new Cup(1), set: new Set([1]), map: new Map([["a", -0]]), at: new Date(0), f() {}, r: /a\\./, u: undefined }).toMatchSnapshot();
    expect('say "hi" \`now\` \\\\ \${x}\\r\\nbye').toMatchSnapshot();
  });
  it("counts hints apart", () => {
    expect(1).toMatchSnapshot("first");
    expect(2).toMatchInlineSnapshot(\`2\`);
    expect(3).toMatchSnapshot();
  });
  it("takes property matchers", () => {
    expect({ id: Math.random(), in: { at: new Date(), n: 1 } }).toMatchSnapshot({ id: expect.any(Number), in: { at: expect.any(Date) } });
    expect({ a: [1, 2], b: "xy" }).toMatchSnapshot({ a: expect.arrayContaining([1]), b: expect.stringMatching(/x/) }, "parts");
  });
  it("keeps what is thrown", async () => {
    expect(boom).toThrowErrorMatchingSnapshot();
    await expect(Promise.reject(new TypeError("late"))).rejects.toThrowErrorMatchingSnapshot();
  });
  it("prints a mock", () => { const pour = ${tool}.fn(); pour(1); expect(pour).toMatchSnapshot(); });
  it("strips an inline one's indentation", () => {
    expect(["a"]).toMatchInlineSnapshot(\`
      [
        "a",
      ]
    \`);
  });
  it("uses a serializer", () => {
    expect.addSnapshotSerializer({ test: (value) => value?.pence, serialize: (value) => \`\${value.pence}p\` });
    expect({ pence: 5 }).toMatchInlineSnapshot(\`5p\`);
  });
  it("fails on a difference", () => { expect("Tea x3").toMatchSnapshot(); });
  it("fails with none stored", () => { expect(1).toMatchSnapshot(); });
  it("fails on an inline difference", () => { expect(1).toMatchInlineSnapshot(\`2\`); });
  it("fails with an empty inline one", () => { expect(1).toMatchInlineSnapshot(); });
  it("fails on a property", () => { expect({ id: "a" }).toMatchInlineSnapshot({ id: expect.any(Number) }, \`{}\`); });
  it("fails if nothing is thrown", () => { expect(() => {}).toThrowErrorMatchingInlineSnapshot(\`undefined\`); });
  it("fails with not", () => { expect(1).not.toMatchInlineSnapshot(\`2\`); });
  it("fails on an older version's form", () => { expect({}).toMatchInlineSnapshot(\`Object {}\`); });
`;

const stored = (heading, join, joinHint, spilt, late) => `${heading}

exports[\`a bill${join}prints values 1\`] = \`
{
  "at": 1970-01-01T00:00:00.000Z,
  "cup": Cup {
    "size": 1,
  },
  "f": [Function],
  "map": Map {
    "a" => -0,
  },
  "r": /a\\\\\\\\\\\\./,
  "set": Set {
    1,
  },
  "u": undefined,
}
\`;

exports[\`a bill${join}prints values 2\`] = \`
"say "hi" \\\`now\\\` \\\\ \\\${x}
bye"
\`;

exports[\`a bill${join}counts hints apart${joinHint}first 1\`] = \`1\`;

exports[\`a bill${join}counts hints apart 2\`] = \`3\`;

exports[\`a bill${join}takes property matchers 1\`] = \`
{
  "id": Any<Number>,
  "in": {
    "at": Any<Date>,
    "n": 1,
  },
}
\`;

exports[\`a bill${join}takes property matchers${joinHint}parts 1\`] = \`
{
  "a": ArrayContaining [
    1,
  ],
  "b": StringMatching /x/,
}
\`;

exports[\`a bill${join}keeps what is thrown 1\`] = \`${spilt}\`;

exports[\`a bill${join}keeps what is thrown 2\`] = \`${late}\`;

exports[\`a bill${join}prints a mock 1\`] = \`
[MockFunction] {
  "calls": [
    [
      1,
    ],
  ],
  "results": [
    {
      "type": "return",
      "value": undefined,
    },
  ],
}
\`;

exports[\`a bill${join}fails on a difference 1\`] = \`"Tea x2"\`;
`;

export const SNAPSHOT_KATAS = {
  "Jest's snapshots": {
    tool: "jest",
    files: {
      "package.json": '{ "devDependencies": { "jest": "^30.0.0" } }',
      "bill.test.js": `${bill("jest")}});`,
      "__snapshots__/bill.test.js.snap": stored(
        "// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing",
        " ",
        ": ",
        '\n"spilt\nCause: tipped"\n',
        '"late"',
      ),
    },
  },
  "Vitest's snapshots": {
    tool: "vitest",
    files: {
      "package.json": '{ "type": "module", "devDependencies": { "vitest": "^4.0.0" } }',
      "menu.txt": `Tea
`,
      "bill.test.js": `import { describe, expect, it, vi } from "vitest";
${bill("vi")}
  it("matches a file", () => expect("Tea\\n").toMatchFileSnapshot("./menu" + ".txt"));
  it("fails on a file that differs", () => expect("Tea").toMatchFileSnapshot("./menu.txt"));
  it("fails on a file that is not there", () => expect("Tea").toMatchFileSnapshot("./none.txt"));
});`,
      "__snapshots__/bill.test.js.snap": stored(
        "// Vitest Snapshot v1, https://vitest.dev/guide/snapshot.html",
        " > ",
        " > ",
        "[Error: spilt]",
        "[TypeError: late]",
      ),
    },
  },
};
