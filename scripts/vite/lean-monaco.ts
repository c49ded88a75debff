// Takes out of Monaco what our editor never uses, by rewriting the imports of a few of its files.
// A new Monaco may move them. The build then fails, where it would otherwise grow in silence.
import type { Plugin } from "vite";

interface Rewrite {
  /** The feature or the classes that it takes out. */
  name: string;
  pattern: RegExp;
  replacement: string;
}

/** Drops the imports that register a feature. */
function dropFeature(name: string): Rewrite {
  return { name, pattern: new RegExp(`^import '[^']*/${name}/[^']*';$`, "gm"), replacement: "" };
}

/** Puts empty classes in place of one import. Monaco never makes one of them for an editor with our options. */
function emptyClasses(...names: string[]): Rewrite {
  const name = names.join(", ");
  return {
    name,
    pattern: new RegExp(`^import \\{ ${name} \\} from '[^']*';$`, "gm"),
    replacement: names.map((each) => `class ${each} {}`).join(" "),
  };
}

/** Features that our editor has switched off, or that no provider here serves. */
const UNUSED_FEATURES = `anchorSelect codelens colorPicker diffEditor diffEditorBreadcrumbs floatingMenu folding
  fontZoom gpu inlayHints inlineCompletions inPlaceReplace insertFinalNewLine inspectTokens linkedEditing links
  middleScroll placeholderText sectionHeaders semanticTokens stickyScroll toggleHighContrast`.split(/\s+/);

/** By each file's path in Monaco. */
export const REWRITES: Record<string, Rewrite[]> = {
  "features/register.all.js": UNUSED_FEATURES.map(dropFeature),
  // Monaco's TypeScript support imports this file, which has its own list of every feature.
  "internal/common/workers.js": [...UNUSED_FEATURES, "structuralDiff"].map(dropFeature),
  // Our own worker takes the place of this one, which would be built as a second copy of TypeScript.
  "languages/features/typescript/workerManager.js": [
    { name: "ts.worker.js", pattern: /^ *createWorker: .*'ts\.worker\.js'.*$/gm, replacement: "" },
  ],
  "editor/browser/view.js": ["GpuMarkOverlay", "RulersGpu", "ViewGpuContext", "ViewLinesGpu"].map((name) =>
    emptyClasses(name),
  ),
  "editor/common/model/tokens/tokenizationTextModelPart.js": [emptyClasses("TreeSitterSyntaxTokenBackend")],
  // The menu of quick fixes has headings inside its list box, where a screen reader expects only options.
  "editor/contrib/codeAction/browser/codeActionController.js": [
    {
      name: "toMenuItems",
      pattern: /^import \{ toMenuItems \} (from '[^']*';)$/gm,
      replacement: "import { toMenuItems as items } $1 const toMenuItems = (all, _, keys) => items(all, false, keys);",
    },
  ],
  "editor/contrib/hover/browser/contentHoverRendered.js": [
    emptyClasses("ColorHover", "HoverColorPickerParticipant"),
    emptyClasses("InlayHintsHover"),
  ],
  "editor/standalone/browser/standaloneCodeEditor.js": [emptyClasses("DiffEditorWidget")],
  "editor/standalone/browser/standaloneEditor.js": [emptyClasses("MultiDiffEditorWidget")],
};

const MONACO = "/monaco-editor/esm/vs/";
const ADVICE = "Monaco has changed, so scripts/vite/lean-monaco.ts must follow it.";

/** It throws if any of the file's rewrites finds nothing to change. */
function rewrite(file: string, code: string): string {
  return (REWRITES[file] ?? []).reduce((before, { name, pattern, replacement }) => {
    const after = before.replace(pattern, replacement);
    if (after === before) throw new Error(`${file} has no import of ${name}. ${ADVICE}`);
    return after;
  }, code);
}

export function leanMonaco(): Plugin {
  const rewritten = new Set<string>();
  return {
    name: "lean-monaco",
    // The development server bundles Monaco whole, with no plugin.
    apply: "build",
    transform: {
      filter: { id: Object.keys(REWRITES).map((file) => new RegExp(`${MONACO}${file}$`)) },
      handler(code, id) {
        const file = id.slice(id.lastIndexOf(MONACO) + MONACO.length);
        rewritten.add(file);
        return { code: rewrite(file, code), map: null };
      },
    },
    generateBundle() {
      const missing = Object.keys(REWRITES).filter((file) => !rewritten.has(file));
      if (missing.length > 0) throw new Error(`The build did not reach ${missing.join(", ")}. ${ADVICE}`);
    },
  };
}
