// Module mocks under Jest and under Vitest, on the same small alarm.

const ALARM = {
  "sensor.js": `export const UNIT = "psi";
export const limits = [17, 21];
export const read = () => 18;
export default class Sensor { pop() { return 18; } static make() { return 1; } }
`,
  "alarm.js": `import Sensor, { read } from "./sensor.js";
export const check = () => read();
export const pop = () => new Sensor().pop();
`,
  "log.js": `export const log = () => "real";`,
  "__mocks__/log.js": `export const log = () => "manual";`,
  "counter.js": `let n = 0;
export const next = () => ++n;`,
};

export const MOCK_KATAS = {
  "Jest's module mocks": {
    tool: "jest",
    files: {
      ...ALARM,
      "package.json": '{ "devDependencies": { "jest": "^30.0.0" } }',
      "bell.js": 'exports.ring = () => { throw new Error("the real bell"); };',
      "door.js": `const { ring } = require("./bell");
exports.arrive = () => ring("front");`,
      "__mocks__/picocolors.js": 'exports.red = () => "unasked";',
      "door.test.js": `const { ring } = require("./bell");
const { arrive } = require("./door");
jest.mock("./bell", () => ({ ring: jest.fn() })).mock("./gong", () => 7, { virtual: true });
test("is hoisted above require", () => { arrive(); expect(ring).toHaveBeenCalledWith("front"); });
test("fails with the actual module", () => { jest.requireActual("./bell").ring(); });
test("can be virtual", () => { expect(require("./gong")).toBe(7); });
test("fails to mock what is not there", () => { jest.doMock("./none", () => 1); });
test("is hoisted in a block", () => {
  const { log } = require("./log");
  jest.mock("./log");
  expect(log()).toBe("manual");
});
test("takes a package's __mocks__ file unasked", () => { expect(require("picocolors").red()).toBe("unasked"); });
test("loads afresh", () => {
  expect(require("./counter").next()).toBe(1);
  jest.isolateModules(() => expect(require("./counter").next()).toBe(1));
  expect(require("./counter").next()).toBe(2);
  jest.resetModules();
  expect(require("./counter").next()).toBe(1);
  expect(require("./bell").ring).not.toBe(ring);
  jest.doMock("./counter", () => ({ next: () => 9 }));
  expect(require("./counter").next()).toBe(9);
  jest.dontMock("./counter");
  expect(require("./counter").next()).toBe(2);
});
`,
      "auto.test.js": `import { expect, jest, test } from "@jest/globals";
import { check, pop } from "./alarm.js";
import Sensor, { limits, read, UNIT } from "./sensor";
jest.mock("./sensor");
test("automocks functions, classes and values", () => {
  expect([check(), pop(), Sensor.make(), limits, UNIT]).toEqual([undefined, undefined, undefined, [], "psi"]);
  expect(Sensor.mock.instances[0].pop).toHaveBeenCalledTimes(1);
  jest.mocked(read).mockReturnValue(30);
  expect(check()).toBe(30);
});
test("lets an arrow function serve new", () => {
  Sensor.mockImplementation(() => ({ pop: () => 5 }));
  expect(pop()).toBe(5);
});
test("resets to nothing", () => {
  const own = jest.fn(() => 1);
  jest.resetAllMocks();
  expect([own(), check()]).toEqual([undefined, undefined]);
});
`,
      "factory.test.js": `import { check, pop } from "./alarm";
import { UNIT, limits } from "./sensor";
const mockPop = jest.fn(() => 3);
const BAR = "bar";
jest.mock("./sensor", () => ({
  __esModule: true,
  read: jest.requireActual("./sensor").read,
  UNIT: BAR,
  default: jest.fn(() => ({ pop: mockPop })),
}));
test("mixes the actual and the fake", () => { expect([check(), pop(), UNIT, limits]).toEqual([18, 3, "bar", undefined]); });
`,
      "helper.js": 'jest.mock("./log", () => ({ log: () => "helper" }));',
      "real.test.js": `import "./helper";
import { check } from "./alarm";
import { log } from "./log";
import * as sensor from "./sensor";
test("sees no other file's mock", () => { expect(check()).toBe(18); });
test("sees a helper's mock", () => { expect(log()).toBe("helper"); });
test("spies on a namespace", () => {
  jest.spyOn(sensor, "read").mockReturnValue(1);
  expect(check()).toBe(1);
  jest.restoreAllMocks();
  expect(check()).toBe(18);
});
`,
    },
  },
  "Vitest's module mocks": {
    tool: "vitest",
    files: {
      ...ALARM,
      "package.json": '{ "type": "module", "devDependencies": { "vitest": "^4.0.0" } }',
      "factory.test.js": `import { expect, test, vi } from "vitest";
import { check, pop } from "./alarm.js";
import counter, { next } from "./counter.js";
import { log } from "./log.js";
const { fake } = await vi.hoisted(async () => ({ fake: vi.fn(() => 4) }));
vi.mock(import("./sensor.js"), async (importOriginal) => ({ ...(await importOriginal()), read: fake }));
vi.mock("./log.js");
test("mixes the original and the fake", () => { expect([check(), pop()]).toEqual([4, 18]); });
test("imports the actual", async () => { expect((await vi.importActual("./sensor.js")).read()).toBe(18); });
test("takes the __mocks__ file", () => { expect(log()).toBe("manual"); });
test("is hoisted out of a test", () => {
  expect(next()).toBe(0);
  vi.mock("./counter.js", () => ({ next: () => 0 }));
});
test("fails on an export that the factory lacks", () => { counter.next(); });
`,
      "auto.test.js": `import { expect, test, vi } from "vitest";
import { check, pop } from "./alarm.js";
import { next } from "./counter.js";
import Sensor, { limits, read, UNIT } from "./sensor.js";
vi.mock("./sensor.js");
vi.mock("./counter.js", { spy: true });
test("automocks functions, classes and values", () => {
  expect([check(), pop(), Sensor.make(), limits, UNIT]).toEqual([undefined, undefined, undefined, [], "psi"]);
  vi.mocked(read).mockReturnValue(30);
  vi.mocked(Sensor.prototype.pop).mockReturnValue(2);
  expect([check(), pop()]).toEqual([30, 2]);
  vi.clearAllMocks();
  expect(read).not.toHaveBeenCalled();
});
test("spies on a whole module", () => { expect(next()).toBe(1); expect(next).toHaveBeenCalledOnce(); });
`,
      "real.test.js": `import { expect, test, vi } from "vitest";
import { check } from "./alarm.js";
import * as sensor from "./sensor.js";
test("sees no other file's mock", () => { expect(check()).toBe(18); });
test("spies on a namespace", () => {
  vi.spyOn(sensor, "read").mockReturnValueOnce(1);
  expect([check(), check()]).toEqual([1, 18]);
});
test("mocks only later imports with doMock", async () => {
  vi.doMock("./sensor.js", () => ({ read: () => 2, default: class {} }));
  vi.resetModules();
  expect([check(), (await import("./alarm.js")).check()]).toEqual([18, 2]);
  vi.doUnmock("./sensor.js");
  expect((await import("./sensor.js")).read()).toBe(18);
});
test("fails with a factory that gives no object", async () => { vi.doMock("./log.js", () => 1); await import("./log.js"); });
`,
    },
  },
};
