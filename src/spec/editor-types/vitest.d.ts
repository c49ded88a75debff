import type { Chain, Describe, Expect, Hook, Mocker, TestContext } from "./words.js";

export type { Assertion, AsymmetricMatchersContaining, Matchers } from "@vitest/expect";
export type { Mock, Mocked, MockedClass, MockedFunction, MockedObject, MockInstance } from "@vitest/spy";
export * as chai from "chai";
export { assert, should } from "chai";
export type { TestContext };

export const describe: Describe, suite: Describe;
export const it: Chain<[context: TestContext]>, test: Chain<[context: TestContext]>;
export const beforeAll: Hook<[]>, afterAll: Hook<[]>;
export const beforeEach: Hook<[context: TestContext]>, afterEach: Hook<[context: TestContext]>;
export const onTestFinished: TestContext["onTestFinished"];
export const expect: Expect;
export const vi: Mocker, vitest: Mocker;
