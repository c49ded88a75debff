// Finds the lines on which tests seem to start, from the text alone, so that they can be marked before any run.
import { onlyCode } from "../../../spec/detect.ts";

const TEST_METHOD = /^(?:(?:public|override|async)\s+)*test[\p{ID_Continue}$]*\s*\(\s*\)\s*[:{]/u;
const TEST_CALL =
  /^(?:await\s+)?(?:f?it|test|specify)(?:\.(?:only|concurrent|sequential|failing|fails|each|for))*\s*[(<]/;
/** A table that is written as a template has been blanked, as all texts have. */
const TEMPLATE_TABLE = /^(?:f?it|test)(?:\.\w+)?\.each\b/;

export function testLinesIn(source: string): number[] {
  return onlyCode(source)
    .split("\n")
    .flatMap((line, at) =>
      [TEST_METHOD, TEST_CALL, TEMPLATE_TABLE].some((start) => start.test(line.trimStart())) ? [at + 1] : [],
    );
}
