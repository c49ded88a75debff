// The YAML of a chapter's front matter and `step` fences: its schemas, and errors that name the line and the setting.

import { FAILSAFE_SCHEMA, load, YAMLException } from "js-yaml";
import * as v from "valibot";
import { ChapterError, CYCLE } from "../chapter.ts";

/** The newest chapter format that this version reads. */
export const CHAPTER_FORMAT = 2;

const ID_RULE = "must be letters, digits and hyphens, such as push-test";
const LIGHTS = ["green", "red", "amber", "none"] as const;
const PHASES = [...CYCLE, "read", "kata"] as const;

export const text = v.pipe(v.string('must be text. Put it in "quotes" if it holds a colon'), v.nonEmpty("is empty"));
const id = v.pipe(v.string(ID_RULE), v.regex(/^[\p{L}\p{N}][\p{L}\p{N}_-]*$/u, ID_RULE));

/** One item may stand for a list of one. */
export function listOf<Item extends v.GenericSchema>(item: Item) {
  return v.pipe(
    v.unknown(),
    v.transform((value) => (Array.isArray(value) ? value : [value])),
    v.array(item),
  );
}

export const frontMatter = v.strictObject({
  format: v.picklist(["1", "2"], "must be 1 or 2"),
  id,
  title: text,
  summary: v.optional(text),
  from: v.optional(text),
  program: v.optional(text),
  tests: v.optional(listOf(text)),
  stack: v.optional(v.literal("small", 'must be "small"')),
});

export const stepSettings = v.strictObject({
  id,
  phase: v.picklist(PHASES, `must be one of ${PHASES.join(", ")}`),
  from: v.optional(id),
  expect: v.optional(listOf(v.picklist(LIGHTS, `must be one of ${LIGHTS.join(", ")}`))),
  failing: v.optional(listOf(text)),
  output: v.optional(listOf(text)),
  typeError: v.optional(text),
  types: v.optional(v.literal("clean", 'must be "clean"')),
  acceptance: v.optional(listOf(text)),
  readOnly: v.optional(listOf(text)),
  todo: v.optional(v.strictObject({ add: v.optional(listOf(text)), done: v.optional(listOf(text)) })),
});

export type FrontMatter = v.InferOutput<typeof frontMatter>;
export type StepSettings = v.InferOutput<typeof stepSettings>;

/** Reads a YAML block that starts on `line`. Every scalar stays text, so `title: 1984` is a title. */
export function readSettings<Schema extends v.GenericSchema>(
  schema: Schema,
  yaml: string,
  line: number,
): v.InferOutput<Schema> {
  const data = loadYaml(yaml, line);
  if (typeof data !== "object" || data === null || Array.isArray(data))
    throw new ChapterError(line, 'Settings are lines of the form "name: value".');
  const format = Number(Reflect.get(data, "format"));
  if (format > CHAPTER_FORMAT) {
    throw new ChapterError(line, `This chapter is in format ${format}, which needs a newer Greenbar than this one.`);
  }
  return checkSettings(schema, data, (key) => {
    const offset = yaml.split("\n").findIndex((row) => row.startsWith(`${key}:`));
    return line + Math.max(0, offset);
  });
}

/** Holds settings against their schema. `lineOf` gives the line to name when that key is wrong. */
export function checkSettings<Schema extends v.GenericSchema>(
  schema: Schema,
  data: unknown,
  lineOf: (key: string | undefined) => number,
): v.InferOutput<Schema> {
  const parsed = v.safeParse(schema, data);
  if (parsed.success) return parsed.output;

  // A misspelt key is also a missing one, and the misspelling is the better clue.
  const issue = parsed.issues.find(({ expected }) => expected === "never") ?? parsed.issues[0];
  const keys = issue.path?.map(({ key }) => key).filter((key) => typeof key === "string") ?? [];
  let reason = issue.message;
  if (issue.expected === "never") reason = "is not a setting that Greenbar knows";
  else if (issue.type === "strict_object")
    reason = issue.input === undefined ? "is missing" : "must hold settings of its own";
  throw new ChapterError(lineOf(keys[0]), `${keys.length > 0 ? `"${keys.join(".")}"` : "This"} ${reason}.`);
}

/** Every scalar stays text. */
export function loadYaml(yaml: string, line: number): unknown {
  try {
    return yaml.trim() === "" ? {} : load(yaml, { schema: FAILSAFE_SCHEMA });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    throw new ChapterError(line + (error.mark?.line ?? 0), `These settings are not valid YAML: ${error.reason}.`);
  }
}
