import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { OwnDesk } from "../routing/screens.ts";
import { HandInDialog } from "./hand-in-dialog.tsx";

/** The button under the verdict of a teacher's exercise, once it is done. */
export function HandInOffer({ desk }: { desk: OwnDesk }): JSX.Element {
  const isOpen = useSignal(false);
  return (
    <>
      <button type="button" class="button primary" aria-haspopup="dialog" onClick={() => (isOpen.value = true)}>
        Hand in
      </button>
      {isOpen.value && <HandInDialog desk={desk} onClose={() => (isOpen.value = false)} />}
    </>
  );
}
