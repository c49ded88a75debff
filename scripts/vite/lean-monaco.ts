import type { Plugin } from "vite";

/** Features that our editor has switched off, or that no provider here serves. */
const UNUSED = `anchorSelect codelens colorPicker diffEditor diffEditorBreadcrumbs floatingMenu folding fontZoom gpu
  inlayHints inlineCompletions inPlaceReplace insertFinalNewLine inspectTokens linkedEditing links middleScroll
  placeholderText sectionHeaders semanticTokens stickyScroll structuralDiff toggleHighContrast`.split(/\s+/);

const UNUSED_IMPORT = new RegExp(`^import '[^']*/(${UNUSED.join("|")})/[^']*';$`, "gm");

/** Monaco's TypeScript support imports every feature of the editor, so the unused ones are taken out of its lists. */
export function leanMonaco(): Plugin {
  return {
    name: "lean-monaco",
    transform: {
      filter: { id: /monaco-editor\/esm\/vs\/(features\/register\.all|internal\/common\/workers)\.js$/ },
      handler: (code) => ({ code: code.replace(UNUSED_IMPORT, ""), map: null }),
    },
  };
}
