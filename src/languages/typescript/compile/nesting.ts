// The compiler and the parser call themselves for each level of brackets, so far too many would overflow their stacks.
import type { Problem } from "../../../reports/run-report.ts";
import { LIMITS } from "../../../workspace/limits.ts";

/** Each bracket, and the strings and comments whose brackets do not count. */
const TOKEN = /[([{]|[)\]}]|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|`[^`]*`?|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|\\./g;

/** The refusal for a file whose brackets nest past the limit. */
export function nestingProblem(file: string, source: string): Problem | undefined {
  let depth = 0;
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    if (")]}".includes(token)) depth = Math.max(0, depth - 1);
    else if ("([{".includes(token) && ++depth > LIMITS.codeDepth) {
      const before = source.slice(0, index).split("\n");
      const location = { file, line: before.length, column: (before.at(-1)?.length ?? 0) + 1 };
      return {
        kind: "limit",
        message: `Brackets are nested more than ${LIMITS.codeDepth} deep, which is the limit.`,
        location,
      };
    }
  }
  return undefined;
}

/** A chain such as `a + b + …` nests too, with no bracket, and shows only when the stack runs out. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /stack space|call stack|too much recursion/i.test(error.message);
}

export function overflowProblem(file: string): Problem {
  const message = `An expression in ${file} is too long. Its parts nest more than ${LIMITS.codeDepth} deep, which is the limit.`;
  return { kind: "limit", message, location: { file, line: 1, column: 1 } };
}
