// The second stage of reading a chapter: applies each section's edits in turn, so that every step has its whole
// starting files, solution and to-do list. `loadChapter` is the entry to both stages.

import type { Light } from "../../reports/run-report.ts";
import { type Files, pickFiles } from "../../workspace/files.ts";
import { splicesBetween } from "../../workspace/splices.ts";
import { type Chapter, ChapterError, type Expectation, type Step, type StepPhase, type TodoItem } from "../chapter.ts";
import type { Coaching, StepCoaching } from "../checks.ts";
import { tidyChapter } from "./as-typed/tidy.ts";
import { applyEdits } from "./edits.ts";
import { type ChapterSource, parseChapter, type Section } from "./parse.ts";
import { proseOf } from "./prose.ts";
import { referenceOf } from "./read-versions.ts";
import type { StepSettings } from "./settings.ts";

/** Gives the Markdown of the chapter with this id, or `undefined` if there is none. */
export type FindChapter = (id: string) => Promise<string | undefined>;

/** What a step inherits. */
type Origin = Pick<Step, "solution" | "todo">;

const DEFAULT_LIGHTS: Partial<Record<StepPhase, Light[]>> = {
  fail: ["red", "amber"],
  pass: ["green"],
  refactor: ["green"],
  kata: ["green"],
};

/**
 * Reads a chapter and works out every step's files. `find` supplies the chapter that its `from:` names, unless that is
 * among those `loaded` already.
 */
export async function loadChapter(
  markdown: string,
  find: FindChapter,
  loaded: readonly Chapter[] = [],
  trail: readonly string[] = [],
): Promise<Chapter> {
  const { text, warnings } = tidyChapter(markdown);
  const chapter = await loadAsWritten(text, find, loaded, trail).catch(async (error: unknown) => {
    if (!(error instanceof ChapterError) || text === markdown) throw error;
    // What tidying took for an edit may have been an example. A chapter that opens as it is written must still open.
    const asWritten = await loadAsWritten(markdown, find, loaded, trail).catch(() => Promise.reject(error));
    const cause = `${error.reason} So only the plain spellings count in this chapter, and the others show as text.`;
    warnings.push({ line: error.line, text: cause });
    return asWritten;
  });
  return warnings.length > 0 ? { ...chapter, warnings } : chapter;
}

async function loadAsWritten(
  markdown: string,
  find: FindChapter,
  loaded: readonly Chapter[],
  trail: readonly string[],
): Promise<Chapter> {
  const source = parseChapter(markdown);
  if (source.from === undefined) return expand(source, { solution: {}, todo: [] }, []);

  const line = markdown.split("\n").findIndex((row) => row.startsWith("from:")) + 1;
  const [id = "", stepId] = source.from.split("/");
  const chain = [...trail, source.id];
  if (chain.includes(id))
    throw new ChapterError(line, `These chapters start from one another: ${[...chain, id].join(", ")}.`);
  const earlier = await find(id);
  if (earlier === undefined) throw new ChapterError(line, `There is no chapter "${id}" to start from.`);
  const { steps, earlierIds } =
    loaded.find((chapter) => chapter.id === id) ??
    (await loadChapter(earlier, find, loaded, chain).catch((error: unknown) => {
      throw error instanceof ChapterError ? new ChapterError(line, `In "${id}": ${error.message}`) : error;
    }));
  const origin = stepId === undefined ? steps.at(-1) : steps.find((step) => step.id === stepId);
  if (!origin) throw new ChapterError(line, `The chapter "${id}" has no step "${stepId}".`);
  return expand(source, { solution: origin.solution, todo: origin.todo.filter(({ done }) => !done) }, [
    ...earlierIds,
    id,
  ]);
}

function expand(source: ChapterSource, inherited: Origin, earlierIds: string[]): Chapter {
  const { id, title, summary = "", program, tests = [], opening } = source;
  if (opening.settings) throw new ChapterError(opening.line, 'A "step" fence belongs under a "###" heading.');
  if (source.epochs.length === 0) throw new ChapterError(1, 'A chapter needs an epoch ("##") with a step ("###").');
  const origin = { ...inherited, solution: applyEdits(inherited.solution, opening.edits) };

  const steps: Step[] = [];
  const epochs = source.epochs.map((epoch) => {
    if (epoch.steps.length === 0) throw new ChapterError(epoch.line, 'This epoch has no step ("###").');
    const own = epoch.steps.map((section, index) => {
      const lead = (steps.length === 0 ? opening.prose : "") + (index === 0 ? epoch.prose : "");
      const step = expandStep({ ...section, prose: lead + section.prose }, steps, origin);
      requireFile(step.solution, program, step.line);
      if (step.reference && program !== undefined)
        throw new ChapterError(step.line, "Faulty versions need test files, and this chapter runs as a program.");
      if (step.readOnly && source.format === "1") throw new ChapterError(step.line, '"readOnly" needs "format: 2".');
      steps.push(step);
      return step;
    });
    return { title: epoch.title, steps: own };
  });
  for (const [index, step] of steps.entries()) step.expectation ??= borrowedExpectation(step, steps[index + 1]);
  const coaching = coachingOf(source, steps);
  const hasSmallStack = source.stack === "small" || undefined;
  return { id, title, summary, earlierIds, program, hasSmallStack, tests, readOnly: [], epochs, steps, coaching };
}

function coachingOf({ opening, epochs }: ChapterSource, steps: readonly Step[]): Coaching | undefined {
  const stray = opening.checks.find((check) => check.is !== "example");
  if (stray)
    throw new ChapterError(stray.line, "Only examples can stand above the first epoch. Move this to its step.");
  const sections = epochs.flatMap((epoch) => epoch.steps);
  const coached = steps.flatMap(({ id, solution, phase, line }, index): StepCoaching[] => {
    const { checks, answers } = sections[index] as Section;
    if (checks.length + answers.length === 0) return [];
    if (phase === "kata") throw new ChapterError(line, "A kata has acceptance tests, and takes no checks or answers.");
    const worked = answers.map(({ edits, ...answer }) => {
      if (edits.length === 0) throw new ChapterError(answer.line, "This answer needs a fence that edits a file.");
      return { ...answer, splices: splicesBetween(solution, applyEdits(solution, edits)) };
    });
    return [{ id, checks, answers: worked }];
  });
  return opening.checks.length + coached.length > 0 ? { examples: opening.checks, steps: coached } : undefined;
}

function requireFile(files: Files, program: string | undefined, line: number): void {
  if (program === undefined || Object.hasOwn(files, program)) return;
  throw new ChapterError(line, `The chapter's program is ${program}, and there is no such file at this step.`);
}

function expandStep(
  { title, line, prose, task, hints, edits, settings, versions }: Section,
  earlier: readonly Step[],
  origin: Origin,
): Step {
  if (!settings) throw new ChapterError(line, 'This step needs a "step" fence with its id and phase.');
  const { id, phase, from, readOnly } = settings;
  const twin = earlier.find((step) => step.id === id);
  if (twin) throw new ChapterError(line, `The id "${id}" is taken by the step on line ${twin.line}.`);
  const parent = from === undefined ? earlier.at(-1) : earlier.find((step) => step.id === from);
  if (from !== undefined && !parent) throw new ChapterError(line, `No earlier step has the id "${from}".`);
  const { solution: start, todo } = parent ?? origin;
  const { solution, acceptance } = setAcceptanceAside(applyEdits(start, edits), settings, line);
  const unfixed = readOnly?.find((path) => !Object.hasOwn(start, path) || start[path] !== solution[path]);
  if (unfixed)
    throw new ChapterError(line, `To be read-only, ${unfixed} must be there as the step starts, and stay as it is.`);
  return {
    id,
    title,
    phase,
    line,
    start,
    prose: proseOf(prose.trim(), line),
    task: task === undefined ? undefined : proseOf(task),
    hints: hints.map((hint) => proseOf(`**Hint:** ${hint}`)),
    parentId: parent?.id,
    solution,
    acceptance,
    reference: referenceOf(versions, solution),
    readOnly,
    expectation: expectationOf(settings, line),
    todo: updateTodo(todo, settings, line),
  };
}

function setAcceptanceAside(
  files: Files,
  { phase, acceptance: paths }: StepSettings,
  line: number,
): Pick<Step, "solution" | "acceptance"> {
  if (!paths) return { solution: files, acceptance: undefined };
  if (phase !== "kata") throw new ChapterError(line, 'Only a "kata" step has acceptance tests.');
  const missing = paths.find((path) => !Object.hasOwn(files, path));
  if (missing) throw new ChapterError(line, `The acceptance tests are in ${missing}, and there is no such file.`);
  return {
    solution: pickFiles(files, (path) => !paths.includes(path)),
    acceptance: pickFiles(files, (path) => paths.includes(path)),
  };
}

function expectationOf(
  { phase, expect, failing, output = [], typeError, types }: StepSettings,
  line: number,
): Expectation | undefined {
  const lights = expect ?? DEFAULT_LIGHTS[phase];
  if (lights)
    return {
      lights,
      failing,
      output,
      typeError: typeError ?? (types || DEFAULT_LIGHTS[phase]?.includes("green") ? false : undefined),
    };
  if (failing || output.length > 0 || typeError || types)
    throw new ChapterError(line, 'This step needs "expect", to say which light it means.');
  return undefined;
}

/** "Add a test" and "see it fail" are one edit and one run, so they expect the same. */
function borrowedExpectation(step: Step, next: Step | undefined): Expectation | undefined {
  return step.phase !== "read" && next?.parentId === step.id && next.solution === step.solution
    ? next.expectation
    : undefined;
}

function updateTodo(before: readonly TodoItem[], { todo }: StepSettings, line: number): TodoItem[] {
  const { add = [], done = [] } = todo ?? {};
  const items = [...before, ...add.map((text) => ({ text, done: false }))];
  const unknown = done.find((text) => !items.some((item) => item.text === text));
  if (unknown !== undefined) throw new ChapterError(line, `"${unknown}" is not on the to-do list.`);
  return items.map((item) => (done.includes(item.text) ? { ...item, done: true } : item));
}
