import type { JSX } from "preact";
import { isRunSlow, liveSwitch, run, stop } from "../desk/runs.ts";
import { Icon } from "../ui/icon.tsx";
import { Switch } from "../ui/switch.tsx";

const SHORTCUT = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘ Enter" : "Ctrl Enter";

/** `isLive` is false where nothing can be typed. */
export function RunBar({ isLive }: { isLive: boolean }): JSX.Element {
  return (
    <div class="run-bar">
      {isLive && <Switch label="Run as you type" setting={liveSwitch()} />}
      <span class="way-out">
        <kbd>Esc</kbd> <kbd>Tab</kbd> leaves the editor
      </span>
      <button type="button" class="button" disabled={!isRunSlow.value} onClick={stop}>
        <Icon name="stop" />
        Stop
      </button>
      <button type="button" class="button primary" aria-keyshortcuts="Control+Enter Meta+Enter" onClick={run}>
        <Icon name="play" />
        Run
        <span class="shortcut" aria-hidden="true">
          {SHORTCUT}
        </span>
      </button>
    </div>
  );
}
