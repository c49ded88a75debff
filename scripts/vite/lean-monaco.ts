import type { Plugin } from "vite";

/** Features that our editor has switched off, or that no provider here serves. */
const UNUSED = `anchorSelect codelens colorPicker diffEditor diffEditorBreadcrumbs floatingMenu folding fontZoom gpu
  inlayHints inlineCompletions inPlaceReplace insertFinalNewLine inspectTokens linkedEditing links middleScroll
  placeholderText sectionHeaders semanticTokens stickyScroll structuralDiff toggleHighContrast`.split(/\s+/);

/** Monaco's core imports these, but makes one only for a diff editor or for drawing with the GPU. We ask for neither. */
const NEVER_MADE = "DiffEditorWidget MultiDiffEditorWidget GpuMarkOverlay RulersGpu ViewGpuContext ViewLinesGpu";

const UNUSED_IMPORT = new RegExp(`^import '[^']*/(${UNUSED.join("|")})/[^']*';$`, "gm");
const NEVER_MADE_IMPORT = new RegExp(`^import \\{ (${NEVER_MADE.replaceAll(" ", "|")}) \\} from '[^']*';$`, "gm");

const IMPORTERS =
  /monaco-editor\/esm\/vs\/(features\/register\.all|internal\/common\/workers|editor\/browser\/view|editor\/standalone\/browser\/standalone(Code)?Editor)\.js$/;

/** Monaco's TypeScript support imports every feature of the editor, so the unused ones are taken out of its lists. */
export function leanMonaco(): Plugin {
  return {
    name: "lean-monaco",
    transform: {
      filter: { id: IMPORTERS },
      handler: (code) => ({
        code: code.replace(UNUSED_IMPORT, "").replace(NEVER_MADE_IMPORT, "class $1 {}"),
        map: null,
      }),
    },
  };
}
