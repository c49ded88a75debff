// Compares values with a test file's snapshots, by the rules of Jest or of Vitest. It writes nothing: a difference
// comes back with the change that would mend it, for the user to approve.
import type { SnapshotChange, SnapshotMismatch } from "../../xunit/assertions/snapshot.ts";
import { withoutIndent } from "../snapshots/inline-text.ts";
import { readSnapFile, snapshotFileOf, withPlainNewlines } from "../snapshots/snap-file.ts";
import { type Form, isOld, printed, type Serializer, withMatchers } from "./snapshots/printing.ts";

export type { Form, Serializer };

/** One call of a snapshot matcher. */
export interface SnapshotRequest {
  form: Form;
  /** The titles of the test's groups, and its own. */
  titles: string[];
  value: unknown;
  /** Whether `value` is what a function threw. */
  isThrown?: boolean;
  hint?: string | undefined;
  properties?: { matchers: object; areMet: boolean } | undefined;
  against: { is: "stored" } | { is: "inline"; written: string | undefined } | { is: "file"; file: string };
}

const asStored = (text: string): string => (text.includes("\n") ? `\n${text}\n` : text);
const asShown = (text: string): string => text.replace(/^\n([\s\S]*)\n$/, "$1");

/** The snapshots of one test file. */
export class FileSnapshots {
  /** From `expect.addSnapshotSerializer`, the newest first. */
  readonly serializers: Serializer[] = [];
  readonly #file: string;
  readonly #read: (path: string) => string | undefined;
  readonly #counts = new Map<string, number>();
  #stored: Map<string, string> | undefined;

  constructor(testFile: string, read: (path: string) => string | undefined) {
    this.#file = snapshotFileOf(testFile);
    this.#read = read;
  }

  compare(request: SnapshotRequest): SnapshotMismatch | undefined {
    const { form, properties, against } = request;
    const key = this.#nextKey(request);
    if (properties && !properties.areMet) {
      const [expected, actual] = [this.#print(properties.matchers, form), this.#print(request.value, form)];
      return { message: "The value does not have the properties that the snapshot asks for.", expected, actual };
    }
    if (against.is === "file") return this.#compareFile(against.file, request);

    const expected = against.is === "stored" ? this.#storedAt(key) : against.written && withoutIndent(against.written);
    const textIn = (each: Form): string => asStored(this.#print(subjectOf(request, each), each));
    const isSame = (text: string): boolean =>
      form.name === "vitest" ? text.trim() === expected?.trim() : text === expected;
    const text = textIn(form);
    if (isSame(text)) return undefined;
    // With no version to go by, an older one may have written it.
    if (expected !== undefined && form.version === undefined && isSame(textIn({ ...form, version: 0 })))
      return undefined;

    const change: SnapshotChange =
      against.is === "stored"
        ? { is: "stored", file: this.#file, key, text, form: form.name }
        : { is: "inline", text, hasProperties: properties !== undefined };
    const name = against.is === "stored" ? `snapshot "${key}"` : "inline snapshot";
    return mismatch(name, expected && asShown(expected), asShown(text), change);
  }

  /** A text is kept in its file just as it is. */
  #compareFile(file: string, { value, form }: SnapshotRequest): SnapshotMismatch | undefined {
    const text = typeof value === "string" ? value : this.#print(value, form);
    const found = this.#read(file);
    const expected = found === undefined || text.includes("\r\n") ? found : withPlainNewlines(found);
    return text === expected ? undefined : mismatch(`snapshot ${file}`, expected, text, { is: "file", file, text });
  }

  #print(value: unknown, form: Form): string {
    return printed(value, form, this.serializers);
  }

  #storedAt(key: string): string | undefined {
    this.#stored ??= readSnapFile(this.#file, this.#read(this.#file) ?? "");
    // Before Jest 30, a line break in a title stayed one in the key.
    return this.#stored.get(key) ?? this.#stored.get(key.replaceAll("\\n", "\n"));
  }

  /** Every kind of snapshot takes a number, so an inline one moves the stored ones after it along. */
  #nextKey({ form, titles, hint }: SnapshotRequest): string {
    const hints = hint ? [hint] : [];
    const name =
      form.name === "vitest"
        ? [...titles, ...hints].join(" > ")
        : [titles.join(" "), ...hints].join(": ").replaceAll("\r", "\\r").replaceAll("\n", "\\n");
    const count = (this.#counts.get(name) ?? 0) + 1;
    this.#counts.set(name, count);
    return `${name} ${count}`;
  }
}

function mismatch(
  name: string,
  expected: string | undefined,
  actual: string,
  change: SnapshotChange,
): SnapshotMismatch {
  const message = expected === undefined ? `There is no ${name} yet.` : `The value differs from the ${name}.`;
  return { message, expected, actual, change };
}

/** Of an error, Vitest keeps the whole, and Jest the message. Jest 30 adds the messages of its causes. */
function subjectOf({ value, isThrown, properties }: SnapshotRequest, form: Form): unknown {
  if (!isThrown) return properties ? withMatchers(value, properties.matchers) : value;
  if (form.name === "vitest" && !isOld(form)) return value;
  const { message } = Object(value);
  if (form.name === "vitest" || (form.version ?? 30) < 30) return message;
  const causes = new Set<unknown>();
  for (let { cause } = Object(value); cause instanceof Error || typeof cause === "string"; { cause } = Object(cause)) {
    if (causes.has(cause)) break;
    causes.add(cause);
  }
  const lines = [...causes].map((cause) => `\nCause: ${cause instanceof Error ? cause.message : cause}`);
  return lines.length > 0 ? message + lines.join("") : message;
}
