// The shapes that parcels and backups have in common, for checking what comes from a link or a file.
import * as v from "valibot";
import { MOST_VERSIONS } from "../chapters/kata/reference.ts";
import type { Code, Material, Shared } from "../chapters/material.ts";
import { workspaceRefusal } from "../languages/file-names.ts";
import type { Files } from "../workspace/files.ts";
import { LIMITS } from "../workspace/limits.ts";
import type { Splice } from "../workspace/splices.ts";
import { type Carrier, damaged, Refusal } from "./refusal.ts";

export const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
/** A time that a Date can hold. */
export const time = v.pipe(count, v.maxValue(8.64e15));
export const texts = v.record(v.string(), v.string());

/** Files that keep to a workspace's names and limits. */
export const workspace: v.GenericSchema<Files> = v.pipe(
  texts,
  v.rawCheck(({ dataset, addIssue }) => {
    const message = dataset.typed ? workspaceRefusal(dataset.value) : undefined;
    if (message) addIssue({ message });
  }),
);

export const splice: v.GenericSchema<Splice> = v.union([
  v.strictTuple([v.string()]),
  v.pipe(
    v.strictTuple([v.string(), count, count, v.string()]),
    // A range that ran backwards would repeat the text, and so could double a file with each run.
    v.check(([, start, end]) => start <= end),
  ),
]);

const versions = v.pipe(
  v.array(
    v.object({
      says: v.string(),
      hint: v.optional(v.string()),
      splices: v.pipe(v.array(splice), v.maxLength(LIMITS.files)),
    }),
  ),
  v.maxLength(MOST_VERSIONS),
);

/** The only files that a workspace could hold in format 1. */
const IN_FORMAT_1 = /\.(ts|[cm]?js|json|md|txt)$/;

/**
 * The oldest format of parcels and backups that can carry these. Format 2 added an exercise's solution, which an older
 * Greenbar would drop unseen, and files of any name. All else is still written as format 1, which every Greenbar opens.
 */
export function formatFor(...carriers: (Shared | undefined)[]): number {
  const needsTwo = carriers.some((carrier) => {
    const exercise = carrier?.material?.is === "exercise" ? carrier.material : undefined;
    const paths = Object.keys({ ...exercise?.files, ...carrier?.code?.files });
    return exercise?.solution !== undefined || paths.some((path) => !IN_FORMAT_1.test(path));
  });
  return needsTwo ? 2 : 1;
}

export const material: v.GenericSchema<Material> = v.variant("is", [
  v.object({ is: v.literal("listed"), id: v.pipe(v.string(), v.regex(/^[\p{L}\p{N}][^/\\]*$/u)) }),
  v.object({ is: v.literal("written"), text: v.string(), earlier: texts }),
  v.object({
    is: v.literal("exercise"),
    title: v.string(),
    brief: v.string(),
    files: workspace,
    readOnly: v.array(v.string()),
    hidden: v.array(v.string()),
    program: v.optional(v.string()),
    solution: v.optional(
      v.object({ files: workspace, faulty: versions, open: versions, areInserted: v.optional(v.literal(true)) }),
    ),
  }),
]);

export const code: v.GenericSchema<Code> = v.object({
  files: workspace,
  active: v.optional(v.string()),
  stepId: v.optional(v.string()),
});

/** Gives the data in the schema's shape, or refuses it and names the part that is wrong. */
export function checked<T>(schema: v.GenericSchema<unknown, T>, data: unknown, carrier: Carrier): T {
  const parsed = v.safeParse(schema, data, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  if (issue.type === "raw_check") throw new Refusal(`This ${carrier} cannot be opened`, issue.message);
  throw damaged(carrier, `Its "${v.getDotPath(issue)?.slice(0, 80) ?? "content"}" is not as Greenbar writes it.`);
}
