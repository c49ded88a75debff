// Safari's engine leaves two kinds of frame out of a stack trace, and they are often the very line to show. This
// rewrites a compiled file so that it keeps both. No other engine's files go through it.
//
// A function that ends in a call gives up its frame for that call. So a recursion there never overflows, either.
//     () => expect(a).toBe(1)     ->   () => [expect(a).toBe(1)][0]
// A function that is waiting for another has no frame in that one's errors.
//     await this.assertRejects(p) ->   await __awaited((E) => new E(), this.assertRejects(p))
import { type Expression, parse } from "acorn";
import { simple } from "acorn-walk";
import MagicString from "magic-string";
import type { CompiledModule } from "../compile/module.ts";
import { asInsertion } from "../faults/insertions.ts";

/**
 * Gives back the value that is to be awaited. If that is a promise and it fails, this hears first, and adds the frame
 * in which `makeError` is written to the error's stack, unless that line is there already.
 */
const AWAITED = `((then, Promise, Error) => (makeError, value) => {
  const addFrame = (error) => {
    try {
      const [frame, line] = /^.*[\\s@(](\\S+:\\d+:)\\d+\\)?$/m.exec(makeError(Error).stack);
      if (error instanceof Error && !error.stack.includes(line)) error.stack += "\\n" + frame;
    } catch {}
  };
  try {
    if (value instanceof Promise) then.call(value, undefined, addFrame);
  } catch {}
  return value;
})(Promise.prototype.then, Promise, Error)`;

/** Whether this engine has tail calls, as only Safari's does. */
export function dropsFrames(): boolean {
  const probe = '"use strict"; const inner = () => new Error().stack; const outer = () => inner(); return [outer()][0]';
  return !String(new Function(probe)()).includes("outer");
}

/** The calls whose value would be the value of the whole expression. */
function tailCallsIn(node: Expression | null | undefined): Expression[] {
  switch (node?.type) {
    case "CallExpression":
    case "TaggedTemplateExpression":
      return [node];
    case "ChainExpression":
      return node.expression.type === "CallExpression" ? [node] : [];
    case "ConditionalExpression":
      return [...tailCallsIn(node.consequent), ...tailCallsIn(node.alternate)];
    case "LogicalExpression":
      return tailCallsIn(node.right);
    case "SequenceExpression":
      return tailCallsIn(node.expressions.at(-1));
    default:
      return [];
  }
}

/** The module, doing just what it did, with one more source map to lead back from the new code. */
export function keepFrames(module: CompiledModule): CompiledModule {
  const { code, maps } = module;
  const text = new MagicString(code);
  // The walk comes to inner nodes first, so each pair goes around those before it.
  function wrap(start: number, end: number, before: string, after: string): void {
    text.prependRight(start, asInsertion(before)).appendLeft(end, asInsertion(after));
  }
  function keepCallers(returned: Expression | null | undefined): void {
    for (const { start, end } of tailCallsIn(returned)) wrap(start, end, "[", "][0]");
  }
  let awaits = false;
  simple(parse(code, { ecmaVersion: "latest" }), {
    ReturnStatement: ({ argument }) => keepCallers(argument),
    ArrowFunctionExpression: ({ body }) => body.type !== "BlockStatement" && keepCallers(body),
    AwaitExpression({ start, end }) {
      awaits = true;
      wrap(start + "await".length, end, " __awaited((E)=>new E(),", ")");
    },
  });
  // The last line, which gives the file's address, must stay the last.
  if (awaits) text.prepend("((__awaited)=>").appendLeft(code.lastIndexOf("\n"), `\n)(${AWAITED})`);
  if (!text.hasChanged()) return module;
  const map = text.generateMap({ hires: "boundary", source: "js" }).toString();
  return { ...module, code: text.toString(), maps: [map, ...maps] };
}
