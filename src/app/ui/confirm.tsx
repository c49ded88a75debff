import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { Dialog } from "./dialog.tsx";

interface ConfirmProps {
  title: string;
  warning: string;
  /** The word on the button that goes ahead. */
  verb: string;
  onConfirm(): void;
  /** Gives the button that asks. */
  children(ask: () => void): ComponentChildren;
}

/** Asks before something that cannot be undone. */
export function Confirm({ title, warning, verb, onConfirm, children }: ConfirmProps): JSX.Element {
  const isAsking = useSignal(false);
  const close = (): void => {
    isAsking.value = false;
  };
  function confirm(): void {
    close();
    onConfirm();
  }
  return (
    <>
      {children(() => (isAsking.value = true))}
      {isAsking.value && (
        <Dialog title={title} onClose={close}>
          <div class="stack-of">
            <p>{warning} This cannot be undone.</p>
            <div class="row">
              <button type="button" class="button danger" onClick={confirm}>
                {verb}
              </button>
              <button type="button" class="button" onClick={close}>
                Cancel
              </button>
            </div>
          </div>
        </Dialog>
      )}
    </>
  );
}
