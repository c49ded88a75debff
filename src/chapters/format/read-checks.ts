// Reads a step's "checks" fence, which is a YAML list. docs/checks.md describes each kind of item.
import * as v from "valibot";
import { ChapterError } from "../chapter.ts";
import { type Check, type Fact, TRAITS } from "../checks.ts";
import { checkSettings, listOf, loadYaml, text } from "./settings.ts";

const count = v.pipe(v.string("must be a number"), v.digits("must be a number"), v.transform(Number));
const traits = v.optional(listOf(v.picklist(TRAITS, `must be one of ${TRAITS.join(", ")}`)));
const texts = v.optional(listOf(text));

const factEntries = {
  in: listOf(text),
  is: traits,
  isNot: traits,
  has: texts,
  lacks: texts,
  atLeast: v.optional(count),
  atMost: v.optional(count),
  extends: texts,
  type: texts,
  takes: v.optional(listOf(count)),
};

const SCHEMAS = {
  example: v.strictObject({
    say: text,
    example: text,
    once: v.optional(v.picklist(["true", "false"], "must be true or false")),
  }),
  in: v.strictObject({ say: text, ...factEntries }),
  either: v.strictObject({ say: text, either: listOf(v.strictObject(factEntries)) }),
  fails: v.strictObject({ say: text, fails: v.literal("assertion", 'must be "assertion"') }),
  missing: v.strictObject({ say: text, missing: listOf(text) }),
  catches: v.strictObject({
    say: text,
    catches: v.strictObject({ in: text, replace: text, with: v.string("must be text") }),
  }),
};

/** Reads a fence whose text starts on `firstLine`. A mistake throws a ChapterError. */
export function readChecks(yaml: string, firstLine: number): Check[] {
  const items = loadYaml(yaml, firstLine);
  if (!Array.isArray(items)) throw new ChapterError(firstLine, 'Checks are a list: start each with "- ".');
  const starts = yaml.split("\n").flatMap((row, offset) => (row.startsWith("-") ? firstLine + offset : []));
  return items.map((item, index) => readCheck(item, starts[index] ?? firstLine));
}

function readCheck(item: unknown, line: number): Check {
  const read = <Key extends keyof typeof SCHEMAS>(key: Key): v.InferOutput<(typeof SCHEMAS)[Key]> =>
    checkSettings(SCHEMAS[key], item, () => line);
  switch (Object.keys(SCHEMAS).find((key) => Object.hasOwn(Object(item), key))) {
    case "example": {
      const { say, example, once } = read("example");
      return { is: "example", say, line, code: example, once: once === "true" };
    }
    case "in": {
      const { say, ...fact } = read("in");
      return { is: "structure", say, line, facts: [requireClaim(fact, line)] };
    }
    case "either": {
      const { say, either } = read("either");
      return { is: "structure", say, line, facts: either.map((fact) => requireClaim(fact, line)) };
    }
    case "fails":
      return { is: "cause", say: read("fails").say, line, missing: undefined };
    case "missing":
      return { is: "cause", line, ...read("missing") };
    case "catches": {
      const { say, catches } = read("catches");
      return { is: "defect", say, line, file: catches.in, replace: catches.replace, with: catches.with };
    }
    default:
      throw new ChapterError(line, `A check needs one of ${Object.keys(SCHEMAS).join(", ")}.`);
  }
}

function requireClaim(fact: Fact, line: number): Fact {
  if (Object.keys(fact).length === 1)
    throw new ChapterError(line, 'This check says where to look, but not what for. Add "is", "has" or "lacks".');
  if (!fact.has && (fact.atLeast ?? fact.atMost) !== undefined)
    throw new ChapterError(line, '"atLeast" and "atMost" count what "has" finds, so add "has".');
  return fact;
}
