import type { Files } from "../../workspace/files.ts";
import { savedWork } from "../base/saving.ts";
import { newDraft } from "../desk/arrival.ts";
import type { Desk } from "../desk/screen.ts";
import { Workspace } from "../desk/workspace.ts";
import { shelfItem } from "./shelf.ts";

export const SANDBOX_SCOPE = "sandbox/";

export const sharedScope = (shelfKey: string): string => `shared/${shelfKey}/`;

const SANDBOX_START: Files = {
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

/** The user's own sandbox, or the one that some code on the shelf has to itself. */
export async function openSandbox(shelfKey: string | undefined): Promise<Desk | undefined> {
  const item = shelfKey === undefined ? undefined : await shelfItem(shelfKey);
  const start = shelfKey === undefined ? SANDBOX_START : item?.code?.files;
  if (!start) return undefined;
  const scope = item ? sharedScope(item.key) : SANDBOX_SCOPE;
  const [draft = newDraft(`${scope}main`, start, start)] = await savedWork.read("drafts", scope);
  return { is: "desk", title: item?.title ?? "Sandbox", scope, start, workspace: new Workspace(draft) };
}
