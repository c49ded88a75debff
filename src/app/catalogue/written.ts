// What reads Markdown. A built-in chapter needs none of it, so it is loaded only for others.
export { loadChapter } from "../../chapters/expand.ts";
export { chapterOf } from "../../chapters/material.ts";
export { readIndex } from "../../chapters/site-index.ts";
