// Writes a first task line for a step that is made from a run. It never names the light, which a learner may be guessing.

import type { StepPhase } from "../chapter.ts";

export interface TaskFacts {
  phase: Exclude<StepPhase, "kata">;
  /** The files that the step writes, or in a `read` step, those that it shows. */
  paths: string[];
  /** The name of the test that it adds. */
  test?: string;
}

/** The most characters that the files' names may take, and the test's. With both, a task still fits in 120. */
const LONGEST_NAMES = 45;

const EDITS = {
  test: "ask for the next small thing in a test",
  change: "make the small change that the last message asks for",
  pass: "write the least code that the tests ask for",
  refactor: "tidy up, without changing what the code does",
};

/** One or two names, as code. Gives nothing for names that would crowd the line or break its Markdown. */
function listOf(names: string[]): string | undefined {
  const list = names.map((name) => `\`${name}\``).join(" and ");
  const isPlain = names.every((name) => /^[^`\r\n]+$/.test(name));
  return isPlain && list !== "" && names.length <= 2 && list.length <= LONGEST_NAMES ? list : undefined;
}

export function writeTask({ phase, paths, test = "" }: TaskFacts, isProgram: boolean): string {
  const [files, name] = [listOf(paths), listOf([test])];
  const subject = isProgram ? "the program" : "the tests";
  if (phase === "read") return `Read ${files ?? "the code"}, and run ${subject}. Then press **Next**.`;
  if (phase === "fail") return `Run ${subject}, and read what the message says.`;
  const edit = phase === "test" && name ? `add the test ${name}` : EDITS[phase];
  return files ? `In ${files}, ${edit}.` : `${edit.charAt(0).toUpperCase()}${edit.slice(1)}.`;
}
