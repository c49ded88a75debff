// The globals that Jasmine declares in its own way. A workspace gets either these or Jasmine's.
import type { Describe, Expect, JestHook, JestTest } from "./words.js";

declare global {
  var describe: Describe, xdescribe: Describe, fdescribe: Describe;
  var context: Describe, xcontext: Describe, suite: Describe;
  var it: JestTest, xit: JestTest, fit: JestTest, test: JestTest, xtest: JestTest;
  var specify: JestTest, xspecify: JestTest;
  var beforeAll: JestHook, afterAll: JestHook, beforeEach: JestHook, afterEach: JestHook;
  var before: JestHook, after: JestHook;
  var expect: Expect;
}
