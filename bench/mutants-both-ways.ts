// The part of `mutants.mjs` that imports the source, and so must be bundled first.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { loadChapter } from "../src/chapters/format/expand.ts";
import type { Mutant } from "../src/engine/probe/sites.ts";
import { judgeMutants } from "../src/insight/mutation.ts";
import { wasMissed } from "../src/insight/wording.ts";
import { instrument } from "../src/languages/typescript/instrument/instrument.ts";
import { createNodeEngine } from "../src/languages/typescript/node/node-engine.ts";
import type { Files } from "../src/workspace/files.ts";
import { LIMITS } from "../src/workspace/limits.ts";

const read = async (id: string): Promise<string> => readFileSync(`public/chapters/${id}.md`, "utf8");

function withMutant(files: Files, { file, line, column, endLine, endColumn, replacement }: Mutant): Files {
  const text = files[file] as string;
  const offset = (row: number, at: number): number =>
    text.split("\n", row - 1).reduce((sum, { length }) => sum + length + 1, at - 1);
  return {
    ...files,
    [file]: text.slice(0, offset(line, column)) + replacement + text.slice(offset(endLine, endColumn)),
  };
}

/** Judges a chapter's final code both ways, on a new engine that has run it once. It throws if the two disagree. */
export async function judgeBothWays(
  chapterId: string,
): Promise<{ mutants: number; switchedMs: number; aloneMs: number }> {
  const files = (await loadChapter(await read(chapterId), read)).steps.at(-1)?.solution ?? {};
  const engine = createNodeEngine({
    runnerScript: pathToFileURL("lib/runner-thread.js"),
    root: ".",
    allowsPackages: false,
  });
  const report = await engine.runFiles(files);

  const start = performance.now();
  const { judged } = await judgeMutants({
    files,
    report,
    instrument,
    timeLimitMs: LIMITS.timeMs,
    run: engine.runFiles.bind(engine),
  });
  const middle = performance.now();
  for (const mutant of judged) {
    const { light } = await engine.runFiles(withMutant(files, mutant));
    if ((light === "green") !== wasMissed(mutant))
      throw new Error(`${mutant.file}:${mutant.line}, ${mutant.change}: ${mutant.fate}, but ${light} alone`);
  }
  return { mutants: judged.length, switchedMs: middle - start, aloneMs: performance.now() - middle };
}
