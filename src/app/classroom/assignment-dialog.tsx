import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Material } from "../../chapters/material.ts";
import { readLink } from "../../sharing/link.ts";
import type { Parcel } from "../../sharing/parcel.ts";
import { readPicked } from "../../sharing/picked.ts";
import { parseRoute } from "../base/route.ts";
import { useService } from "../base/services.ts";
import { type Catalogue, readMarkdown } from "../catalogue/add-to-shelf.ts";
import { Course, numberOf } from "../catalogue/course.ts";
import { Shelf } from "../catalogue/shelf.ts";
import { Dialog } from "../ui/dialog.tsx";
import { FileButton } from "../ui/file-button.tsx";
import { TextField } from "../ui/text-field.tsx";
import { Teacher } from "./teacher.ts";

function materialIn(parcel: Pick<Parcel, "material"> | undefined): Material {
  if (parcel?.material) return parcel.material;
  throw new Error("That holds no exercise or chapter.");
}

function materialOfLink(link: string): Material {
  const route = parseRoute(link.slice(link.indexOf("#")).trim());
  return materialIn(route.is === "link" ? readLink(route.payload) : undefined);
}

async function materialOfFile(catalogue: Catalogue, file: File): Promise<Material> {
  const picked = await readPicked([{ path: file.name, file }]);
  if (picked.is === "chapters") return (await readMarkdown(catalogue, Object.values(picked.texts)[0] ?? "")).material;
  return materialIn(picked.is === "parcels" ? picked.contents.find((content) => content.kind !== "backup") : undefined);
}

/** Picks what the class works on. An exercise that was made on another site comes by its link or its file. */
export function AssignmentDialog({ onClose }: { onClose(): void }): JSX.Element {
  const course = useService(Course);
  const shelf = useService(Shelf);
  const teacher = useService(Teacher);
  const pasted = useSignal("");
  useEffect(() => void Promise.all([shelf.load(), course.refresh()]), []);
  const own = shelf.items.value.filter(({ material, code }) => material && !code);

  function set(find: () => Material | Promise<Material>): void {
    onClose();
    void teacher.assign(find);
  }
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const id = String(new FormData(event.currentTarget as HTMLFormElement).get("id"));
    const link = pasted.value.trim();
    set(() => (link ? materialOfLink(link) : (own.find(({ key }) => key === id)?.material ?? { is: "listed", id })));
  }

  return (
    <Dialog title="What should the class work on?" onClose={onClose}>
      <form class="stack-of" onSubmit={submit}>
        <label class="text-field">
          <span>A chapter, or something on your shelf</span>
          <select name="id" disabled={pasted.value.trim() !== ""}>
            {own.length > 0 && (
              <optgroup label="Your shelf">
                {own.map(({ key, title }) => (
                  <option key={key} value={key}>
                    {title}
                  </option>
                ))}
              </optgroup>
            )}
            {course.parts.value.map((part) => (
              <optgroup key={part.title} label={part.title}>
                {part.chapters.map(({ id, title }) => (
                  <option value={id}>{[numberOf(id), title].filter(Boolean).join(". ")}</option>
                ))}
              </optgroup>
            ))}
          </select>
        </label>
        <TextField label="Or paste the link to an exercise of your own" text={pasted} />
        <div class="row">
          <button type="submit" class="button primary">
            Set it
          </button>
          <FileButton
            label="Or choose its file"
            onPick={([file]) => file && set(() => materialOfFile({ course, shelf }, file))}
          />
        </div>
      </form>
    </Dialog>
  );
}
