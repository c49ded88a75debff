// `greenbar verify`: finds the chapters on disk and prints what differs. `chapters/verify/` replays their steps.
import { readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Chapter, ChapterError } from "../chapters/chapter.ts";
import { answersVerified } from "../chapters/checks.ts";
import { type FindChapter, loadChapter } from "../chapters/format/expand.ts";
import { describeAudit, describeVerifiedStep, type VerifyTools, verifySteps } from "../chapters/verify/verify.ts";
import { createNodeEngine } from "../languages/typescript/node/node-engine.ts";
import { foldRepeats } from "../reports/fold-repeats.ts";
import { printable } from "../reports/printable.ts";
import { counted } from "../reports/wording.ts";
import { isSkipped } from "../workspace/files.ts";
import { readText } from "./disk-sources.ts";
import { RUNNER_SCRIPT, SITE_FOLDER, TYPES_FOLDER } from "./package-files.ts";
import { createTypeChecker } from "./type-checker.ts";
import { causeOf, EXIT, readArguments, UsageError } from "./usage.ts";

const say = (line: string): void => console.log(printable(line));

export async function verifyCommand(args: string[]): Promise<number> {
  const { values, positionals } = readArguments("verify", args, { show: { type: "boolean" } });
  if (positionals.length === 0) throw new UsageError('"verify" needs a chapter: greenbar verify CHAPTER.md');
  const paths = positionals.flatMap(chaptersAt);
  const options = { runnerScript: RUNNER_SCRIPT, root: process.cwd(), allowsPackages: false };
  const [engine, trialEngine] = [createNodeEngine(options), createNodeEngine({ ...options, reusesRunner: true })];
  const tools: VerifyTools = {
    runAsLearner: (files, program, hasSmallStack) => engine.runFiles(files, { program, hasSmallStack }),
    run: (files, program, hasSmallStack) => trialEngine.runFiles(files, { program, hasSmallStack }),
    checkTypes: createTypeChecker(TYPES_FOLDER),
  };

  let failed = 0;
  for (const path of paths) {
    try {
      // The chapter to start from is beside this one, or else built in.
      const find = async (id: string): Promise<string | undefined> =>
        readText(join(dirname(path), `${id}.md`)) ?? readText(join(SITE_FOLDER, "chapters", `${id}.md`));
      const chapter = await loadChapter(readText(path) ?? "", find);
      const sequel = sequelFinder(chapter, dirname(path), find);
      if (!(await verifyChapter(path, chapter, { ...tools, sequel }, values.show === true))) failed++;
    } catch (error) {
      const isMistake = error instanceof ChapterError;
      say(isMistake ? `${path}:${error.line}: ${error.reason}` : `${path}: ${(error as Error).message}`);
      failed++;
    }
  }
  say(`${counted(paths.length, "chapter")} verified, ${failed} failed`);
  return failed > 0 ? EXIT.red : EXIT.green;
}

/** Gives a way to the first chapter in the folder that goes on from this one. A learner's work may be ahead into it. */
export function sequelFinder({ id }: Chapter, folder: string, find: FindChapter): () => Promise<Chapter | undefined> {
  async function search(): Promise<Chapter | undefined> {
    for (const path of chaptersAt(folder)) {
      const text = readText(path) ?? "";
      if (/^from: *([^/\s]+)/m.exec(text)?.[1] === id) return loadChapter(text, find);
    }
    return undefined;
  }
  let sequel: Promise<Chapter | undefined> | undefined;
  // A mistake in another chapter is reported when that one is verified.
  return () => (sequel ??= search().catch(() => undefined));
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

async function verifyChapter(path: string, chapter: Chapter, tools: VerifyTools, shows: boolean): Promise<boolean> {
  let isSound = true;
  for (const { line, text } of chapter.warnings ?? []) say(`${path}:${line}: warning: ${text}`);
  for await (const verified of verifySteps(chapter, tools)) {
    const { step, report, differences, audit } = verified;
    if (audit && differences.length === 0 && !shows) say(`${path}:${step.line}: ${describeAudit(audit)}`);
    if (differences.length > 0) isSound = false;
    else if (!shows) continue;
    say(`${path}:${step.line}: step "${step.id}"${differences.length > 0 ? " is not as expected" : ""}`);
    const printed = foldRepeats(report.output).map(({ text, times }) => `> ${text}${times > 1 ? ` (×${times})` : ""}`);
    for (const line of differences) say(`  ${line}`);
    for (const line of [...describeVerifiedStep(verified), ...printed]) say(`    ${line}`);
  }
  const final = shows ? Object.entries(chapter.steps.at(-1)?.solution ?? {}) : [];
  for (const [file, text] of final) say(`\n--- ${file}\n${text}`);
  const others = answersVerified(chapter.coaching);
  if (isSound) say(`${path}: ${counted(chapter.steps.length, "step")} as expected${others}`);
  return isSound;
}
