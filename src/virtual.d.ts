// Modules that the build makes; see scripts/vite/.

declare module "virtual:runner-script" {
  /** The sandboxed runner, bundled into one script. */
  const script: string;
  export default script;
}

declare module "virtual:library-types" {
  /** The library's declaration files, by path. */
  const files: Record<string, string>;
  export default files;
}

declare module "virtual:project-kit" {
  /** The package that a downloaded project installs, by path, apart from its declarations. */
  const files: Record<string, string>;
  export default files;
}

declare module "virtual:catalogue" {
  const catalogue: import("./chapters/catalogue.ts").Part[];
  export default catalogue;
}

declare module "virtual:kit-*" {
  /** One of `src/spec/kits/`, bundled into one script. */
  const script: string;
  export default script;
}

declare module "virtual:spec-types" {
  /** The declarations for `describe`, `expect` and their modules, by path. */
  const files: Record<string, string>;
  export default files;
}

declare module "virtual:built-in-types" {
  /** The declarations for built-ins that are newer than Monaco's TypeScript, by path. */
  const files: Record<string, string>;
  export default files;
}
