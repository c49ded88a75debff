// The names by which code asks for this folder. The compiler's side reads them too, so nothing is imported here.

/** Modules that declare tests. */
const FRAMEWORKS = ["vitest", "@jest/globals", "mocha", "node:test", "jest-each"] as const;

const CHAI_MODULES = ["chai", "chai/register-should", "chai/register-should.js"] as const;

/** A test imports these for their types, and takes `describe` from the globals. */
const TOOL_MODULES = ["jest", "jasmine"] as const;

export type FrameworkName = "jest" | "vitest" | "jasmine" | "mocha";

/** What a test file was written for, as far as its folder tells. */
export interface Framework {
  name: FrameworkName | undefined;
  /** The major version that its package.json asks for. */
  version?: number | undefined;
  /** Jasmine's `failSpecWithNoExpectations`. */
  failsIdleTests?: boolean;
}

/** Every module that Greenbar stands in for, even where the real one is installed. */
export type SpecModule = (typeof FRAMEWORKS)[number] | (typeof CHAI_MODULES)[number] | (typeof TOOL_MODULES)[number];

export const GROUP_WORDS = ["describe", "xdescribe", "fdescribe", "context", "xcontext", "suite"] as const;
export const TEST_WORDS = ["it", "xit", "fit", "test", "xtest", "specify", "xspecify"] as const;
const HOOK_WORDS = ["beforeAll", "afterAll", "beforeEach", "afterEach", "before", "after"] as const;
export const GLOBALS = [...GROUP_WORDS, ...TEST_WORDS, ...HOOK_WORDS, "expect", "jest", "vi"] as const;

export function isFramework(specifier: string): boolean {
  return FRAMEWORKS.some((name) => name === specifier);
}

export function isSpecModule(specifier: string): specifier is SpecModule {
  return isFramework(specifier) || [...CHAI_MODULES, ...TOOL_MODULES].some((name) => name === specifier);
}

export function isNodeAssert(specifier: string): boolean {
  return /^(node:)?assert(\/strict)?$/.test(specifier);
}
