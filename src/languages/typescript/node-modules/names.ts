// The names by which code asks for the page's stand-ins for Node. The compiler's side reads them, so nothing is imported.

const MODULES = ["fs", "fs/promises", "path", "path/posix", "url", "util", "os", "process", "buffer"] as const;

export type NodeModule = (typeof MODULES)[number];

/** The globals that come with them. */
export const NODE_GLOBALS = ["process", "Buffer", "global", "setImmediate", "clearImmediate"] as const;

/** Where the workspace stands, as `__dirname` and `process.cwd()` tell it. There is nothing beside it. */
export const ROOT = "/workspace";

/** The module that an import means, with or without `node:`, if the page has it. */
export function nodeModuleNamed(specifier: string): NodeModule | undefined {
  return MODULES.find((name) => name === specifier.replace(/^node:/, ""));
}

const USE = new RegExp(
  `\\b(from|import|require)\\s*\\(?\\s*["'](node:)?(${MODULES.join("|")})["']|(?<![\\w$.#])(process\\.|Buffer\\b|global\\.|setImmediate\\(|__dirname|__filename)`,
);

/** Whether a file that is not compiled yet seems to use any of this, and so needs its types. */
export function seemsToUseNode(source: string): boolean {
  return USE.test(source);
}
