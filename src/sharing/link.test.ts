import fc from "fast-check";
import { expect, it } from "vitest";
import { course } from "../chapters/course.fixture.ts";
import { fragmentOf, readLink, spellPayload } from "./link.ts";
import { Refusal } from "./refusal.ts";

const MB = 1024 * 1024;
const payloadOf = (parcel) => (parcel ? fragmentOf(parcel).slice("#/link/".length) : spellPayload(parcel, 1));
const codeOf = (files) => ({ kind: "work", code: { files } });

const anyText = fc.oneof(
  fc.string({ unit: "binary", size: "medium" }),
  fc.string({ unit: fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)) }),
  fc.constantFrom("", "\uFEFFa\r\n", '"₩ 가 🙂"', ...Object.values(course[16].steps[0].start)),
);
const anyPath = fc
  .tuple(
    fc.stringMatching(/^([a-z]{1,4}\/)?[a-zö가#%+() _-]{1,9}$/u),
    fc.constantFrom("ts", "test.ts", "js", "json", "md"),
  )
  .map((parts) => parts.join("."));
const anyFiles = fc.dictionary(anyPath, anyText, { maxKeys: 6 });

it("carries any workspace, in letters and digits", () => {
  fc.assert(
    fc.property(anyFiles, (files) => {
      const payload = payloadOf(codeOf(files));
      expect(payload).toMatch(/^1(\/[A-Za-z0-9]+){3}$/);
      expect(Object.entries(readLink(payload).code.files)).toEqual(Object.entries(files));
    }),
    { seed: 1, numRuns: 300, examples: [[{ "größe.ts": '"₩ 가 🙂"' }]] },
  );
});

it("gives a clear error or the identical workspace, however a link is damaged", () => {
  const harm = fc.tuple(fc.nat(), fc.nat(3), fc.oneof(fc.stringMatching(/^[\w/]{0,2}$/), fc.string({ maxLength: 3 })));
  let refused = 0;
  fc.assert(
    fc.property(anyFiles, fc.array(harm, { minLength: 1, maxLength: 3 }), (files, harms) => {
      const payload = harms.reduce(
        (text, [place, cut, put]) => {
          // Half of the harm falls on the short head.
          const at = place % (place % 2 ? 16 : text.length + 1);
          return text.slice(0, at) + put + text.slice(at + cut);
        },
        payloadOf(codeOf(files)),
      );
      let read = null;
      try {
        read = readLink(payload);
      } catch (error) {
        expect(error).toBeInstanceOf(Refusal);
        expect(error.title).toMatch(/^This link (is incomplete|is damaged|needs a newer Greenbar)$/);
        refused++;
        return;
      }
      expect(read).toEqual(codeOf(files));
    }),
    { seed: 2, numRuns: 1000 },
  );
  expect(refused).toBeGreaterThan(800);
});

const sample = codeOf(course[16].steps[0].start);

it("calls a link incomplete wherever it is cut", () => {
  const payload = payloadOf(sample);
  for (let length = 0; length < payload.length; length++) {
    expect(() => readLink(payload.slice(0, length))).toThrow("This link is incomplete");
  }
});

it("reads a link that mail has wrapped, or that a sentence has ended", () => {
  const payload = payloadOf(sample);
  for (const sent of [payload.replace(/.{72}/g, "$&\r\n"), payload.replace(/.{72}/g, "$&%20"), `${payload}).`]) {
    expect(readLink(sent)).toEqual(sample);
  }
});

it("says when a link is from a newer format, whatever follows the number", () => {
  expect(() => readLink("3/anything")).toThrow("This link needs a newer Greenbar. It is in format 3");
});

const classicKatas = ["kata-fizzbuzz", "kata-string-calculator", "kata-roman-numerals", "kata-bowling"];

it.each(course.filter(({ id }) => classicKatas.includes(id)))(
  "fits 40 lines of $id in 1,000 characters",
  ({ steps }) => {
    // All of the kata's code, and its tests up to the 40th line.
    const [[testPath, tests], [path, code]] = Object.entries(steps.at(-1).solution);
    const room = 40 - code.trimEnd().split("\n").length;
    expect(tests.split("\n").length).toBeGreaterThanOrEqual(room);
    const files = { [testPath]: tests.split("\n").slice(0, room).join("\n"), [path]: code };
    expect(`https://example.org/courses/tdd/${fragmentOf(codeOf(files))}`.length).toBeLessThanOrEqual(1000);
  },
);

it.each([
  ["README.md", 1],
  ["a.test.js.snap", 2],
  ["a.mts", 2],
  ["LICENSE", 2],
])("writes a link with %s in format %i, so that an older Greenbar opens it or asks for a newer one", (path, format) => {
  const parcel = codeOf({ "a.ts": "", [path]: "text" });
  expect(payloadOf(parcel).split("/")[0]).toBe(String(format));
  expect(readLink(payloadOf(parcel))).toEqual(parcel);
});

const filesOf = (...texts) => Object.fromEntries(texts.map((text, index) => [`${index}.ts`, text]));

it.each([
  ["200 files", filesOf(...Array(200).fill("")), filesOf(...Array(201).fill(""))],
  ["1 MB", filesOf("x".repeat(MB)), filesOf("x".repeat(MB + 1))],
  ["5 MB", filesOf(...Array(5).fill("\n".repeat(MB))), filesOf(...Array(5).fill("x".repeat(MB)), "x")],
])("holds a link to %s", (limit, within, over) => {
  expect(readLink(payloadOf(codeOf(within))).code.files).toEqual(within);
  expect(() => readLink(payloadOf(codeOf(over)))).toThrow(limit);
});

it("stops unpacking at the limit, before it knows what the link holds", () => {
  expect(() => readLink(payloadOf({ kind: "x".repeat(36 * MB) }))).toThrow("more than the limit of 5 MB");
});

it.each([
  [codeOf({ "../a.ts": "" }), "is not a file name"],
  [codeOf({ "a.ts": "", "A.ts": "" }), "already a file named a.ts"],
  [codeOf({ "a.ts": 7 }), 'Its "code.files.a.ts" is not as Greenbar writes it'],
  [{ kind: "work" }, "This link is damaged"],
  [{ kind: "work", material: { is: "listed", id: "../secret" } }, '"material.id"'],
  [{ kind: "work", material: { is: "written", text: "x".repeat(5 * MB + 1), earlier: {} } }, "5 MB"],
  [
    { kind: "hand-in", name: "", at: 0, code: { files: {} }, runs: [{ at: 0, splices: [["a.ts", 9, 0, ""]] }] },
    "runs.0",
  ],
  [null, "This link is damaged"],
])("refuses a well-formed link that holds the wrong thing (%#)", (parcel, reason) => {
  expect(() => readLink(payloadOf(parcel))).toThrow(reason);
});
