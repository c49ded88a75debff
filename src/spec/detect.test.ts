import { expect, it } from "vitest";
import { seemsToDeclareTests } from "./detect.ts";

it.each([
  'describe("a", function () {});',
  "xtest(`a`, () => {});",
  "for (const row of rows) it(row.name, () => {});",
  "test.each(rows)(title, check);",
  'const glob = "src/*"; it("a", check); /* b */',
  'import { it } from "vitest"; it("a", check);',
  'const { describe } = require("mocha"); describe("a", all);',
  'import { it as check } from "vitest"; check("a", all);',
  'const glob = `src/*`; it("a", check);',
  'import check from "node:test"; check(() => {});',
])("takes %s for a test file", (source) => expect(seemsToDeclareTests(source)).toBe(true));

it.each([
  '/a/.test("a");',
  '// it("a", check);',
  "class A { test(value) {} describe() {} }",
  'function describe(text) {} describe("a");',
  'import { run, test } from "./xunit"; test("a", check);',
  'import { test } from "@playwright/test"; test("a", check);',
  'import { vi } from "vitest"; export const stub = vi.fn();',
])("does not take %s for one", (source) => expect(seemsToDeclareTests(source)).toBe(false));
