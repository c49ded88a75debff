// The part of TypeScript that the page always has: which files are its own, and what a new sandbox holds. JavaScript
// counts as TypeScript throughout. This is in the page's first script, so it imports only types.

import type { LanguageBasics } from "../../engine/language.ts";
import type { Files } from "../../workspace/files.ts";

/** Whether the file is one that gets compiled. */
export function isCompiled(path: string): boolean {
  return /\.([cm]?[jt]s|json)$/.test(path) && !/\.d\.[cm]?ts$/.test(path);
}

/** Whether the file can run. A JSON file is compiled only when it is imported. */
export function isScript(path: string): boolean {
  return isCompiled(path) && !path.endsWith(".json");
}

const starterFiles: Files = {
  "stack.test.ts": `import { TestCase } from "greenbar";
import { Stack } from "./stack";

// Each method whose name starts with "test" is a test.
export class StackTest extends TestCase {
  stack = new Stack<number>();

  testStartsEmpty() {
    this.assertTrue(this.stack.isEmpty());
  }

  testPopGivesTheLastPush() {
    this.stack.push(7);
    this.stack.push(8);
    this.assertEquals(8, this.stack.pop());
  }

  // Your turn: what should pop do on an empty stack?
  // Write that test, watch it fail, then make it pass.
}
`,
  "stack.ts": `export class Stack<T> {
  private items: T[] = [];

  isEmpty() {
    return this.items.length === 0;
  }

  push(item: T) {
    this.items.push(item);
  }

  pop() {
    return this.items.pop();
  }
}
`,
};

export const typescriptBasics: LanguageBasics = {
  workspaceEndings: [".ts", ".mts", ".cts", ".js", ".mjs", ".cjs", ".json"],
  owns: isCompiled,
  isScript,
  starterFiles,
};
