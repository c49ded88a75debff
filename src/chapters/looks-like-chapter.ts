/** Whether a text was meant as a chapter, however it is typed. Reading it then says what is wrong, if anything. */
export function looksLikeChapter(text: string): boolean {
  const hasFrontMatter = /^\s*(?:#.*\n\s*)?[-–—]+[^\S\n]*\n(?:(?![-–—]).*\n)*?(format|id)\s*:/i.test(
    text.slice(0, 5000),
  );
  return hasFrontMatter || (/^(```|~~~)\s*(step|ya?ml)\s*$/im.test(text) && /^phase\s*:/im.test(text));
}
