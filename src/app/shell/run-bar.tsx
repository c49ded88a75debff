import type { JSX } from "preact";
import { Preferences } from "../base/preferences.ts";
import { useService } from "../base/services.ts";
import { Runs } from "../desk/runs.ts";
import { type Desk, liveSwitchAt } from "../routing/screens.ts";
import { Icon } from "../ui/icon.tsx";
import { Switch } from "../ui/switch.tsx";

const shortcut = (): string => (/Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘ Enter" : "Ctrl Enter");

export function RunBar({ desk }: { desk: Desk }): JSX.Element {
  const preferences = useService(Preferences);
  const runs = useService(Runs);
  const liveSwitch = liveSwitchAt(desk, preferences);
  return (
    <div class="run-bar">
      {liveSwitch && <Switch label="Run as you type" setting={liveSwitch} />}
      <span class="way-out">
        <kbd>Esc</kbd> <kbd>Tab</kbd> leaves the editor
      </span>
      <button type="button" class="button" disabled={!runs.isSlow.value} onClick={() => runs.stop()}>
        <Icon name="stop" />
        Stop
      </button>
      <button
        type="button"
        class="button primary"
        aria-keyshortcuts="Control+Enter Meta+Enter"
        onClick={() => runs.run()}
      >
        <Icon name="play" />
        Run
        <span class="shortcut" aria-hidden="true">
          {shortcut()}
        </span>
      </button>
    </div>
  );
}
