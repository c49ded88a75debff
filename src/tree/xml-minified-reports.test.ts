import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { ResultGroup, TestRecord, TestResult, TreeNode, XmlNodeReader, XmlNodeWriter } from "../index.ts";

const CLASSES = [TestResult, ResultGroup, TestRecord];
const read = (xml, classes = CLASSES) => new XmlNodeReader(classes).readXml(xml);
const sample = readFileSync("e2e/frozen/result-1-page-green.xml", "utf8");
const renamed = (xml, from, to) => xml.replace(new RegExp(`(?<=</?|\\[)${from}(?=>|\\])`, "g"), to);
const tree = (xml) => xml.slice(xml.indexOf("<?greenbar"));

it("reads a report with minified class names as the same report with true ones", () => {
  const result = read(sample);
  expect(result.summary()).toBe("2 run, 0 failed");
  const truly = renamed(renamed(renamed(sample, "oa", "TestResult"), "aa", "ResultGroup"), "e", "TestRecord");
  expect(tree(new XmlNodeWriter().generateXml(result))).toBe(tree(truly));
});

it("reads the names that another build made up", () => {
  const other = renamed(renamed(renamed(sample, "oa", "Zn"), "e", "oa"), "aa", "_x0024_t");
  expect(read(other).dumpTreeData()).toBe(read(sample).dumpTreeData());
});

it("still refuses a class that is not listed", () => {
  expect(() => read(sample, [TestResult, TestRecord])).toThrow("The class ResultGroup is not listed");
  expect(() => read(sample.replace("<e>", "<Mine>").replace("</e>", "</Mine>"))).toThrow("class Mine is not listed");
  expect(() => read(renamed(sample, "oa", "MyResult"))).toThrow("The class MyResult is not listed");
  expect(() => read(sample.replaceAll("light>", "dark>"))).toThrow("The class oa is not listed");
});

it("leaves a short name alone that is a listed class's own", () => {
  class Job extends TreeNode {}
  const job = Object.assign(new Job(), { run: read(sample).run });
  expect(read(new XmlNodeWriter().generateXml(job), [Job, ...CLASSES])).toBeInstanceOf(Job);
});
