// The way from a timeline to its cycle review. The review's own code is fetched at the first press.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Lazy } from "../ui/lazy.tsx";
import type { ReviewSource } from "./reviewing.ts";

const loadDialog = () => import("./review-dialog.tsx");

/**
 * `owner` is the desk or replay whose runs these are. The two parts are placed apart, since a narrow screen may hide
 * the button's row, and an open dialog must stay in sight.
 */
export function useReview(owner: object, source: () => ReviewSource): { button: JSX.Element; dialog?: JSX.Element } {
  const opened = useSignal<{ owner: object; source: ReviewSource } | undefined>(undefined);
  // What one review has run, the next need not.
  const cache = useMemo(() => ({ results: new Map(), unreached: new Map() }), [owner]);
  const open = (): void => {
    opened.value = { owner, source: source() };
  };
  const close = (): void => {
    opened.value = undefined;
  };
  const shown = opened.value?.owner === owner ? opened.value.source : undefined;
  return {
    button: (
      <button type="button" class="link" aria-haspopup="dialog" onClick={open}>
        Review
      </button>
    ),
    dialog: shown && (
      <Lazy load={loadDialog} onFail={close}>
        {({ ReviewDialog }) => <ReviewDialog source={shown} cache={cache} onClose={close} />}
      </Lazy>
    ),
  };
}
