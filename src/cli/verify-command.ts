import { readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Chapter, ChapterError } from "../chapters/chapter.ts";
import { loadChapter } from "../chapters/expand.ts";
import { describeReplay, replayChapter, type Tools } from "../chapters/verify.ts";
import { createNodeEngine } from "../engine/node/node-engine.ts";
import { isSkipped } from "../engine/workspace.ts";
import { foldRepeats } from "../reports/fold-repeats.ts";
import { printable } from "../reports/printable.ts";
import { counted } from "../reports/wording.ts";
import { readText } from "./disk-sources.ts";
import { RUNNER_SCRIPT, SITE_FOLDER, TYPES_FOLDER } from "./package-files.ts";
import { createTypeChecker } from "./type-checker.ts";
import { causeOf, EXIT, readArguments, UsageError } from "./usage.ts";

const say = (line: string): void => console.log(printable(line));

export async function verifyCommand(args: string[]): Promise<number> {
  const { values, positionals } = readArguments("verify", args, { show: { type: "boolean" } });
  if (positionals.length === 0) throw new UsageError('"verify" needs a chapter: greenbar verify CHAPTER.md');
  const paths = positionals.flatMap(chaptersAt);
  const engine = createNodeEngine({ runnerScript: RUNNER_SCRIPT, root: process.cwd(), allowsPackages: false });
  const tools: Tools = {
    run: (files, program) => engine.runFiles(files, { program }),
    checkTypes: createTypeChecker(TYPES_FOLDER),
  };

  let failed = 0;
  for (const path of paths) {
    try {
      // The chapter to start from is beside this one, or else built in.
      const find = async (id: string): Promise<string | undefined> =>
        readText(join(dirname(path), `${id}.md`)) ?? readText(join(SITE_FOLDER, "chapters", `${id}.md`));
      const chapter = await loadChapter(readText(path) ?? "", find);
      if (!(await verifyChapter(path, chapter, tools, values.show === true))) failed++;
    } catch (error) {
      const isMistake = error instanceof ChapterError;
      say(isMistake ? `${path}:${error.line}: ${error.reason}` : `${path}: ${(error as Error).message}`);
      failed++;
    }
  }
  say(`${counted(paths.length, "chapter")} verified, ${failed} failed`);
  return failed > 0 ? EXIT.red : EXIT.green;
}

/** The file itself, or a folder's Markdown files. */
function chaptersAt(path: string): string[] {
  let names: string[];
  try {
    if (!statSync(path).isDirectory()) return [path];
    names = readdirSync(path).filter((name) => name.endsWith(".md") && !isSkipped(name) && !/^readme\./i.test(name));
  } catch (error) {
    throw new UsageError(`${path} cannot be read: ${causeOf(error)}.`);
  }
  if (names.length === 0) throw new UsageError(`There is no .md file in ${path}.`);
  return names.sort().map((name) => join(path, name));
}

async function verifyChapter(path: string, chapter: Chapter, tools: Tools, shows: boolean): Promise<boolean> {
  let isSound = true;
  for await (const replay of replayChapter(chapter, tools)) {
    const { step, report, differences } = replay;
    if (differences.length > 0) isSound = false;
    else if (!shows) continue;
    say(`${path}:${step.line}: step "${step.id}"${differences.length > 0 ? " is not as expected" : ""}`);
    const printed = foldRepeats(report.output).map(({ text, times }) => `> ${text}${times > 1 ? ` (×${times})` : ""}`);
    for (const line of differences) say(`  ${line}`);
    for (const line of [...describeReplay(replay), ...printed]) say(`    ${line}`);
  }
  const final = shows ? Object.entries(chapter.steps.at(-1)?.solution ?? {}) : [];
  for (const [file, text] of final) say(`\n--- ${file}\n${text}`);
  if (isSound) say(`${path}: ${counted(chapter.steps.length, "step")} as expected`);
  return isSound;
}
