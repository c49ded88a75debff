// Chooses the file to show beside the open one: code for a test file, and a test file for code.
import type { Chapter } from "../../../chapters/chapter.ts";
import { isScript } from "../../../languages/file-names.ts";
import { holdsTests, importsOf, isToolFile } from "../../../languages/languages.ts";
import type { Files } from "../../../workspace/files.ts";

export type Pair = readonly [test: string, code: string];

export interface PairRequest {
  files: Files;
  active: string;
  chapter?: Pick<Chapter, "program" | "tests">;
  /** The files that have just changed, or that a step is about. */
  about?: readonly string[];
  /** The files that were on show. */
  shown?: readonly string[];
  /** Files that may matter, the likeliest first. */
  likely?: readonly string[];
}

/** Gives nothing if the workspace has no test file, or no code. */
export function pairFor({
  files,
  active,
  chapter,
  about = [],
  shown = [],
  likely = [],
}: PairRequest): Pair | undefined {
  const isTest = (path: string): boolean =>
    chapter?.program ? path === chapter.program || chapter.tests.includes(path) : holdsTests(path, files);
  const isCode = (path: string): boolean => isScript(path) && !isToolFile(path) && !isTest(path);
  const paths = Object.keys(files);
  const wantsCode = isTest(active);
  // Notes and data go where code does, but are not worth a second editor by themselves.
  if (!wantsCode && !isScript(active) && !paths.some(isCode)) return undefined;

  const fits = wantsCode ? isCode : isTest;
  const imported = wantsCode ? importsOf(active, files) : [];
  const isRelated = (path: string): boolean =>
    wantsCode ? imported.includes(path) : importsOf(path, files).includes(active);
  function bestOf(candidates: readonly string[]): string | undefined {
    const fitting = [...new Set(candidates)].filter((path) => Object.hasOwn(files, path) && fits(path));
    return (fitting.length > 1 ? fitting.find(isRelated) : undefined) ?? fitting[0];
  }
  const namesakes = paths.filter((path) => stemOf(path) === stemOf(active));
  const byPromise = [...likely, ...namesakes, ...imported, ...paths];
  const other =
    bestOf([...shown, ...byPromise].filter((path) => about.includes(path))) ?? bestOf(shown) ?? bestOf(byPromise);
  if (other === undefined) return undefined;
  return wantsCode ? [active, other] : [other, active];
}

/** `lib/money.test.ts` gives `money`. */
function stemOf(path: string): string {
  return path.replace(/^.*\//, "").replace(/\..*$/, "");
}
