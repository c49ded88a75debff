// Lets the editor's quick fixes and refactorings change a workspace, and lets the workspace ask it to mend imports.
import type { CodeActions } from "../../editor/actions/code-actions.ts";
import type { ChangeHost } from "../../editor/actions/history.ts";
import type { Notices } from "../base/notices.ts";
import type { Workspace } from "./workspace.ts";

/** Gives the way to stop. */
export function connectCodeActions(
  editor: { codeActions(host: ChangeHost): CodeActions },
  workspace: Workspace,
  notices: Notices,
): () => void {
  const actions = editor.codeActions({
    files: () => workspace.files.peek(),
    isReadOnly: (path) => workspace.isReadOnly(path),
    onChangeFiles(files, place) {
      workspace.update({ files });
      if (place) workspace.goTo(place);
    },
    onRefuse: (reason) => notices.showError(reason),
  });
  workspace.moveWithImports = (from, to) => actions.moveFile(from, to);
  return () => {
    workspace.moveWithImports = undefined;
    actions.dispose();
  };
}
