// What the page's `assert` throws. The names, codes and properties are Node's, since tests read those.
import { oneLine } from "../../../tree/inspect.ts";
import { shorten } from "../../../xunit/show.ts";

interface Details {
  actual?: unknown;
  expected?: unknown;
  operator?: string;
  message?: unknown;
}

export const brief = (value: unknown): string => shorten(value instanceof Error ? String(value) : oneLine(value), 200);

export class AssertionError extends Error {
  readonly code = "ERR_ASSERTION";
  readonly actual: unknown;
  readonly expected: unknown;
  readonly operator: string | undefined;
  generatedMessage: boolean;

  constructor({ actual, expected, operator, message }: Details) {
    super(String(message ?? `${brief(actual)} ${operator} ${brief(expected)}`));
    this.actual = actual;
    this.expected = expected;
    this.operator = operator;
    this.generatedMessage = !message;
  }
}

Object.defineProperty(AssertionError.prototype, "name", { value: "AssertionError", writable: true });

/** Fails with the caller's message, which may be an error to throw, or else with `wording`. */
export function failWith(details: Details, wording: string): never {
  const { message } = details;
  if (message instanceof Error) throw message;
  const failure = new AssertionError({ ...details, message: message ?? wording });
  throw Object.assign(failure, { generatedMessage: !message });
}

/** For an assertion that was called wrongly. */
export function misuse(code: string, message: string): never {
  throw Object.assign(new TypeError(message), { code });
}

export function wrongType(wanted: string, given: unknown): never {
  return misuse("ERR_INVALID_ARG_TYPE", `This assertion takes ${wanted}, but was given ${brief(given)}`);
}
