/** An upload with one test, which fails if there is a message. */
export function runOf(key, message, more = {}) {
  const faults = message ? [{ kind: "failure", phase: "test", name: "", message, stack: "" }] : [];
  const name = { groups: ["a.test.ts"], className: "ATest", method: "testA", definedIn: "ATest" };
  const report = {
    mode: "tests",
    light: message ? "red" : "green",
    summary: `1 run, ${faults.length} failed`,
    tests: [{ ...name, skipped: false, faults, durationMs: 0, output: [], subtests: [] }],
    faults: [],
    problems: [],
    output: [],
  };
  return { key, at: 1000, assignmentId: 1, stepId: "one", files: { "a.ts": `// ${key}` }, report, ...more };
}
