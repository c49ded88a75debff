// The files that turn a downloaded workspace into a Node project.

import type { Files } from "../workspace/files.ts";

/** Where a downloaded project keeps the library and the command. Searches for tests skip a folder that starts with a dot. */
const LIBRARY_FOLDER = ".greenbar";

/** The editor's rules for types. */
const compilerOptions = {
  target: "esnext",
  lib: ["esnext", "webworker", "webworker.iterable", "webworker.asynciterable"],
  module: "esnext",
  moduleResolution: "bundler",
  moduleDetection: "force",
  strict: true,
  useDefineForClassFields: true,
  allowJs: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
};

/** What makes a workspace a Node project, beside its `package.json`. A file of the user's own takes precedence. */
export const PROJECT_FILES: Files = {
  ".gitignore": "node_modules/\n",
  "tsconfig.json": `${JSON.stringify({ compilerOptions }, null, 2)}\n`,
  "README.md": `# A workspace from Greenbar

With Node 20.19 or later:

\`\`\`sh
npm install
npm test        # run the tests once
npm run watch   # run them after each change
\`\`\`

The test library and its command are in \`${LIBRARY_FOLDER}/\`.
`,
};

/** The project's files, given the files of the library's package. */
export function projectOf(files: Files, library: Files, name: string): Files {
  const own = readManifest(files["package.json"]);
  const manifest = {
    name,
    private: true,
    type: "module",
    ...own,
    scripts: { ...own.scripts, test: "greenbar run", watch: "greenbar run --watch" },
    devDependencies: { ...own.devDependencies, greenbar: `file:${LIBRARY_FOLDER}` },
  };
  return {
    ...PROJECT_FILES,
    ...files,
    ...Object.fromEntries(Object.entries(library).map(([path, text]) => [`${LIBRARY_FOLDER}/${path}`, text])),
    "package.json": `${JSON.stringify(manifest, null, 2)}\n`,
  };
}

function readManifest(text = "{}"): { scripts?: object; devDependencies?: object } {
  try {
    return { ...JSON.parse(text) };
  } catch {
    throw new Error("The workspace's package.json is not valid JSON. Mend it or delete it.");
  }
}
