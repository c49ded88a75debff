import type { JSX } from "preact";
import { Icon } from "./icon.tsx";

interface FileButtonProps {
  label: string;
  multiple?: boolean;
  isFolder?: boolean;
  onPick(files: File[]): void;
}

export function FileButton({ label, multiple, isFolder, onPick }: FileButtonProps): JSX.Element {
  return (
    <label class="button file-button">
      <Icon name="folder" />
      <span>{label}</span>
      <input
        type="file"
        multiple={multiple}
        {...(isFolder && { webkitdirectory: true })}
        onChange={({ currentTarget: input }) => {
          onPick([...(input.files ?? [])]);
          // So that picking the same files again is a change too.
          input.value = "";
        }}
      />
    </label>
  );
}
