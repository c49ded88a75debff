// Finds what an error is about, for rules that must not depend on how one JavaScript engine words it.
import { withoutInsertions } from "./insertions.ts";

// Every engine names what it tripped on. Safari's also quotes the code around that, which is not at fault.
/** `a.b is not a function. (In 'a.b(c)', 'a.b' is undefined)` */
const QUOTED_CALL = /(?<=is not a function)\. \(In '.*/s;
/** `undefined is not an object (evaluating 'a.b.c')`, where only `c` could not be read. */
const QUOTED_READ = /(?<=is not an object) \(evaluating '.*?\.([\p{ID_Continue}$#]+)( = .*)?'\)/su;
/** `undefined is not a constructor (evaluating 'new a.B(c)')` */
const QUOTED_CODE = / \(evaluating '(.*)'\)/s;
/** Innermost brackets that follow a name or another call. */
const ARGUMENTS = /(?<=[\p{ID_Continue}$\])])\([^()]*\)/gu;

function withoutArguments(code: string): string {
  const shorter = code.replace(ARGUMENTS, "");
  return shorter === code ? code : withoutArguments(shorter);
}

/** The words of a message that could be the name that it is about, wherever in its sentence that stands. */
export function wordsOf(message: string): string[] {
  const whole = withoutInsertions(message);
  const unquoted = whole.replace(QUOTED_CALL, "").replace(QUOTED_READ, " $1").replace(QUOTED_CODE, " $1");
  return (unquoted === whole ? whole : withoutArguments(unquoted)).match(/[\p{ID_Continue}$]+/gu) ?? [];
}
