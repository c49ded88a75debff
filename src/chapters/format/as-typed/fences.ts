// Works out what a fence is for, however its first line is spelled, and writes it in the plain spelling.
import { type Block, type Fence, plainSpaces } from "./blocks.ts";
import { withoutGitHeaders } from "./git-diff.ts";
import { tidySettings } from "./settings.ts";
import type { Warn } from "./tidy.ts";

/** What a fence may be called, by the name that `parse.ts` knows. */
const KINDS: Record<string, RegExp> = {
  ts: /^(ts|typescript|[cm]ts)$/,
  js: /^(js|javascript|[cm]js|node)$/,
  json: /^jsonc?$/,
  md: /^(md|markdown)$/,
  text: /^(text|txt|plain|plaintext|csv)$/,
  diff: /^(diff|patch)$/,
  delete: /^(delete|remove|rm)$/,
};

const FILE_NAME = /^[^\s"'“”‘’=:{}()[\]<>]+\.[a-z]\w*$/i;

export interface Surroundings {
  blocks: readonly Block[];
  /** The fence's place among them. */
  at: number;
  isFormatOne: boolean;
  warn: Warn;
}

/** Gives as many rows as the fence had. One that is only an example stays as it is. */
export function tidyFence(fence: Fence, around: Surroundings): string[] {
  const { line, ticks, info, content, rows } = fence;
  const { warn } = around;
  const written = (head: string, body: string[]): string[] => [ticks + head, ...body, ticks].slice(0, rows.length);
  const word = info.toLowerCase();
  if (word === "step" || isStepInDisguise(fence, around))
    return written("step", tidySettings(content, "step", line + 1, warn));
  if (word === "checks") {
    if (!around.isFormatOne) return written("checks", content.map(plainSpaces));
    warn(line, 'In format 1 the learner sees these checks as text. Change the first setting to "format: 2".');
  }

  const { kind, path } = readInfo(info);
  const diffRows = kind === "diff" ? content.map((row) => row.replace(/^[\u00A0\u202F]/, " ")) : [];
  const fromGit = fence.isClosed && kind === "diff" ? withoutGitHeaders(diffRows, ticks, path) : undefined;
  if (fromGit) return fromGit;
  if (kind === undefined || path === undefined) {
    if (!fence.isClosed) warn(line, "This fence is never closed, so all that follows is a part of it.");
    else if (path !== undefined)
      warn(line, `This is only an example. To write the file, start it with ${ticks}text ${path}`);
    return rows;
  }
  if (/\.[cm]?[jt]s$/.test(path) && kind !== "delete") warnOfCurlyQuotes(fence, warn);
  return written(`${kind} ${path}`, kind === "diff" ? diffRows : content);
}

/** Reads `ts a.ts`, and also `TypeScript:a.ts`, `ts title="a.ts"`, `ts [a.ts]` and a bare `a.ts`. */
function readInfo(info: string): { kind: string | undefined; path: string | undefined } {
  if (FILE_NAME.test(info)) return { kind: "text", path: info };
  const [, name = "", rest = ""] = /^(\w+)\s*:?\s*(.*)$/.exec(info) ?? [];
  const kind = Object.keys(KINDS).find((each) => KINDS[each]?.test(name.toLowerCase()));
  const attribute = /\b(?:title|file|filename|name|path)\s*=\s*["'“‘]?([^\s"'”’}]+)/i.exec(rest)?.[1];
  const path = (attribute ?? rest.replace(/^["'“‘[(](.*)["'”’\])]$/, "$1")).replace(/^\.\//, "");
  return { kind, path: FILE_NAME.test(path) ? path : undefined };
}

/** A `yaml` fence with an id and a phase, under a heading that has no other, can only be the step's settings. */
function isStepInDisguise({ info, content }: Fence, { blocks, at }: Surroundings): boolean {
  const has = (key: string): boolean => content.some((row) => row.toLowerCase().startsWith(`${key}:`));
  if (!/^(ya?ml)?\s*(step)?$/i.test(info) || !has("id") || !has("phase")) return false;
  for (const direction of [-1, 1]) {
    for (let other = at + direction; blocks[other]; other += direction) {
      const block = blocks[other] as Block;
      if (block.is === "text" && /^#{2,3}[^#]/.test(block.text)) break;
      if (block.is === "fence" && block.info.toLowerCase() === "step") return false;
    }
  }
  return true;
}

const STRING_OR_COMMENT = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`[^`]*`|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|\/[^/\n]+\//g;

function warnOfCurlyQuotes({ content, line }: Fence, warn: Warn): void {
  const text = content.join("\n");
  if (!/[“”‘’]/.test(text)) return;
  const code = text.replace(STRING_OR_COMMENT, (found) => found.replace(/[^\n]/g, "")).split("\n");
  const offset = code.findIndex((row) => /[“”‘’]/.test(row));
  if (offset >= 0)
    warn(line + 1 + offset, "This code has curly quotes, as a word processor makes. It needs straight ones.");
}
