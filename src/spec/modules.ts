// Puts together the modules that Greenbar stands in for, such as "vitest" and "chai", and the globals.

import { type Chain, Declarer } from "./declare.ts";
import { createMocker } from "./doubles/mocks.ts";
import type { Body } from "./group.ts";
import type { SpecModule } from "./names.ts";
import { nodeMock } from "./running/node-context.ts";
import type { SpecState } from "./spec-state.ts";

/** Every framework's names for the same few things. Each module has them all. */
export function wordsOf(declarer: Declarer) {
  const { describe, it } = declarer;
  const [beforeAll, afterAll] = [declarer.hook("beforeAll"), declarer.hook("afterAll")];
  const [beforeEach, afterEach] = [declarer.hook("beforeEach"), declarer.hook("afterEach")];
  return {
    describe,
    context: describe,
    suite: describe,
    fdescribe: describe.only,
    xdescribe: describe.skip,
    xcontext: describe.skip,
    it,
    test: it,
    specify: it,
    fit: it.only,
    xit: it.skip,
    xtest: it.skip,
    xspecify: it.skip,
    beforeAll,
    afterAll,
    beforeEach,
    afterEach,
    before: beforeAll,
    after: afterAll,
    suiteSetup: beforeAll,
    suiteTeardown: afterAll,
    setup: beforeEach,
    teardown: afterEach,
  };
}

/** `each(table).it(...)` is the older spelling of `it.each(table)(...)`. */
function jestEach(words: Record<string, unknown>): object {
  const each = (table: unknown, ...cells: unknown[]): object => {
    const bound = ({ each, skip, only }: Chain): object =>
      Object.assign(each(table, ...cells), { skip: skip.each(table, ...cells), only: only.each(table, ...cells) });
    const names = ["describe", "xdescribe", "fdescribe", "it", "xit", "fit", "test", "xtest"];
    return Object.fromEntries(names.map((name) => [name, bound(words[name] as Chain)]));
  };
  return { __esModule: true, default: each };
}

/** What `require` gives for each module that Greenbar stands in for, and the values of the globals. */
export function createModules(state: SpecState): Record<SpecModule | "globals", () => object> {
  const { chai } = state.host.kit("matchers");
  const mockers = { vi: createMocker(state, "vi"), jest: createMocker(state, "jest") };
  const likeJest = (dialect: "jest" | "global" | "mocha"): Record<string, unknown> => ({
    ...wordsOf(new Declarer(state, dialect)),
    ...mockers,
    expect: dialect === "jest" ? state.expects.jest : state.expects.global,
  });
  // In chai 4 this object can be written to, and some plugins do.
  const ownChai = { ...chai };
  const onTestFinished = (body: Body): void => {
    (state.test ?? state.unsupported("onTestFinished outside a test")).cleanUps.push({ body, dialect: "vitest" });
  };
  return {
    globals: () => likeJest("global"),
    "@jest/globals": () => likeJest("jest"),
    "jest-each": () => jestEach(likeJest("global")),
    jest: () => mockers.jest,
    jasmine: () => ({}),
    mocha: () => likeJest("mocha"),
    vitest: () => ({
      ...wordsOf(new Declarer(state, "vitest")),
      vi: mockers.vi,
      vitest: mockers.vi,
      expect: state.expects.vitest,
      onTestFinished,
      chai: ownChai,
      assert: chai.assert,
      should: chai.should,
    }),
    "node:test"() {
      const words = wordsOf(new Declarer(state, "node"));
      const { skip, only, todo } = words.test;
      return Object.assign((...args: unknown[]) => words.test(...args), words, {
        skip,
        only,
        todo,
        mock: nodeMock(state),
      });
    },
    chai: () => ownChai,
    "chai/register-should": chai.should,
    "chai/register-should.js": chai.should,
  };
}
