import * as v from "valibot";
import type { Listing, Part } from "../catalogue.ts";

const index = v.object({
  format: v.optional(v.literal(1)),
  parts: v.array(v.object({ title: v.string(), chapters: v.array(v.string()) })),
});

/** The parts that a site's `chapters/index.json` names. It throws if the file is not of that shape. */
export async function readIndex(json: string, list: (id: string) => Promise<Listing>): Promise<Part[]> {
  const parsed = v.safeParse(index, JSON.parse(json));
  if (!parsed.success) throw new Error(`At "${v.getDotPath(parsed.issues[0]) ?? ""}": ${parsed.issues[0].message}`);
  return Promise.all(
    parsed.output.parts.map(async ({ title, chapters }) => ({
      title,
      chapters: await Promise.all(chapters.map(list)),
    })),
  );
}
