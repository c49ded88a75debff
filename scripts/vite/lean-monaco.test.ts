import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { build } from "vite";
import { expect, it, onTestFinished } from "vitest";
import { leanMonaco, REWRITES } from "./lean-monaco.ts";

const FOLDER = "node_modules/monaco-editor/esm/vs";
const VIEW = "editor/browser/view.js";

/** The lines that load other files, in the files that are rewritten, as the installed Monaco has them. */
const installed = Object.fromEntries(
  Object.keys(REWRITES).map((file) => [
    file,
    readFileSync(`${FOLDER}/${file}`, "utf8")
      .match(/^(import | *createWorker: .*new Worker).*\n/gm)
      .join(""),
  ]),
);

/** Builds a Monaco of just these files, and gives the paths that it still imports. */
async function importsLeftIn(files) {
  const root = mkdtempSync(join(tmpdir(), "greenbar-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const input = Object.entries(files).map(([file, text]) => {
    const path = join(root, FOLDER, file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return path;
  });
  const leaveImports = {
    name: "leave-imports",
    enforce: "pre",
    resolveId: (id, importer) => importer && { id: `monaco:${id}`, external: true },
  };
  const { output } = await build({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [leaveImports, leanMonaco()],
    build: { write: false, rolldownOptions: { input } },
  });
  return output.flatMap(({ imports }) => imports).join("\n");
}

it("takes the unused features and classes out of the installed Monaco, and leaves the rest", async () => {
  const left = await importsLeftIn(installed);
  expect(left).not.toMatch(/folding\.js|viewLinesGpu\.js|diffEditorWidget\.js|hoverColorPickerParticipant\.js/);
  expect(left).toContain("codeActionContributions.js");
});

it.each([
  ["internal/common/workers.js", "/folding/", "/folds/", "workers.js has no import of folding."],
  [VIEW, "{ RulersGpu }", "{ RulersGpu, Other }", "view.js has no import of RulersGpu."],
])("fails the build when %s has changed", async (file, before, after, message) => {
  const changed = { ...installed, [file]: installed[file].replace(before, after) };
  await expect(importsLeftIn(changed)).rejects.toThrow(message);
});

it("fails the build when a file has moved", async () => {
  const { [VIEW]: text, ...others } = installed;
  await expect(importsLeftIn({ ...others, "editor/view.js": text })).rejects.toThrow(`did not reach ${VIEW}.`);
});
