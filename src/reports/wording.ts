// Words and small formats that the page, the command and the reports share.

import type { Fault, Phase, SourceLocation } from "../xunit/fault.ts";
import type { Light, Problem } from "./run-report.ts";

const PHASES: Record<Phase, string> = {
  construct: " while building the test",
  setUp: " in setUp",
  test: "",
  tearDown: " in tearDown",
  unawaited: " in a promise or timer that nothing awaited",
};

export const LIGHT_WORDS: Record<Light, string> = { green: "Green", red: "Red", amber: "Amber", none: "No tests" };

export const PROBLEM_TITLES: Record<Problem["kind"], string> = {
  syntax: "Syntax error",
  import: "Import error",
  load: "Load error",
  empty: "Tests not found",
  limit: "Over a limit",
  stopped: "Stopped",
  tool: "Greenbar had a problem",
};

/** `Failure`, or `Error in setUp`. */
export function faultTitle({ kind, phase }: Fault): string {
  return (kind === "failure" ? "Failure" : "Error") + PHASES[phase];
}

/** The message, headed by the error's name unless it is an assertion's, and followed by the errors that it wraps. */
export function faultText({ name, message, causes = [] }: Fault): string {
  const heading = name === "" || name === "AssertionError" ? "" : message === "" ? name : `${name}: `;
  return [heading + message, ...causes].join("\n");
}

/** `money.ts:14` */
export function placeText({ file, line }: SourceLocation): string {
  return `${file}:${line}`;
}

/** A date and time, as the reader's language writes them. */
export function timeText(at: number): string {
  return new Date(at).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
}

/** `2:05` */
export function clockText(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

/** `1 file`, `2 files` */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** A title that may hold anything, as an id or a file's name. */
export function slugOf(title: string, fallback: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [fallback];
  return [...words.join("-")].slice(0, 60).join("");
}

/** For a message that may or may not be a whole sentence. */
export const withFullStop = (text: string): string => (/[.!?]$/.test(text) ? text : `${text}.`);
