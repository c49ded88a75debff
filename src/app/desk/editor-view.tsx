// Ties Monaco to a workspace: an edit goes to the workspace, and its files, results and marks come back to the editor.
import { computed, effect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { CodeEditor } from "../../editor/code-editor.ts";
import { Preferences } from "../base/preferences.ts";
import { useService } from "../base/services.ts";
import { Theme } from "../base/theme.ts";
import { SCROLL_STOP } from "../ui/scroll-stop.ts";
import { Runs } from "./runs.ts";
import { ToolProgress } from "./tool-progress.tsx";
import { type EditorModule, Tools } from "./tools.ts";
import { checkTypesSoon } from "./type-checks.ts";
import type { Workspace } from "./workspace.ts";

/** What a later feature shows in the editor, and hears from it. */
export interface EditorMarks {
  /** Gives the ways to stop. */
  connect(editor: CodeEditor): (() => void)[];
  onCursor(file: string, line: number): void;
}

interface CodeViewProps {
  workspace: Workspace;
  marks?: EditorMarks;
  isPresenting?: boolean;
  /** Whether a step's verdict may be waiting for the type check. */
  isCoached?: boolean;
}

/** The editor, or the plain text until that has loaded. */
export function CodeView(props: CodeViewProps): JSX.Element {
  const { editorModule, editorState } = useService(Tools);
  if (editorModule.value) return <EditorView {...props} monaco={editorModule.value} />;
  const { files, active } = props.workspace;
  return (
    <div class="editor-stand-in" {...SCROLL_STOP}>
      <ToolProgress name="editor" state={editorState} onRetry={() => location.reload()} />
      <pre>{files.value[active.value]}</pre>
    </div>
  );
}

/** One Monaco editor for as long as the desk is open. Each step's workspace is connected to it in turn. */
function EditorView(props: CodeViewProps & { monaco: EditorModule }): JSX.Element {
  const { workspace, monaco, marks, isPresenting = false, isCoached = false } = props;
  const theme = useService(Theme).current.value;
  const { presentScale } = useService(Preferences);
  const { compilerState } = useService(Tools);
  const runs = useService(Runs);
  const element = useRef<HTMLDivElement>(null);
  const created = useRef<CodeEditor>(null);
  const latest = useRef(props);
  latest.current = props;
  const scale = isPresenting ? presentScale.value : 1;

  useLayoutEffect(() => monaco.setTheme(theme, isPresenting), [theme, isPresenting]);
  useLayoutEffect(() => {
    const editor = new monaco.CodeEditor(element.current as HTMLElement, {
      onEdit: (path, text) => latest.current.workspace.edit(path, text),
      onGoTo: (location) => latest.current.workspace.goTo(location),
      onCursor: (file, line) => latest.current.marks?.onCursor(file, line),
    });
    created.current = editor;
    return () => editor.dispose();
  }, [monaco]);
  useLayoutEffect(() => created.current?.setScale(scale), [scale]);
  useLayoutEffect(() => {
    const editor = created.current as CodeEditor;
    const isCompilerLoading = computed(() => compilerState.value.is === "loading");
    const stops = [
      ...showWorkspace(editor, workspace),
      runs.lastReport.subscribe((shown) => editor.showResults(shown)),
      ...(marks?.connect(editor) ?? []),
      effect(() => (isCompilerLoading.value ? undefined : checkTypesSoon({ editor, workspace, runs, isCoached }))),
    ];
    return () => {
      for (const stop of stops) stop();
    };
  }, [workspace]);

  return <div class="editor" ref={element} />;
}

/** Keeps the workspace's files, and the place that it asks for, in the editor. Gives the ways to stop. */
function showWorkspace(editor: CodeEditor, workspace: Workspace): (() => void)[] {
  let canUndo = false;
  let revealing = 0;
  let marked: Workspace["marked"]["value"] | null = null;
  return [
    effect(() => {
      editor.show(workspace.files.value, workspace.active.value, canUndo);
      canUndo = true;
      editor.setReadOnly(workspace.isReadOnly(workspace.active.value));
      if (marked !== workspace.marked.value) editor.markChange(workspace.marked.value);
      marked = workspace.marked.value;
    }),
    workspace.target.subscribe((target) => {
      // On a narrow screen the code has yet to come into view.
      if (target)
        revealing = requestAnimationFrame(
          () => target.location.file === workspace.active.peek() && editor.reveal(target.location, target.focus),
        );
    }),
    () => cancelAnimationFrame(revealing),
  ];
}
