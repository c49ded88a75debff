import { editor, setUpMonaco } from "./monaco.ts";

type ThemeColours = Record<
  "paper" | "ink" | "faint" | "line" | "keyword" | "type" | "string" | "number" | "comment",
  string
>;

function define(name: string, base: editor.BuiltinTheme, colours: ThemeColours): void {
  editor.defineTheme(name, {
    base,
    inherit: true,
    rules: [
      { token: "", foreground: colours.ink },
      { token: "delimiter", foreground: colours.ink },
      ...(["keyword", "type", "string", "number", "comment"] as const).map((token) => ({
        token,
        foreground: colours[token],
      })),
    ],
    colors: {
      "editor.background": colours.paper,
      "editor.foreground": colours.ink,
      "editor.lineHighlightBackground": colours.line,
      "editor.lineHighlightBorder": colours.line,
      "editorLineNumber.foreground": colours.faint,
      "editorLineNumber.dimmedForeground": colours.faint,
      "editorLineNumber.activeForeground": colours.ink,
    },
  });
}

/** Red and green are left to the results. */
function defineThemes(): void {
  define("greenbar-light", "vs", {
    paper: "#ffffff",
    ink: "#1c2128",
    faint: "#6b7482",
    line: "#f6f7f9",
    keyword: "#5a3fc0",
    type: "#0b6a8a",
    string: "#8a5200",
    number: "#1f56c4",
    comment: "#636c79",
  });
  define("greenbar-dark", "vs-dark", {
    paper: "#14181f",
    ink: "#e3e7ee",
    faint: "#848e9e",
    line: "#1a1f28",
    keyword: "#b8a6ff",
    type: "#6fcbe6",
    string: "#e8bd7a",
    number: "#8fb6ff",
    comment: "#8f99a8",
  });
  // A projector washes colours out.
  define("greenbar-light-stark", "vs", {
    paper: "#ffffff",
    ink: "#000000",
    faint: "#4a5260",
    line: "#ffffff",
    keyword: "#3d17b3",
    type: "#004a66",
    string: "#663c00",
    number: "#003399",
    comment: "#3f4652",
  });
  define("greenbar-dark-stark", "vs-dark", {
    paper: "#000000",
    ink: "#ffffff",
    faint: "#b0b8c6",
    line: "#000000",
    keyword: "#d6cbff",
    type: "#8fe4ff",
    string: "#ffd899",
    number: "#b8d2ff",
    comment: "#c2c9d4",
  });
}

let areDefined = false;

/** `isStark` asks for the highest contrast, as when presenting. */
export function setTheme(theme: "light" | "dark", isStark: boolean): void {
  setUpMonaco();
  if (!areDefined) defineThemes();
  areDefined = true;
  editor.setTheme(`greenbar-${theme}${isStark ? "-stark" : ""}`);
}
