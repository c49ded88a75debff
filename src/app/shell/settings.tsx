import type { JSX } from "preact";
import { counted } from "../../reports/wording.ts";
import { Preferences } from "../base/preferences.ts";
import { useService } from "../base/services.ts";
import { Dialog } from "../ui/dialog.tsx";

const THEMES = { system: "Like the system", light: "Light", dark: "Dark" } as const;

export function Settings({ onClose }: { onClose(): void }): JSX.Element {
  const preferences = useService(Preferences);
  const { theme, timeLimitSeconds, babyStepMinutes } = preferences;
  return (
    <Dialog title="Settings" onClose={onClose}>
      <label class="field">
        Theme
        <select
          value={theme.value}
          onChange={(event) => (theme.value = event.currentTarget.value as keyof typeof THEMES)}
        >
          {Object.entries(THEMES).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      </label>
      <label class="field">
        Time limit for one test, in seconds
        <input
          type="number"
          required
          min={0.1}
          max={600}
          step="any"
          defaultValue={timeLimitSeconds.peek()}
          onInput={({ currentTarget: input }) => {
            if (input.validity.valid) timeLimitSeconds.value = input.valueAsNumber;
          }}
          onChange={({ currentTarget: input }) => input.reportValidity()}
        />
      </label>
      <label class="field">
        <span>
          Baby-steps timer
          <small>Offers to revert when the bar has not been green for this long</small>
        </span>
        <select
          value={babyStepMinutes.value}
          onChange={(event) => (babyStepMinutes.value = Number(event.currentTarget.value))}
        >
          {[0, 1, 2, 3, 5].map((minutes) => (
            <option key={minutes} value={minutes}>
              {minutes === 0 ? "Off" : counted(minutes, "minute")}
            </option>
          ))}
        </select>
      </label>
    </Dialog>
  );
}
