// `greenbar mark`: finds the exercise and the hand-ins on disk, and prints their marks. `marking/` works them out.
import { existsSync, openAsBlob, readdirSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { ChapterError } from "../chapters/chapter.ts";
import { type FindChapter, loadChapter } from "../chapters/format/expand.ts";
import { looksLikeChapter } from "../chapters/looks-like-chapter.ts";
import { chapterOf, type Material } from "../chapters/material.ts";
import { createNodeEngine } from "../languages/typescript/node/node-engine.ts";
import { Marker, MarkingCutShort, type MarkScheme } from "../marking/marker.ts";
import type { Marks } from "../marking/marks.ts";
import { MARKS_REPORTERS } from "../marking/reporters.ts";
import { contentOf, readHandInFiles } from "../sharing/hand-in-files.ts";
import type { PickedFile } from "../sharing/picked.ts";
import { isSkipped } from "../workspace/files.ts";
import { readText } from "./disk-sources.ts";
import { RUNNER_SCRIPT, SITE_FOLDER } from "./package-files.ts";
import { causeOf, EXIT, readArguments, readTimeout, UsageError } from "./usage.ts";
import { sequelFinder } from "./verify-command.ts";

const FLAGS = {
  tests: { type: "string", multiple: true },
  timeout: { type: "string" },
  reporter: { type: "string" },
  output: { type: "string" },
} as const;

const COURSE_FOLDER = join(SITE_FOLDER, "chapters");

/** Whatever goes wrong in the work is told as a mistake in the call, with no stack. */
async function orUsageError<T>(subject: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(`${subject}: ${error instanceof ChapterError ? error.message : causeOf(error)}`);
  }
}

export async function markCommand(args: string[]): Promise<number> {
  const { values, positionals } = readArguments("mark", args, FLAGS);
  const { reporter = "text", tests = [], output } = values;
  const [exercise, ...paths] = positionals;
  if (!exercise || paths.length === 0) throw new UsageError('"mark" needs both: greenbar mark EXERCISE HAND-INS...');
  if (!Object.hasOwn(MARKS_REPORTERS, reporter))
    throw new UsageError(`"mark" has no reporter "${reporter}". It has ${Object.keys(MARKS_REPORTERS).join(", ")}.`);
  const timeLimitMs = readTimeout(values.timeout);

  const scheme = await orUsageError(exercise.slice(0, 200), () => schemeOf(exercise, tests));
  const picked = await Promise.all(paths.map((path) => orUsageError(path, () => filesAt(path, exercise))));
  let files = await orUsageError("The hand-ins", () => readHandInFiles(picked.flat()));
  if (files.length === 0) throw new UsageError(`There is no hand-in in ${paths.join(", ")}.`);
  if (reporter === "gradescope") {
    // A submission may hold other files beside its one hand-in.
    const handIns = files.filter(({ is }) => is === "hand-in");
    if (handIns.length > 1)
      throw new UsageError(`Gradescope takes one hand-in at a time, and these are ${handIns.length}.`);
    files = (handIns.length > 0 ? handIns : files).slice(0, 1);
  }

  const engine = createNodeEngine({
    runnerScript: RUNNER_SCRIPT,
    root: process.cwd(),
    allowsPackages: false,
    reusesRunner: true,
  });
  const marker = await orUsageError("--tests", () => new Marker(scheme, { engine, timeLimitMs }));
  const all: Marks[] = [];
  for (const file of files) {
    if (process.stderr.isTTY) process.stderr.write(`Marking ${all.length + 1} of ${files.length}\r`);
    const marks = await marker.mark(file).catch((error: unknown) => {
      throw error instanceof MarkingCutShort
        ? new UsageError(`${file.file} could not be run. ${error.message}`)
        : error;
    });
    all.push(marks);
  }
  if (process.stderr.isTTY) process.stderr.write("\x1b[K");

  const { title } = scheme.chapter;
  const report = MARKS_REPORTERS[reporter as keyof typeof MARKS_REPORTERS](all, title);
  if (output !== undefined) await orUsageError(output, () => writeFileSync(output, report));
  process.stdout.write(output === undefined ? report : MARKS_REPORTERS.text(all, title));
  return EXIT.green;
}

/** `exercise` is a `.greenbar` file, a chapter's Markdown, a link or a file that holds one, or a built-in chapter's id. */
async function schemeOf(exercise: string, testPaths: readonly string[]): Promise<MarkScheme> {
  const find: FindChapter = async (id) =>
    readText(join(existsSync(exercise) ? dirname(exercise) : COURSE_FOLDER, `${id}.md`)) ??
    readText(join(COURSE_FOLDER, `${id}.md`));
  const material = materialIn(exercise);
  const listed = material.is === "listed" ? readText(join(COURSE_FOLDER, `${material.id}.md`)) : "";
  if (listed === undefined) throw new Error("there is no such file, and no built-in chapter of that id.");
  const chapter = await (material.is === "listed" ? loadChapter(listed, find) : chapterOf(material, find));
  const added = testPaths.map((path) => {
    const text = readText(path);
    if (text === undefined) throw new UsageError(`--tests: there is no file ${path}.`);
    return [basename(path), text];
  });
  const sequel = material.is === "listed" ? sequelFinder(chapter, COURSE_FOLDER, find) : async () => undefined;
  return { material, chapter, sequel, addedTests: Object.fromEntries(added) };
}

function materialIn(exercise: string): Material {
  const text = exercise.includes("#/") ? exercise : readText(exercise);
  if (text !== undefined && looksLikeChapter(text)) return { is: "written", text, earlier: {} };
  const id = text === undefined ? exercise : /^\S*#\/chapter\/([\w-]+)/.exec(text)?.[1];
  if (id !== undefined) return { is: "listed", id };
  const content = contentOf(text ?? "");
  if (content?.kind === "hand-in") throw new Error("this is a hand-in. Name your own copy of the exercise first.");
  if (content?.kind !== "work" || !content.material) throw new Error("this is no exercise or chapter.");
  return content.material;
}

/** The file, or every file under the folder but the exercise itself. */
async function filesAt(path: string, exercise: string): Promise<PickedFile[]> {
  if (!statSync(path).isDirectory()) {
    // A file that was named is read even where its folder is a hidden one.
    const parts = path.split(sep);
    return [{ path: parts.some(isSkipped) ? basename(path) : parts.join("/"), file: await openAsBlob(path) }];
  }
  const entries = readdirSync(path, { withFileTypes: true }).filter(({ name }) => !isSkipped(name));
  const inside = entries.filter((entry) => entry.isFile() || entry.isDirectory()).map(({ name }) => join(path, name));
  const found = await Promise.all(
    inside.filter((each) => each !== join(exercise)).map((each) => filesAt(each, exercise)),
  );
  return found.flat();
}
