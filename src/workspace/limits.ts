// The limits of a workspace and of a run, which the page and the command both keep.

const MB = 1024 * 1024;

/** Past any of these comes a refusal that names it. */
export const LIMITS = {
  files: 200,
  fileBytes: MB,
  workspaceBytes: 5 * MB,
  outputLines: 10_000,
  outputBytes: MB,
  /** Lists and quotes inside one another. */
  markdownDepth: 100,
  tableCells: 50_000,
  /** Brackets inside one another. */
  codeDepth: 500,
  /** For one test, or for loading one file. The user can change it. */
  timeMs: 5000,
} as const;

/** The size of `text` in UTF-8. */
export function byteLength(text: string): number {
  return /[^\0-\x7f]/.test(text) ? new TextEncoder().encode(text).length : text.length;
}

/** How long after its last test a run waits for timers that the tests left behind. */
export const TIMER_GRACE_MS = 1000;
