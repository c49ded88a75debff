// What the hand-ins are held against: the teacher's own copy of the exercise, and any tests that they add.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { looksLikeChapter } from "../../chapters/looks-like-chapter.ts";
import type { Material } from "../../chapters/material.ts";
import { kinshipOf, titleOf } from "../../marking/same-exercise.ts";
import { contentOf } from "../../sharing/hand-in-files.ts";
import { decodeText } from "../../workspace/decode.ts";
import { pickFiles, sizeRefusal } from "../../workspace/files.ts";
import { Notices } from "../base/notices.ts";
import { useService } from "../base/services.ts";
import { readMarkdown } from "../catalogue/add-to-shelf.ts";
import { Course } from "../catalogue/course.ts";
import { Shelf } from "../catalogue/shelf.ts";
import { FileButton } from "../ui/file-button.tsx";
import { IconButton } from "../ui/icon.tsx";
import { TextField } from "../ui/text-field.tsx";
import type { MarksTable } from "./marks-table.ts";

const textOf = async (file: File): Promise<string> => decodeText(new Uint8Array(await file.arrayBuffer()), file.name);

/** Gives a way to do something to the table, which says why if it cannot be done. */
function useAttempt(): (work: () => Promise<void>) => Promise<void> {
  const notices = useService(Notices);
  return (work) =>
    work().then(
      () => notices.clear(),
      (error: Error) => notices.showError(`Nothing has changed. ${error.message}`),
    );
}

export function ChooseCopy({ table }: { table: MarksTable }): JSX.Element {
  const catalogue = { course: useService(Course), shelf: useService(Shelf) };
  const attempt = useAttempt();
  const pasted = useSignal("");
  const { claimed } = table.stored.value;
  const handIns = table.rows.value.flatMap(({ read }) => (read.is === "hand-in" ? read.handIn : []));
  const agreeing = handIns.filter(({ material }) => kinshipOf(material, claimed).is === "same").length;

  async function materialIn(text: string): Promise<Material> {
    if (looksLikeChapter(text)) return (await readMarkdown(catalogue, text)).material;
    const content = contentOf(text);
    if (content?.kind !== "work" || !content.material) throw new Error("That is no exercise or chapter.");
    return content.material;
  }
  const choose = (text: string | Promise<string>): Promise<void> =>
    attempt(async () => {
      const material = await materialIn(await text);
      if (kinshipOf(claimed, material).is === "other")
        throw new Error(`That is "${titleOf(material)}", another exercise.`);
      await table.revise({ material });
    });

  return (
    <form
      class="offer"
      onSubmit={(event) => {
        event.preventDefault();
        void choose(pasted.value);
      }}
    >
      <p>
        <strong>Your copy of this exercise is not in this browser.</strong> A learner could have changed the one in
        their hand-in, so marking waits for yours.
      </p>
      <TextField label="Paste your link to it" text={pasted} />
      <div class="row">
        <button type="submit" class="button primary">
          Mark with this
        </button>
        <FileButton label="Or choose its file" onPick={([file]) => file && choose(textOf(file))} />
        <button type="button" class="link" onClick={() => attempt(() => table.revise({ material: claimed }))}>
          Trust the copy in {agreeing} of the {handIns.length} hand-ins
        </button>
      </div>
    </form>
  );
}

export function AddedTests({ table }: { table: MarksTable }): JSX.Element {
  const attempt = useAttempt();
  const { addedTests } = table.stored.value;
  const add = (files: File[]): Promise<void> =>
    attempt(async () => {
      const refusal = sizeRefusal(files.map(({ name, size }) => [name, size]));
      if (refusal) throw new Error(refusal);
      const texts = await Promise.all(files.map(async (file) => [file.name, await textOf(file)]));
      await table.revise({ addedTests: { ...addedTests, ...Object.fromEntries(texts) } });
    });
  const remove = (name: string): Promise<void> =>
    attempt(() => table.revise({ addedTests: pickFiles(addedTests, (other) => other !== name) }));
  return (
    <div class="row">
      <FileButton label="Add tests" multiple onPick={add} />
      {Object.keys(addedTests).map((name) => (
        <span key={name} class="row">
          <code>{name}</code>
          <IconButton icon="cross" label={`Remove ${name}`} onClick={() => remove(name)} />
        </span>
      ))}
      <span class="quiet">Tests that the learners never had count as further acceptance tests.</span>
    </div>
  );
}
