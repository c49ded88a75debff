import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "./icon.tsx";
import { SCROLL_STOP } from "./scroll-stop.ts";

interface DialogProps {
  title: string;
  size?: "roomy" | "wide" | "tall";
  onClose(): void;
  children: ComponentChildren;
}

/** A modal dialog that is open for as long as it is rendered. */
export function Dialog({ title, size, onClose, children }: DialogProps): JSX.Element {
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.setAttribute("closedby", "any");
    dialog?.showModal();
    // Closing it hands the focus back to where it came from.
    return () => dialog?.close();
  }, []);
  return (
    <dialog ref={ref} class={`dialog ${size ?? ""}`} aria-label={title} onClose={onClose}>
      <header>
        <h2>{title}</h2>
        <IconButton icon="cross" label="Close" onClick={onClose} />
      </header>
      <div class="dialog-body" {...SCROLL_STOP}>
        {children}
      </div>
    </dialog>
  );
}
