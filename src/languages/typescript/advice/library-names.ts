// What "greenbar" exports. The names are listed so that the page need not load the library to give advice on it.

/** Each is both an export and a method of TestCase. */
export const ASSERTIONS = [
  "assert",
  "assertCloseTo",
  "assertContains",
  "assertEquals",
  "assertFalse",
  "assertMatches",
  "assertNotEquals",
  "assertRejects",
  "assertSame",
  "assertThrows",
  "assertTrue",
  "fail",
];

export const LIBRARY_CLASSES = [
  "AssertionError",
  "ResultGroup",
  "SimpleXmlNodeWriter",
  "TestCase",
  "TestRecord",
  "TestResult",
  "TestSuite",
  "TreeNode",
  "XmlNodeReader",
  "XmlNodeWriter",
];

export const LIBRARY_EXPORTS = [...ASSERTIONS, ...LIBRARY_CLASSES, "mixin", "mixinsOf"];
