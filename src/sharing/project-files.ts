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

const TEST_SCRIPT = "greenbar run";

interface Manifest {
  name?: string;
  scripts?: { test?: string };
  devDependencies?: object;
}

/** The kata's own test script stays under another name, since a run takes settings from it. */
function manifestText(name: string, own: Manifest): string {
  const ownTest = own.scripts?.test === TEST_SCRIPT ? undefined : own.scripts?.test;
  const manifest = {
    name,
    private: true,
    type: "module",
    ...own,
    scripts: {
      ...own.scripts,
      ...(ownTest && { "test:own": ownTest }),
      test: TEST_SCRIPT,
      watch: `${TEST_SCRIPT} --watch`,
    },
    devDependencies: { ...own.devDependencies, greenbar: `file:${LIBRARY_FOLDER}` },
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

/** Whether Greenbar itself put the file in a downloaded project, and the user has not changed it. */
export function isAddedToProject(path: string, text: string): boolean {
  if (path !== "package.json") return PROJECT_FILES[path] === text;
  return text === manifestText(/"name": "(.*)"/.exec(text)?.[1] ?? "", {});
}

/** The project's files, given the files of the library's package. */
export function projectOf(files: Files, library: Files, name: string): Files {
  return {
    ...PROJECT_FILES,
    ...files,
    ...Object.fromEntries(Object.entries(library).map(([path, text]) => [`${LIBRARY_FOLDER}/${path}`, text])),
    "package.json": manifestText(name, readManifest(files["package.json"])),
  };
}

function readManifest(text = "{}"): Manifest {
  try {
    return { ...JSON.parse(text) };
  } catch {
    throw new Error("The workspace's package.json is not valid JSON. Mend it or delete it.");
  }
}
