// What reads Markdown. A built-in chapter needs none of it, so it is loaded only for others.
export { loadChapter } from "../../chapters/format/expand.ts";
export { readIndex } from "../../chapters/format/site-index.ts";
export { chapterOf } from "../../chapters/material.ts";
