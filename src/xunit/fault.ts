// Turns whatever a test threw into plain data, which can leave the runner and be shown in any report.

import { partsToShow, textsToShow } from "./assertions/assertion-error.ts";
import { listener, noteHandled } from "./assertions/assertion-log.ts";
import { causesOf } from "./causes.ts";
import { shorten, show, showPair } from "./show.ts";
import { stackOf } from "./stack.ts";

/** The part of a test in which something went wrong. `unawaited` is a promise or timer that nothing waited for. */
export type Phase = "construct" | "setUp" | "test" | "tearDown" | "unawaited";

/** A place in a source file. Lines and columns count from 1. */
export interface SourceLocation {
  file: string;
  line: number;
  column: number;
}

/** One thing that went wrong in a test, as plain data. */
export interface Fault {
  /** A `failure` is an assertion that did not hold. An `error` is anything else. */
  kind: "failure" | "error";
  phase: Phase;
  /** The thrown error's name, such as `TypeError`. Empty if what was thrown was no error. */
  name: string;
  message: string;
  stack: string;
  /** The two values of a failed comparison, shown in full. */
  expected?: string;
  actual?: string;
  /** A line for each error that this one wraps: its `cause`, its `errors`, or one that it suppressed. */
  causes?: string[];
  /** Set when the runner ended a test or a program for taking too long. */
  isTimeout?: boolean;
  /** Where it happened. The playground and the command fill this in. */
  location?: SourceLocation;
  /** The likely cause and its cure, in plain words. The playground and the command add it for common mistakes. */
  advice?: string;
}

/** Goes by the name, so that Node's and chai's assertions count as failures too. */
export function isFailure(thrown: unknown): boolean {
  return thrown instanceof Error && thrown.name === "AssertionError";
}

/** Describes anything that can be thrown, as it is now. */
export function faultOf(kind: Fault["kind"], phase: Phase, thrown: unknown): Fault {
  listener?.leftUserCode();
  noteHandled(thrown);
  if (!(thrown instanceof Error)) return { kind, phase, name: "", message: `Threw ${show(thrown)}`, stack: "" };
  const text = (value: unknown): string => (typeof value === "string" ? value : show(value));
  const message = text(thrown.message);
  // The message heads the stack in V8, and could pass for a frame or crowd the real ones out.
  const frames = stackOf(thrown).replace(`${thrown.name}: ${message}\n`, "");
  const fault: Fault = { kind, phase, name: text(thrown.name), message: shorten(message), stack: shorten(frames) };
  const causes = causesOf(thrown);
  if (causes.length > 0) fault.causes = causes;
  // The runner's own errors have no name, which tells them from a library's that have such a field.
  if (thrown.name === "" && Reflect.get(thrown, "isTimeout") === true) fault.isTimeout = true;
  // chai says when its two values were not compared with each other.
  if (isFailure(thrown) && "expected" in thrown && "actual" in thrown && Reflect.get(thrown, "showDiff") !== false) {
    [fault.expected, fault.actual] =
      textsToShow.get(thrown) ?? showPair(...(partsToShow.get(thrown) ?? [thrown.expected, thrown.actual]));
    // Node's own wording ends in a diff of the same two values.
    if (Reflect.get(thrown, "generatedMessage"))
      fault.message = fault.message.replace(/:\n\+ actual - expected.*/s, "");
  }
  return fault;
}
