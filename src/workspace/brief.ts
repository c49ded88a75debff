// Which files of a workspace say what its kata is about. This is in the page's first script, and goes by names alone.

/** The first that any file matches is the brief. Exercism keeps its own in a hidden folder, in up to three parts. */
const BRIEFS = [
  /^\.docs\/(introduction|instructions(\.append)?)\.md$/,
  /^instructions(\.md|\.txt)?$/i,
  /^readme\.(md|markdown)$/i,
  /^readme(\.txt)?$/i,
];

/** The parts of the brief, in the order in which they are read. Most workspaces have none. */
export function briefPathsAmong(paths: readonly string[]): string[] {
  const parts = BRIEFS.map((name) => paths.filter((path) => name.test(path))).find(({ length }) => length > 0);
  // As it happens, that is backwards by the alphabet.
  return parts?.sort().reverse() ?? [];
}
