// The way from a timeline to its cycle review. The review's own code is fetched at the first press.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { Lazy } from "../ui/lazy.tsx";
import type { ReviewSource } from "./reviewing.ts";

const loadDialog = () => import("./review-dialog.tsx");

export function ReviewButton({ source }: { source(): ReviewSource }): JSX.Element {
  const opened = useSignal<ReviewSource | undefined>(undefined);
  // What one review has run, the next need not.
  const cache = useRef({ results: new Map(), unreached: new Map() }).current;
  const close = (): void => {
    opened.value = undefined;
  };
  const shown = opened.value;
  return (
    <>
      <button type="button" class="link" aria-haspopup="dialog" onClick={() => (opened.value = source())}>
        Review
      </button>
      {shown && (
        <Lazy load={loadDialog} onFail={close}>
          {({ ReviewDialog }) => <ReviewDialog source={shown} cache={cache} onClose={close} />}
        </Lazy>
      )}
    </>
  );
}
