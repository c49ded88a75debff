import { expect, it } from "vitest";
import { nameScript, stackOf } from "./stack.ts";

class BankError extends Error {}
class NoRate extends BankError {}

const thrown = (Class, ...frames) => Object.assign(new Class("no"), { stack: frames.join("\n") });

it("names the scripts that it was told of, and leaves other addresses", () => {
  nameScript("blob:null/1-a", "workspace:///a.ts");
  const error = thrown(Error, "f@blob:null/1-a:2:3", "run@blob:null/1-ab:1:9", "@blob:null/1-a:7:1");
  expect(stackOf(error)).toBe("f@workspace:///a.ts:2:3\nrun@blob:null/1-ab:1:9\n@workspace:///a.ts:7:1");
});

it("starts where the error was made, and not inside its constructors", () => {
  const frames = ["rate@a.ts:9:1", "NoRate@a.ts:4:1", "testA@a.ts:12:1"];
  expect(stackOf(thrown(NoRate, "BankError@a.ts:2:1", "NoRate@", ...frames))).toBe(frames.join("\n"));
});

it("keeps the constructor of another class, in which the error was thrown", () => {
  expect(stackOf(thrown(TypeError, "NoRate@a.ts:2:1", "f@a.ts:5:1"))).toBe("NoRate@a.ts:2:1\nf@a.ts:5:1");
});

it("leaves V8's stack as it is, and gives text for a stack that is none", () => {
  const error = new NoRate("ann@example.org");
  expect(stackOf(error)).toBe(error.stack);
  expect([undefined, 7].map((stack) => stackOf(Object.assign(error, { stack })))).toEqual(["", "7"]);
});
