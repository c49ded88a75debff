import { expect, it } from "vitest";
import { readXmlReport } from "./xml-report.ts";

it("refuses a result of too many tags before it parses any", () => {
  expect(() => readXmlReport(`<!DOCTYPE a><TestResult>${"<a/>".repeat(1_500_000)}`)).toThrow("limit of 1,500,000 tags");
});
