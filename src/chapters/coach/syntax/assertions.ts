// Recognises assertions in a syntax tree, and the two slips that make one worthless or misleading.
import type * as t from "@babel/types";
import { shapeOf } from "./shape.ts";
import { isCall, isMember, literalOf, plainName, unwrap } from "./tree.ts";

type InitialValue = (name: string) => t.Node | undefined;

const ASSERTING_NAME = /^(assert([A-Z_]\w*)?|expect|fail)$/;

/** `assertEquals(…)`, `this.assertTrue(…)`, `assert.equal(…)` or `expect(…)`. */
export function isAssertion(node: t.Node): node is t.CallExpression {
  if (!isCall(node)) return false;
  const callee = unwrap(node.callee);
  return ASSERTING_NAME.test(plainName(callee) ?? "") || (isMember(callee) && plainName(callee.object) === "assert");
}

/** Whether the value is known without running any of the code under test. */
function isConstant(wrapped: t.Node): boolean {
  const node = unwrap(wrapped);
  if (node.type === "UnaryExpression") return isConstant(node.argument);
  if (node.type === "BinaryExpression") return isConstant(node.left) && isConstant(node.right);
  if (node.type === "ArrayExpression") return node.elements.every((each) => each && isConstant(each));
  return literalOf(node) !== undefined || node.type === "NullLiteral" || plainName(node) === "undefined";
}

/** Whether it holds or fails whatever the code does, as `assertTrue(true)` and `assertEquals(a.b, a.b)` do. */
export function isHollow({ callee, arguments: values }: t.CallExpression): boolean {
  if (plainName(callee) === "fail") return false;
  const [first, second] = values;
  if (values.every(isConstant)) return true;
  // Two objects that are made alike may still be unequal, and a test may well ask.
  const isRead = (node: t.Node): boolean => node.type === "Identifier" || isMember(node);
  return first !== undefined && second !== undefined && isRead(first) && shapeOf(first) === shapeOf(second);
}

/** Whether it is `assertEquals(price.amount, 12)`: a result first, and the value that was expected second. */
export function isBackwards(
  { callee, arguments: [first, second] }: t.CallExpression,
  initialValue: InitialValue,
): boolean {
  if (!/^assert(Equals|Same)$/.test(plainName(callee) ?? "") || !first || !second) return false;
  const resolve = (node: t.Node): t.Node => unwrap((node.type === "Identifier" && initialValue(node.name)) || node);
  /** A constant, or an object made from constants, as by `new Dollar(4)` or `Money.dollar(4)`. */
  function isWrittenOut(node: t.Node): boolean {
    const isFactory = isCall(node) && isMember(node.callee) && /^[A-Z]/.test(plainName(node.callee.object) ?? "");
    const isMade = isFactory || node.type === "NewExpression";
    return isMade ? (node as t.CallExpression).arguments.every(isConstant) : isConstant(node);
  }
  const [result, expected] = [resolve(first), unwrap(second)];
  return (isCall(result) || isMember(result)) && !isWrittenOut(result) && isWrittenOut(expected);
}
