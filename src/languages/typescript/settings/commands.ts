// Reads the scripts of a package.json, to find the programs that `npm test` starts and what it tells them.

export interface Command {
  program: string;
  /** By their names in camel case. One that is given twice has a list. */
  flags: Record<string, unknown>;
  operands: string[];
}

const WORD = /&&|\|\|?|;|(?:"[^"]*"|'[^']*'|[^\s"';&|])+/g;
const FRAMEWORK =
  /^(jest|vitest|(?:ts-|_)?mocha|jasmine(?:-ts|-node)?|ava|tape?|uvu|qunit|karma|cucumber-js|nodeunit|lab|testem|wtr|greenbar)$/;
const NODE = /^(node|tsx|ts-node|babel-node)$/;

/** The flags of these programs that take the next word as their value. */
const TAKES_VALUE =
  /^(r|require|import|loader|file|helper|c|config|opts|p|project|spec|extension|compilers|ignore|exclude|R|reporters?|reporterOptions?|O|t|timeout|s|slow|u|ui|g|grep|f|fgrep|filter|retries|retry|watch(Files|Extensions|Ignore)|env|environment|root|rootDir|roots|dir|preset|maxWorkers|setupFiles(AfterEnv)?|test(Match|Regex|Timeout|Environment|NamePattern|PathPatterns?|PathIgnorePatterns|Reporter)|coverage(Directory|Reporters))$/;

export const camelCase = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

export function wordsIn(line: string): string[] {
  return (line.match(WORD) ?? []).map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

export function commandOf(program: string, words: readonly string[]): Command {
  const command: Command = { program, flags: {}, operands: [] };
  for (let at = 0; at < words.length; at++) {
    const [, written, given] = /^--?(\w[\w.-]*)(?:=(.*))?$/.exec(words[at] ?? "") ?? [];
    if (written === undefined) {
      if (words[at] !== "--") command.operands.push(words[at] ?? "");
      continue;
    }
    const name = camelCase(written);
    const value = given ?? (TAKES_VALUE.test(name) ? words[++at] : true);
    const plain = value === "false" ? false : value;
    command.flags[name] = Object.hasOwn(command.flags, name) ? [command.flags[name], plain].flat() : plain;
  }
  return command;
}

/** The commands of one script that run tests, with those of the scripts that it starts. */
export function commandsIn(scripts: Record<string, unknown>, name: string, seen = new Set<string>()): Command[] {
  const script = scripts[name];
  if (typeof script !== "string" || seen.has(name)) return [];
  seen.add(name);
  const parts: string[][] = [[]];
  for (const word of wordsIn(script)) {
    if (/^(&&|\|\|?|;)$/.test(word)) parts.push([]);
    else parts.at(-1)?.push(word);
  }
  return parts.flatMap((words) => {
    const started = /^(npm|yarn|pnpm|run-[sp]|npm-run-all)$/.test(words[0] ?? "") ? words.slice(1) : [];
    const inner = started.flatMap((word) => commandsIn(scripts, word, seen));
    if (inner.length > 0) return inner;
    // It may follow a wrapper such as nyc, or be given by its path, as in `node node_modules/.bin/jest`.
    const programs = words.map((word) => (word.includes("node_modules/") ? word.replace(/^.*\/|\.m?js$/g, "") : word));
    const at = [FRAMEWORK, NODE]
      .map((kind) => programs.findIndex((word) => kind.test(word)))
      .find((index) => index >= 0);
    if (at === undefined) return [];
    return [
      commandOf(
        (programs[at] ?? "").replace(/^(ts-|_)(?=mocha)|(?<=jasmine)-.*/, "").replace(NODE, "node"),
        words.slice(at + 1),
      ),
    ];
  });
}
