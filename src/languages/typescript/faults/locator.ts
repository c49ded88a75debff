// Finds the user's own lines in a stack trace, by the source maps of the compiled files. The run's log asks it about
// each fault, test and printed line.

import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { Locator } from "../../../engine/language.ts";
import type { TestName } from "../../../reports/run-report.ts";
import type { Fault, SourceLocation } from "../../../xunit/fault.ts";
import { FILE_SCHEME, IMPORTS, type MemberOutline } from "../compile/module.ts";
import type { LinkedModule } from "../link/module-graph.ts";
import { withoutInsertions } from "./insertions.ts";

/** `at name (address:1:2)` in V8, and `name@address:1:2` in Firefox and Safari. */
const USER_FRAME = new RegExp(
  `^\\s*(?:at (?:async )?(?:(.{1,200}) \\()?|(?:async\\*)?([^@]{0,200})@)${FILE_SCHEME}([^:]+):(\\d+):(\\d+)\\)?`,
);
const OTHER_FRAME = /^ {4,}at .*(:\d+:\d+\)?|\(<anonymous>\))$/;
const IMPORTED_NAME = new RegExp(`\\(0 ?, ?${IMPORTS}\\.([^)]+)\\)|${IMPORTS}\\.`, "g");
const FRAMES_SHOWN = 10;

/** The end of a frame's name, for an assertion that the user wrote or for the class of error that it throws. */
const ASSERTION = /\b((assert|expect|toBe)([A-Z_]\w*)?|check(Equals?|That|True|False)?|toEqual|fail|Assertion\w+)$/;
/** What JavaScript itself throws. Inside an assertion, these are that assertion's own defects. */
const LANGUAGE_ERROR = /^(Type|Reference|Range|Syntax|Internal)Error$/;

interface Frame {
  /** The function's name, if it has one. */
  name: string;
  text: string;
  location: SourceLocation;
}

export class SourceMapLocator implements Locator {
  readonly #modules: ReadonlyMap<string, LinkedModule>;
  readonly #maps = new Map<string, TraceMap[]>();
  #methods: Map<string, { className: string; location: SourceLocation }[]> | undefined;

  constructor(modules: ReadonlyMap<string, LinkedModule>) {
    this.#modules = modules;
  }

  fault(fault: Fault, fallback?: SourceLocation): Fault {
    const frames = fault.stack.split("\n").flatMap((line) => this.#frame(line) ?? []);
    const stack = frames
      .slice(0, FRAMES_SHOWN)
      .map(({ text }) => text)
      .join("\n");
    return { ...fault, message: asWritten(fault.message), stack, location: blamed(fault, frames) ?? fallback };
  }

  printed(line: string): string | undefined {
    // An error's fields, or the next value of a list, follow on from its last frame.
    const ending = / \{$|,$/.exec(line)?.[0] ?? "";
    const frame = this.#frame(line);
    if (frame) return `    ${frame.text}${ending}`;
    if (!OTHER_FRAME.test(line.slice(0, line.length - ending.length))) return asWritten(line);
    return ending === " {" ? "{" : undefined;
  }

  place(frame: string): SourceLocation | undefined {
    return this.#frame(frame)?.location;
  }

  /** Among methods of one name, the class counts most and then its file. */
  test({ method, definedIn, groups }: TestName): SourceLocation | undefined {
    const namesakes = this.#indexOfMethods().get(method) ?? [];
    const inClass = namesakes.filter(({ className }) => className === definedIn);
    const candidates = inClass.length > 0 || definedIn !== "" ? inClass : namesakes;
    return (candidates.find(({ location }) => location.file === groups[0]) ?? candidates[0])?.location;
  }

  #indexOfMethods(): Map<string, { className: string; location: SourceLocation }[]> {
    if (this.#methods) return this.#methods;
    this.#methods = new Map();
    for (const { name: className, members } of [...this.#modules.values()].flatMap(({ classes }) => classes)) {
      for (const { name, location } of members.filter(looksLikeTest)) {
        this.#methods.set(name, [...(this.#methods.get(name) ?? []), { className, location }]);
      }
    }
    return this.#methods;
  }

  #frame(text: string): Frame | undefined {
    const match = text.includes(FILE_SCHEME) ? USER_FRAME.exec(text) : null;
    if (!match) return undefined;
    const [, v8Name, otherName, address = "", line, column] = match;
    const location = this.#trace(address, Number(line), Number(column));
    if (!location) return undefined;
    const name = (v8Name ?? otherName ?? "").replace(/^(\w+\.)?(eval|<anonymous>)$/, "");
    const place = `${location.file}:${location.line}:${location.column}`;
    return { name, text: name ? `at ${name} (${place})` : `at ${place}`, location };
  }

  #trace(address: string, line: number, column: number): SourceLocation | undefined {
    const file = decodeAddress(address);
    const module = this.#modules.get(file);
    if (!module || line < 1 || column < 1) return undefined;
    const maps = this.#maps.get(file) ?? module.maps.map((map) => new TraceMap(map));
    this.#maps.set(file, maps);
    let position = { line, column: column - 1 };
    for (const map of maps) {
      const earlier = originalPositionFor(map, position);
      if (earlier.line === null) return undefined;
      position = earlier;
    }
    return { file, line: position.line, column: position.column + 1 };
  }
}

/** Where it was thrown, unless an assertion threw it: then the line to look at is the assertion's call. */
function blamed({ name }: Fault, frames: readonly Frame[]): SourceLocation | undefined {
  const caller = LANGUAGE_ERROR.test(name) ? undefined : frames.find((frame) => !ASSERTION.test(frame.name));
  return (caller ?? frames[0])?.location;
}

function looksLikeTest({ name, kind, isStatic }: MemberOutline): boolean {
  return kind !== "field" && !isStatic && /test/i.test(name);
}

function decodeAddress(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

function asWritten(text: string): string {
  return withoutInsertions(text).replace(IMPORTED_NAME, "$1");
}
