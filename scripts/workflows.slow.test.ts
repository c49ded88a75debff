import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { expect, it } from "vitest";

it.for(readdirSync(".github/workflows"))("actionlint finds nothing wrong with %s", (name, { skip }) => {
  const { error, status, stdout } = spawnSync("actionlint", [`.github/workflows/${name}`], { encoding: "utf8" });
  skip(error?.code === "ENOENT", "actionlint is not on the PATH");
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});
