// The list of the site's chapters. It is small, so that the home page can show it without loading a chapter.

import type { Chapter } from "./chapter.ts";

/** What the home page knows of a chapter without loading it. */
export interface Listing {
  id: string;
  title: string;
  summary: string;
  stepIds: string[];
  /** The chapters that it goes on from, the earliest first. */
  earlierIds: string[];
}

/** A part of the course, as `chapters/index.json` orders it. */
export interface Part {
  title: string;
  chapters: Listing[];
}

export function listingOf({ id, title, summary, earlierIds, steps }: Chapter): Listing {
  return { id, title, summary, earlierIds, stepIds: steps.map((step) => step.id) };
}
