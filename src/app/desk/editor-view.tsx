// Ties Monaco to a workspace: an edit goes to the workspace, and its files, results and marks come back to the editor.
import { computed, effect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { CodeEditor } from "../../editor/code-editor.ts";
import { isScript } from "../../languages/file-names.ts";
import { lineOfChange } from "../../reports/line-diff.ts";
import { Notices } from "../base/notices.ts";
import { Preferences } from "../base/preferences.ts";
import { useService } from "../base/services.ts";
import { Theme } from "../base/theme.ts";
import { Icon } from "../ui/icon.tsx";
import { SCROLL_STOP } from "../ui/scroll-stop.ts";
import { connectCodeActions } from "./code-actions.ts";
import { DownloadProgress } from "./download-progress.tsx";
import { Downloads, type EditorModule } from "./downloads.ts";
import type { ShownFiles } from "./editors/shown-files.ts";
import { Runs } from "./runs.ts";
import { checkTypesSoon } from "./type-checks.ts";
import type { Workspace } from "./workspace.ts";

const NO_TEST_HERE = "Put the cursor in a test, to run only that one.";
const ALL_OR_NONE = "This code can only be run whole.";

/** What a later feature shows in the editor, and hears from it. */
export interface EditorMarks {
  /** Gives the ways to stop. */
  connect(editor: CodeEditor): (() => void)[];
  onCursor(file: string, line: number): void;
}

interface CodeViewProps {
  workspace: Workspace;
  /** Without it, there is one editor. */
  shown?: ShownFiles;
  marks?: EditorMarks;
  isPresenting?: boolean;
  /** Whether a step's verdict may be waiting for the type check. */
  isCoached?: boolean;
}

/** The editor, or the plain text until that has loaded. */
export function CodeView(props: CodeViewProps): JSX.Element {
  const { editorModule, editorState } = useService(Downloads);
  if (editorModule.value) return <EditorView {...props} monaco={editorModule.value} />;
  const { files, active } = props.workspace;
  return (
    <div class="editor-stand-in" {...SCROLL_STOP}>
      <DownloadProgress name="editor" state={editorState} onRetry={() => location.reload()} />
      <pre>{files.value[active.value]}</pre>
    </div>
  );
}

/** The same editors for as long as the desk is open. Each step's workspace is connected to them in turn. */
function EditorView(props: CodeViewProps & { monaco: EditorModule }): JSX.Element {
  const { workspace, shown, monaco, marks, isPresenting = false, isCoached = false } = props;
  const theme = useService(Theme).current.value;
  const { presentScale } = useService(Preferences);
  const { compilerState } = useService(Downloads);
  const runs = useService(Runs);
  const notices = useService(Notices);
  const element = useRef<HTMLDivElement>(null);
  const created = useRef<CodeEditor>(null);
  const latest = useRef(props);
  latest.current = props;
  const scale = isPresenting ? presentScale.value : 1;

  useLayoutEffect(() => monaco.setTheme(theme, isPresenting), [theme, isPresenting]);
  useLayoutEffect(() => {
    const editor = new monaco.CodeEditor(
      [...(element.current as HTMLElement).querySelectorAll<HTMLElement>(".editor")],
      {
        onEdit: (path, text) => latest.current.workspace.edit(path, text),
        onGoTo: (location) => latest.current.workspace.goTo(location),
        onFocus: (file) => latest.current.workspace.open(file),
        onRunTest(place) {
          if (place) void runs.runPart({ is: "written", ...place });
          else notices.show({ text: latest.current.shown?.marksTests ? NO_TEST_HERE : ALL_OR_NONE });
        },
        onCursor: (file, line) => latest.current.marks?.onCursor(file, line),
      },
    );
    created.current = editor;
    return () => editor.dispose();
  }, [monaco]);
  useLayoutEffect(() => created.current?.setScale(scale), [scale]);
  useLayoutEffect(() => {
    const editor = created.current as CodeEditor;
    const isCompilerLoading = computed(() => compilerState.value.is === "loading");
    const stops = [
      ...showWorkspace(editor, workspace, shown),
      runs.shownReport.subscribe((report) => editor.showResults(report)),
      connectCodeActions(editor, workspace, notices),
      ...(marks?.connect(editor) ?? []),
      effect(() => (isCompilerLoading.value ? undefined : checkTypesSoon({ editor, workspace, runs, isCoached }))),
    ];
    return () => {
      for (const stop of stops) stop();
    };
  }, [workspace]);

  const active = workspace.active.value;
  const paths = shown?.paths.value ?? [active];
  return (
    <div class="editors" style={{ "--scale": scale }} ref={element}>
      <div class="editor-slots">
        {["Test", "Code"].map((side, at) => {
          const path = paths[at];
          return (
            <div key={side} class="editor-slot" hidden={path === undefined} data-active={path === active}>
              {paths.length > 1 && path && (
                <div class="editor-title">
                  <strong>{isScript(path) ? side : "File"}</strong>
                  <span>{path}</span>
                  {workspace.isReadOnly(path) && <Icon name="lock" />}
                </div>
              )}
              <div key="editor" class="editor" />
            </div>
          );
        })}
      </div>
    </div>
  );
}

/** Keeps the workspace's files, and the places that it asks for, in the editors. Gives the ways to stop. */
function showWorkspace(editor: CodeEditor, workspace: Workspace, shown: ShownFiles | undefined): (() => void)[] {
  let canUndo = false;
  let marked: Workspace["marked"]["value"] | null = null;
  const isReadOnly = (path: string): boolean => workspace.isReadOnly(path);
  const marksTests = shown?.marksTests === true;
  const oldRequest = workspace.focusRequest.peek();
  return [
    effect(() => {
      const [files, active] = [workspace.files.value, workspace.active.value];
      editor.show({ files, paths: shown?.paths.value ?? [active], active, isReadOnly, marksTests }, canUndo);
      canUndo = true;
      if (marked !== workspace.marked.value) editor.markChange(workspace.marked.value);
      marked = workspace.marked.value;
    }),
    effect(() => editor.revealOnly(shown?.places.value.places ?? [])),
    workspace.target.subscribe((target) => {
      if (target?.is === "change") {
        editor.reveal({ file: target.file, line: lineOfChange(target.before, target.after), column: 1 });
      } else if (target) {
        editor.reveal(target.location);
        if (target.focus) editor.focus(target.location.file);
      }
    }),
    workspace.focusRequest.subscribe((request) => request && request !== oldRequest && editor.focus(request.file)),
  ];
}
