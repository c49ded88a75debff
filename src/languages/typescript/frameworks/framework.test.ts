import { expect, it } from "vitest";
import { readerOf } from "../../../workspace/files.ts";
import { frameworkOf } from "./framework.ts";

const manifest = (packages, test) => ({
  "package.json": JSON.stringify({
    scripts: { test },
    devDependencies: Object.fromEntries(packages.map((name) => [name, "^27.1.0"])),
  }),
});
const all = manifest(["jest", "vitest", "mocha", "jasmine"]);

it.each([
  ["nothing", undefined, {}],
  ["a package.json that is broken", undefined, { "package.json": "{" }],
  ["jasmine.json", "jasmine", { "spec/support/jasmine.json": "{}" }],
  ["a package", "jasmine", manifest(["jasmine-node"])],
  ["the test script", "jasmine", manifest(["jest", "jasmine"], "nyc jasmine")],
  ["an import, before the project", "vitest", { ...manifest(["jasmine"]), "test/a.js": 'import "vitest";' }],
  ["the project, before the code", "jest", { ...manifest(["jest"]), "test/a.js": "jasmine.any(Number)" }],
  ["the nearest project", "mocha", { ...manifest(["jasmine"]), "test/.mocharc.yml": "" }],
  ["the code", "jasmine", { "test/a.js": 'spyOn(a, "b")' }],
  ["a matcher", "jasmine", { "test/a.js": "expect(a).toBeTrue()" }],
  ["another test's code", "jasmine", { "b.js": "jasmine.createSpy()" }],
  ["a comment", undefined, { "test/a.js": "// jasmine.createSpy()" }],
  ["a spyOn of its own", undefined, { "test/a.js": 'import { spyOn } from "./spy"; spyOn(a, "b")' }],
  ["its snapshots", "vitest", { ...all, "test/__snapshots__/a.js.snap": "// Vitest Snapshot v1" }],
])("%s gives %s", (_, name, files) => {
  expect(frameworkOf("test/a.js", readerOf(files), ["b.js"]).name).toBe(name);
});

it("goes by the folder where a kata has tests for several, and reads the version", () => {
  expect(frameworkOf("test/vitest/a.ts", readerOf(all))).toMatchObject({ name: "vitest", version: 27 });
  expect(frameworkOf("test/a.ts", readerOf(all)).name).toBe("jest");
});
