import type { ReadonlySignal } from "@preact/signals";
import type { JSX } from "preact";
import type { DownloadState } from "./downloads.ts";

interface DownloadProgressProps {
  name: string;
  state: ReadonlySignal<DownloadState>;
  onRetry(): void;
}

/** The download of the editor or the compiler, or why it failed. */
export function DownloadProgress({
  name,
  state: { value: state },
  onRetry,
}: DownloadProgressProps): JSX.Element | null {
  if (state.is === "ready") return null;
  if (state.is === "failed") {
    return (
      <div class="download-progress failed" role="alert">
        <span>{state.message} Your code is not at fault.</span>
        <button type="button" class="button" onClick={onRetry}>
          Retry
        </button>
      </div>
    );
  }
  const label = `${state.fraction === 1 ? "Starting" : "Loading"} the ${name}`;
  return (
    <div class="download-progress">
      <span>{label}</span>
      <progress aria-label={label} {...(state.fraction === undefined ? {} : { value: state.fraction })} />
    </div>
  );
}
