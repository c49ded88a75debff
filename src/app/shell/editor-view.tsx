import { computed, effect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { CodeEditor } from "../../editor/code-editor.ts";
import { preferences, theme } from "../base/preferences.ts";
import { lastReport, lastRun, running, typeCheck } from "../desk/runs.ts";
import { isPresenting } from "../desk/screen.ts";
import { ToolProgress } from "../desk/tool-progress.tsx";
import { compilerState, type EditorModule, editorModule, editorState } from "../desk/tools.ts";
import type { Workspace } from "../desk/workspace.ts";
import { coverage, cursor, mutation, traceStep } from "../insight/insight.ts";
import { coached } from "../lesson/judgement.ts";
import { SCROLL_STOP } from "../ui/scroll-stop.ts";

/** Longer than the pause before a run, so that the verdict comes first. */
const CHECK_PAUSE_MS = 250;

const isCompilerLoading = computed(() => compilerState.value.is === "loading");

/** The editor, or the plain text until that has loaded. */
export function CodeView({ workspace }: { workspace: Workspace }): JSX.Element {
  if (editorModule.value) return <EditorView workspace={workspace} monaco={editorModule.value} />;
  return (
    <div class="editor-stand-in" {...SCROLL_STOP}>
      <ToolProgress name="editor" state={editorState} onRetry={() => location.reload()} />
      <pre>{workspace.files.value[workspace.active.value]}</pre>
    </div>
  );
}

/** One Monaco editor for as long as the desk is open. Each step's workspace is connected to it in turn. */
function EditorView({ workspace, monaco }: { workspace: Workspace; monaco: EditorModule }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const editor = useRef<CodeEditor>(null);
  const current = useRef(workspace);
  current.current = workspace;

  useLayoutEffect(() => {
    const stopTheming = effect(() => monaco.setTheme(theme.value, isPresenting.value));
    const created = new monaco.CodeEditor(element.current as HTMLElement, {
      onEdit: (path, text) => current.current.edit(path, text),
      onGoTo: (location) => current.current.goTo(location),
      onCursor: (file, line) => (cursor.value = { file, line }),
    });
    editor.current = created;
    return () => {
      stopTheming();
      created.dispose();
    };
  }, [monaco]);
  useLayoutEffect(() => connect(editor.current as CodeEditor, workspace), [workspace]);

  return <div class="editor" ref={element} />;
}

function connect(editor: CodeEditor, workspace: Workspace): () => void {
  let canUndo = false;
  let revealing = 0;
  let marked: Workspace["marked"]["value"] | null = null;
  const stops = [
    effect(() => {
      editor.show(workspace.files.value, workspace.active.value, canUndo);
      canUndo = true;
      editor.setReadOnly(workspace.isReadOnly(workspace.active.value));
      if (marked !== workspace.marked.value) editor.markChange(workspace.marked.value);
      marked = workspace.marked.value;
    }),
    effect(() => editor.setScale(isPresenting.value ? preferences.presentScale.value : 1)),
    workspace.target.subscribe((target) => {
      // On a narrow screen the code has yet to come into view.
      if (target)
        revealing = requestAnimationFrame(
          () => target.location.file === workspace.active.peek() && editor.reveal(target.location, target.focus),
        );
    }),
    lastReport.subscribe((shown) => editor.showResults(shown)),
    coverage.subscribe((probed) => editor.showCoverage(probed?.result)),
    mutation.subscribe((probed) => editor.showMutants(probed?.result)),
    traceStep.subscribe((step) => editor.showTraced(step?.location)),
    effect(() => (isCompilerLoading.value ? undefined : checkSoon(editor, workspace))),
    () => cancelAnimationFrame(revealing),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}

function checkSoon(editor: CodeEditor, workspace: Workspace): () => void {
  const files = workspace.files.value;
  let waits = 0;
  let hasBegun = false;
  async function check(): Promise<void> {
    // A quick run goes first, and a slow one is not waited for.
    if (running.peek() && waits++ < 4) {
      timer = setTimeout(check, CHECK_PAUSE_MS);
      return;
    }
    hasBegun = true;
    try {
      const errors = await editor.checkTypes();
      if (errors) typeCheck.value = { files, errors };
    } catch {
      if (files === workspace.files.peek()) typeCheck.value = { files };
    }
  }
  let timer = setTimeout(check, CHECK_PAUSE_MS);
  // A step's verdict may be waiting for the types, so once these files have run in a chapter there is no pause.
  const stopWatching = lastRun.subscribe((last) => {
    if (last?.files !== files || hasBegun || !coached.peek()) return;
    clearTimeout(timer);
    timer = setTimeout(check);
  });
  return () => {
    stopWatching();
    clearTimeout(timer);
  };
}
