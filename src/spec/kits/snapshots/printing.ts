// Prints a value for a snapshot, with the library and the options of its framework.
import * as vitestFormat from "@vitest/pretty-format";
import * as jestFormat from "pretty-format";
import { withPlainNewlines } from "../../snapshots/snap-file.ts";

export type Serializer = jestFormat.Plugin;

/** Whose snapshots these are. */
export interface Form {
  name: "jest" | "vitest";
  version: number | undefined;
}

/** The first version that prints as today's does. Before it, quotes were escaped, and Jest wrote `Object {`. */
const PRESENT_SINCE = { jest: 29, vitest: 1 };

export const isOld = ({ name, version }: Form): boolean => version !== undefined && version < PRESENT_SINCE[name];

const mockSerializer: jestFormat.NewPlugin = {
  test: (value) => Boolean(value?._isMockFunction),
  serialize(mock, config, indentation, depth, refs, print) {
    const name = mock.getMockName();
    const label = /^(jest|vi)\.fn\(\)$/.test(name) ? "[MockFunction]" : `[MockFunction ${name}]`;
    const { calls, results } = mock.mock;
    return calls.length === 0 ? label : `${label} ${print({ calls, results }, config, indentation, depth, refs)}`;
  },
};

/** `serializers` are the test file's own, and come first. */
export function printed(value: unknown, form: Form, serializers: readonly Serializer[]): string {
  const library = form.name === "jest" ? jestFormat : (vitestFormat as unknown as typeof jestFormat);
  const { AsymmetricMatcher, Immutable, ReactElement, ReactTestComponent } = library.plugins;
  const text = library.format(value, {
    plugins: [...serializers, ReactTestComponent, ReactElement, Immutable, mockSerializer, AsymmetricMatcher],
    escapeRegex: true,
    printFunctionName: false,
    escapeString: isOld(form),
    printBasicPrototype: isOld(form) && form.name === "jest",
    // Vitest's library would otherwise cut a large value short.
    ...(form.name === "vitest" && { maxOutputLength: 2 ** 27 }),
  });
  return withPlainNewlines(text);
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !("$$typeof" in value);

/** The value with each property matcher, such as `expect.any(Date)`, in the place of what it matched. */
export function withMatchers(value: unknown, matchers: unknown): unknown {
  if (Array.isArray(value) && Array.isArray(matchers)) {
    return value.map((item, at) => (at < matchers.length ? withMatchers(item, matchers[at]) : item));
  }
  if (!isRecord(value) || !isRecord(matchers)) return matchers;
  const replaced = Object.keys(matchers).map((key) => [key, withMatchers(value[key], matchers[key])]);
  return { ...value, ...Object.fromEntries(replaced) };
}
