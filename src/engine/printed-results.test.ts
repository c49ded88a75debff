import { expect, it } from "vitest";
import { overallResult, readPrintedResult } from "./printed-results.ts";

it.each([": ", ":", " : ", " :", ":  ", " - ", "-", " – ", " ", "\t", " -> ", " => ", " = "])(
  "reads a test's name before %j",
  (separator) => {
    expect(readPrintedResult(`testSetUp${separator}1 run, 0 failed`)).toMatchObject({
      label: "testSetUp",
      run: 1,
      failed: 0,
    });
  },
);

it.each(["", "Total: ", "All tests: ", "Tests ", "tests - ", "testA gave "])("reads a total after %j", (start) => {
  expect(readPrintedResult(`${start}3 run, 1 failed`)).toMatchObject({ label: undefined, run: 3, failed: 1 });
});

const COMPLAINT = "Error: Expected 7 run, 0 failed, got 8 run, 2 failed";

it.each([
  ["gives way to a test's own failure", [COMPLAINT, "testA: 1 run, 1 failed"], { run: 1, failed: 1 }],
  ["gives way to a failed total", ["8 run, 1 failed", COMPLAINT], { run: 8, failed: 1 }],
  ["still counts if nothing else failed", [COMPLAINT, "7 run, 0 failed"], { run: 8, failed: 2 }],
])("a message that compares two results %s", (_, lines, overall) => {
  expect(overallResult(lines.map(readPrintedResult))).toMatchObject(overall);
});
