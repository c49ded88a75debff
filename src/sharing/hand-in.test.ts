import { expect, it } from "vitest";
import { handedRuns, momentsOf } from "./hand-in.ts";

it("gives back the code of every run, in any order, and then the final code", () => {
  const states = Array.from({ length: 250 }, (_, n) => ({
    "a.ts": `const n = ${n};`,
    ...(n % 7 > 2 && { "b.ts": "b" }),
  }));
  const runs = handedRuns(states.map((files, at) => ({ at, light: "green", open: () => ({ files }) })));
  expect(JSON.stringify(runs)).not.toContain("green");
  const moments = momentsOf({ at: 999, runs, code: { files: { "end.ts": "" } } });
  expect(moments.toReversed().map(({ files }) => files())).toEqual([{ "end.ts": "" }, ...states.toReversed()]);
});

it("refuses a run whose files are no workspace", () => {
  const [moment] = momentsOf({ runs: [{ at: 0, splices: [["../a.ts", 0, 0, ""]] }], code: { files: {} } });
  expect(moment.files).toThrow("is not a file name");
});
