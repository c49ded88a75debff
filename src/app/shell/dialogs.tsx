// The header's dialogs. They load together, at the first use of any.
import type { JSX } from "preact";
import { ChapterDialog } from "../authoring/chapter-dialog.tsx";
import { ExerciseDialog } from "../authoring/exercise-dialog.tsx";
import type { OwnDesk } from "../routing/screens.ts";
import { BackupDialog } from "../sharing/backup-dialog.tsx";
import { HandInDialog } from "../sharing/hand-in-dialog.tsx";
import { OpenDialog } from "../sharing/open-dialog.tsx";
import { ShareDialog } from "../sharing/share-dialog.tsx";

const AT_A_DESK = { share: ShareDialog, "hand-in": HandInDialog, exercise: ExerciseDialog, chapter: ChapterDialog };

export type DialogName = keyof typeof AT_A_DESK | "open" | "backup";

interface NamedDialogProps {
  name: DialogName;
  desk: OwnDesk | undefined;
  onClose(): void;
}

export function NamedDialog({ name, desk, onClose }: NamedDialogProps): JSX.Element | null {
  if (name === "open") return <OpenDialog onClose={onClose} />;
  if (name === "backup") return <BackupDialog onClose={onClose} />;
  const Chosen = AT_A_DESK[name];
  return desk ? <Chosen desk={desk} onClose={onClose} /> : null;
}
