// Guesses at a statement that is in the wrong place, or is written as another language would have it.
import type { SourceLocation } from "../../../xunit/fault.ts";
import { type Guess, spliced } from "./guess.ts";
import { classAround, endOf, methodAround, startsLine, type Token, tokenAt } from "./tokens.ts";

/** A way to write a statement wrongly. The pattern is matched from the statement's start to the end of its line. */
interface Slip {
  /** Straight inside a class's braces, or in any other braces, or in none. */
  places: ("class" | "block" | "top")[];
  pattern: RegExp;
  /** These two may use the pattern's groups, as `$1`. */
  mended: string;
  words: string;
}

const ANYWHERE: Slip["places"] = ["class", "block", "top"];
const JAVA_TYPE = "void|int|long|double|float|boolean|bool|String|string|number";

const SLIPS: Slip[] = [
  {
    places: ["class"],
    pattern: /^((?:(?:public|private|protected|static|async) +)*)(function|def|func|fun) +([\w$]+)/,
    mended: "$1$3",
    words: 'Inside a class, a method is written without "$2". Take that word away: $1$3(...) { ... }',
  },
  {
    places: ["class"],
    pattern: /^((?:(?:public|private|protected|static) +)*)(const|let|var) +([\w$]+)/,
    mended: "$1$3",
    words:
      '"$2" cannot stand straight inside a class. Take it away to make $3 a field, or move the line into a method.',
  },
  {
    places: ["class", "block"],
    pattern: /^import\b(?!\s*[(.]).*?["'].*?["'];?/,
    mended: "",
    words: "An import cannot be inside a class or a function. Move this line to the top of the file.",
  },
  {
    places: ["class"],
    pattern: /^(?:export +)?class +([\w$]+)[^{]*/,
    mended: "$1 = class ",
    words: 'The class $1 is inside another class. Move it below the "}" that ends that class.',
  },
  {
    places: ["class", "block"],
    pattern: /^export +(?:function +(?=.*\{))?/,
    mended: "",
    words:
      '"export" cannot be used inside a class or a function. Take it away, or move this to the top level of the file.',
  },
  {
    places: ["class"],
    pattern: new RegExp(`^((?:(?:public|private|protected|static) +)*)(${JAVA_TYPE}) +([\\w$]+)`),
    mended: "$1$3",
    words: 'A type does not go before a name. Take "$2" away from before $3.',
  },
  {
    places: ["block", "top"],
    pattern: new RegExp(`^(${JAVA_TYPE}|[A-Z][\\w$]*) +([a-z][\\w$]*) *=`),
    mended: "let $2 =",
    words: 'A variable starts with "const" or "let", and not with "$1". Write: const $2 = ...',
  },
  {
    places: ["class"],
    pattern: /^(?:this\.|console\.|(?:return|throw|new) |(?:assert\w*|expect)\(.*;).*/,
    mended: "method() { $& }",
    words: "This line is straight inside a class, where only fields and methods can be. Move it into a method.",
  },
  {
    places: ["class"],
    pattern: /^([\w$]+) *\{/,
    mended: "$1() {",
    words: "A method needs brackets after its name, even with nothing in them: $1() {",
  },
  {
    places: ["class"],
    pattern: /^([\w$]+ *\([^()]*\)) *=> *\{/,
    mended: "$1 {",
    words: 'A method has no "=>". Write: $1 {',
  },
  {
    places: ["class"],
    pattern: /^(test\w*(?:[ -]+\w+)+) *\(/,
    mended: "method(",
    words: '"$1" cannot be a name, which has no spaces or hyphens. Join the words, as in testAddsTwoNumbers.',
  },
  {
    places: ["class"],
    pattern: /^,/,
    mended: "",
    words: "The methods of a class have no commas between them. Take this one away.",
  },
  {
    places: ANYWHERE,
    pattern: /^((?:export +)?class +[\w$]+) +(?!extends )(ext\w*|Extends|inherits) /,
    mended: "$1 extends ",
    words: 'Write "extends" in place of "$2".',
  },
  {
    places: ANYWHERE,
    pattern: /^((?:export +)?class +[\w$]+(?: +extends +[\w$]+)?) *\(\)/,
    mended: "$1",
    words: 'A class has no "()" after its name. Write: $1 {',
  },
  {
    places: ANYWHERE,
    pattern: /^((?:export +)?class +[\w$]+) *(?:\(([\w$]+)\)|: *([\w$]+))/,
    mended: "$1 extends $2$3",
    words: 'A class names its parent with "extends". Write: $1 extends $2$3 {',
  },
  {
    places: ["top"],
    pattern: /^export +(?!function\b|default\b)([\w$]+) *\(/,
    mended: "export function $1(",
    words: 'The word "function" is missing. Write: export function $1(...)',
  },
  {
    places: ["top"],
    pattern: /^(import .*\bfrom) +([\w./-]+)/,
    mended: '$1 "$2"',
    words: 'The path in an import goes in quotes: $1 "$2";',
  },
  {
    places: ["top"],
    pattern: /^(import +\{[^}]*\}) *(?:form *)?(["'][^"']*["'])/,
    mended: "$1 from $2",
    words: 'An import needs the word "from": $1 from $2;',
  },
  {
    places: ["top"],
    pattern: /^import +([\w$]+(?: *, *[\w$]+)+) +from +(["'][^"']*["'])/,
    mended: "import { $1 } from $2",
    words: "Put braces round the names: import { $1 } from $2;",
  },
];

/** The head of a method, such as `async testA(): Promise<void> {`. Its name is the first group. */
const METHOD =
  /^(?:(?:public|private|protected|static|override|async) +)*(?!(?:if|for|while|switch|catch|function|with)\b)([\w$]+) *\([^()]*\)(?: *:[^{;=\n]+)?\s*\{/;

export function misplacedGuesses(source: string, tokens: readonly Token[], error: SourceLocation): Guess[] {
  const stoppedAt = tokenAt(tokens, error);
  // A method's "{" may be on a line of its own.
  const lines = [error.line, stoppedAt?.text === "{" ? stoppedAt.previous?.line : undefined];
  const starts = tokens.filter(
    (token) => lines.includes(token.line) && (startsLine(token) || /^[{};]$/.test(token.previous?.text ?? "")),
  );
  // The statement nearest to where the compiler stopped is the likeliest.
  return starts
    .filter(({ start }) => start <= (stoppedAt?.start ?? source.length))
    .reverse()
    .slice(0, 4)
    .flatMap((at) => [...slipsAt(source, at), ...strayMethod(source, tokens, at)]);
}

function slipsAt(source: string, at: Token): Guess[] {
  const place = !at.inside ? "top" : at.inside.className ? "class" : "block";
  const [rest = ""] = source.slice(at.start).split(/\r?\n/, 1);
  return SLIPS.flatMap(({ places, pattern, mended, words }) => {
    const found = places.includes(place) ? pattern.exec(rest)?.[0] : undefined;
    if (found === undefined) return [];
    const line = rest.replace(pattern, mended);
    // What follows the match is kept by `replace`, and is no part of the words.
    const sentence = rest.replace(pattern, words).slice(0, found.length - rest.length || undefined);
    return [{ words: sentence, at, mended: spliced(source, at.start, rest.length, line), isPlain: true }];
  });
}

/** A method that is not straight inside a class. It would compile there as a function, which is how this is tried. */
function strayMethod(source: string, tokens: readonly Token[], at: Token): Guess[] {
  const [head, name] = METHOD.exec(source.slice(at.start, at.start + 500)) ?? [];
  if (!head || at.inside?.className) return [];
  const asFunction = (words: string): Guess => {
    const mended = spliced(source, at.start, head.indexOf("("), `${/\basync /.test(head) ? "async " : ""}function f`);
    return { words, at, mended, isPlain: true };
  };

  const outer = classAround(at) && methodAround(at);
  if (outer) {
    const words = `A "}" is missing: ${name} starts before ${outer} has ended. Add a "}" above this line.`;
    return [
      { words, at, mended: spliced(source, at.start, 0, "}") },
      asFunction(`The method ${name} is inside the method ${outer}. Move it below the "}" that ends ${outer}.`),
    ];
  }

  const owner = at.inside ? undefined : tokens.findLast(({ className, start }) => className && start < at.start);
  const end = owner?.closer;
  if (!owner || !end) {
    return [
      asFunction(
        `${name} is written as a method, but it is in no class. Move it into one, or put "function" before it.`,
      ),
    ];
  }
  const early = `This "}" ends the class ${owner.className} too early, which leaves ${name} outside it. Take it away.`;
  return [
    asFunction(
      `The method ${name} is outside its class: ${owner.className} ends at the "}" on line ${end.line}. Move the method above that "}", or put "function" before it if it is no method.`,
    ),
    ...(startsLine(end) ? [{ words: early, at: end, mended: spliced(source, end.start, 1, "") }] : []),
  ];
}

/** Two values side by side in a list. An operator would mend that too, so the words do not insist on the comma. */
export function missingComma(source: string, tokens: readonly Token[], error: SourceLocation): Guess[] {
  const after = tokenAt(tokens, error);
  const before = after?.previous;
  const isInList =
    after?.inside && (after.inside.text !== "{" || /^([=(,:[]|return|import)$/.test(after.inside.previous?.text ?? ""));
  if (!after || !before || !isInList || after.kind === "sign") return [];
  const words = `Something is missing between ${before.text} and ${after.text}, most likely a comma.`;
  return [{ words, at: before, mended: spliced(source, endOf(before), 0, ",") }];
}
