// What `import ... from "greenbar"` offers. Every name here is a promise to users.
export { type MixinBase, mixin, mixinsOf } from "./tree/mixin.ts";
export { TreeNode } from "./tree/tree-node.ts";
export { XmlNodeReader } from "./tree/xml-node-reader.ts";
export { SimpleXmlNodeWriter, XmlNodeWriter, type XmlOptions } from "./tree/xml-node-writer.ts";
export { AssertionError } from "./xunit/assertions/assertion-error.ts";
export {
  assert,
  assertCloseTo,
  assertContains,
  assertEquals,
  assertFalse,
  assertMatches,
  assertNotEquals,
  assertSame,
  assertTrue,
  fail,
} from "./xunit/assertions/assertions.ts";
export { assertRejects, assertThrows } from "./xunit/assertions/throw-assertions.ts";
export type { Fault, Phase } from "./xunit/fault.ts";
export type { Status } from "./xunit/status.ts";
export type { Test } from "./xunit/test.ts";
export { TestCase } from "./xunit/test-case.ts";
export { TestRecord } from "./xunit/test-record.ts";
export { ResultGroup, type TestListener, TestResult } from "./xunit/test-result.ts";
export { TestSuite } from "./xunit/test-suite.ts";
