// Which scripts are the learner's code: those that the tests load. Coverage and inserted defects count no others.

import { type Files, readerOf } from "../../../workspace/files.ts";
import { isScript } from "../basics.ts";
import { filesFor } from "../link/resolve.ts";
import { mainFilesOf, seemingImportsOf, seemsToHoldTests, specifiersIn } from "../link/test-files.ts";
import { surveyOf } from "./survey.ts";

const COMPUTED_IMPORT = /\b(require|import)\s*\((?!\s*("[^"\n]*"|'[^'\n]*')\s*[,)])/;

/** The files that a run starts from, and all that it loads. With `program`, that file is the start. */
export async function testedFilesOf(files: Files, program?: string): Promise<{ starts: string[]; loaded: string[] }> {
  const read = readerOf(files);
  const { paths, companions, scripts, setUps, aliasesOf } = await surveyOf(
    { paths: Object.keys(files), read },
    program,
  );
  const tests = paths.filter((path) => seemsToHoldTests(path, read) && !scripts.includes(path));
  const entries = tests.length > 0 ? [...tests, ...companions] : [...mainFilesOf(paths).slice(0, 1), ...scripts];
  const starts = program === undefined ? [...entries, ...setUps.flatMap((setUp) => setUp.files)] : [program];
  // A set visits what is added to it on the way.
  const loaded = new Set(starts);
  for (const path of loaded) {
    const text = read(path) ?? "";
    if (COMPUTED_IMPORT.test(text)) return { starts, loaded: paths };
    const aliases = specifiersIn(text).flatMap((specifier) => aliasesOf(specifier, path));
    const aliased = aliases.flatMap((alias) => filesFor(alias, path)).filter((each) => read(each) !== undefined);
    for (const next of [...seemingImportsOf(path, read), ...aliased]) loaded.add(next);
  }
  return { starts, loaded: [...loaded].filter(isScript) };
}
