import { beforeAll, expect, it } from "vitest";
import { folderWith } from "../../disk.fixture.ts";
import { engine, engineIn } from "../../engine.fixture.ts";
import { SETTINGS_KATAS } from "../../settings/parity.fixture.ts";
import { KATAS } from "./katas.fixture.ts";
import { installRealFrameworks, outcomesOf, runUnder } from "./real-frameworks.fixture.ts";

beforeAll(installRealFrameworks, 300_000);

it.each(Object.entries({ ...KATAS, ...SETTINGS_KATAS }))(
  "%s: each test ends as under the real tool",
  async (_, { tool, files }) => {
    const real = runUnder(tool, files);
    expect(real.outcomes).not.toEqual([]);
    expect(outcomesOf(await engine.runFiles(files))).toEqual(real);
    expect(outcomesOf(await engineIn(folderWith(files)).runFiles(files))).toEqual(real);
  },
);
