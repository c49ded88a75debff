import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import semver from "semver";
import { expect, it } from "vitest";
import { isInRange } from "./node-version.mjs";

const ours = JSON.parse(readFileSync("package.json", "utf8")).engines.node;

const upTo = (count) => [...Array(count).keys()];
const VERSIONS = upTo(32).flatMap((major) => upTo(32).map((minor) => `${major}.${minor}.0`));
const versionsIn = (range) => VERSIONS.filter((version) => range.test(version));

it("engines names just the versions of Node that all our packages support", () => {
  const { "": _, ...packages } = JSON.parse(readFileSync("package-lock.json", "utf8")).packages;
  const theirs = new Set(Object.values(packages).map(({ engines }) => engines?.node ?? "*"));
  const ranges = [...theirs].map((range) => new semver.Range(range));
  const inAll = { test: (version) => ranges.every((range) => range.test(version)) };
  expect(versionsIn(new semver.Range(ours))).toEqual(versionsIn(inAll));
});

it("the install script reads that range as npm does", () => {
  expect(VERSIONS.filter((version) => isInRange(version, ours))).toEqual(versionsIn(new semver.Range(ours)));
});

it("the install script refuses another version, and names those that work", () => {
  const pretend = 'data:text/javascript,Object.defineProperty(process.versions,"node",{value:"21.7.3"})';
  const ended = spawnSync(process.execPath, ["--import", pretend, "scripts/install.mjs"], { encoding: "utf8" });
  expect([ended.status, ended.stderr]).toEqual([1, `Greenbar needs Node ${ours}, and this is 21.7.3.\n`]);
});
