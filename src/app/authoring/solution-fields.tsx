// The part of "Make an exercise" that shows once a file is the solution: the starter code, and any versions.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { MOST_VERSIONS } from "../../chapters/kata/reference.ts";
import type { ExerciseForm, VersionDraft } from "./exercise-form.ts";

const MOST_ROWS = 12;

interface FieldProps {
  label: string;
  text: string;
  onInput(text: string): void;
}

function CodeField({ label, text, onInput }: FieldProps): JSX.Element {
  return (
    <label class="text-field code-field">
      <span>{label}</span>
      <textarea
        rows={Math.max(3, Math.min(MOST_ROWS, text.split("\n").length))}
        spellcheck={false}
        value={text}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
      />
    </label>
  );
}

function LineField({ label, text, onInput }: FieldProps): JSX.Element {
  return (
    <label class="text-field">
      <span>{label}</span>
      <input value={text} onInput={({ currentTarget }) => onInput(currentTarget.value)} />
    </label>
  );
}

/** A learner can open this dialog at their exercise too, so a solution that is not on the desk shows only if asked for. */
export function SolutionFields({ form }: { form: ExerciseForm }): JSX.Element {
  const isShown = useSignal(!form.hasEarlierSolution);
  return (
    <>
      {form.hasEarlierSolution && (
        <details class="fold" onToggle={({ currentTarget }) => (isShown.value = currentTarget.open)}>
          <summary>Change the starter code, the solution or its versions</summary>
        </details>
      )}
      {isShown.value && <Fields form={form} />}
    </>
  );
}

function Fields({ form }: { form: ExerciseForm }): JSX.Element {
  const { solutions, starters, versions } = form;
  const ofKind = (kind: VersionDraft["is"]): VersionDraft[] => versions.value.filter(({ is }) => is === kind);
  const adder = (kind: VersionDraft["is"], label: string): JSX.Element => (
    <button
      type="button"
      class="button"
      disabled={ofKind(kind).length >= MOST_VERSIONS}
      onClick={() => form.addVersion(kind)}
    >
      {label}
    </button>
  );
  return (
    <>
      {form.having("solution").map((path) => (
        <>
          <CodeField
            label={`Starter code for ${path}`}
            text={starters.value[path] ?? ""}
            onInput={(text) => (starters.value = { ...starters.value, [path]: text })}
          />
          {form.hasEarlierSolution && (
            <CodeField
              label={`Solution for ${path}`}
              text={solutions.value[path] ?? ""}
              onInput={(text) => (solutions.value = { ...solutions.value, [path]: text })}
            />
          )}
        </>
      ))}
      <p class="quiet">
        A learner's tests must pass on your solution, and fail on each faulty version. If you write none, Greenbar makes
        them by inserting small defects that your own tests notice.
      </p>
      {versions.value.map((version) => (
        <VersionFields
          key={version.key}
          form={form}
          version={version}
          number={ofKind(version.is).indexOf(version) + 1}
        />
      ))}
      <div class="row">
        {adder("faulty", "Add a faulty version")}
        {adder("open", "Leave something open")}
      </div>
    </>
  );
}

interface VersionProps {
  form: ExerciseForm;
  version: VersionDraft;
  number: number;
}

function VersionFields({ form, version, number }: VersionProps): JSX.Element {
  const { key, is, says, hint, files } = version;
  const change = (part: Partial<VersionDraft>): void => form.changeVersion(key, part);
  const isFaulty = is === "faulty";
  return (
    <fieldset class="stack-of version-fields">
      <legend>
        {isFaulty ? "Faulty version" : "Left open"} {number}
      </legend>
      <LineField
        label={isFaulty ? "What it does wrong, in a sentence" : "What the brief leaves open, in a few words"}
        text={says}
        onInput={(text) => change({ says: text })}
      />
      {isFaulty ? (
        <LineField label="A hint to show first (optional)" text={hint} onInput={(text) => change({ hint: text })} />
      ) : (
        <p class="quiet">
          Make the code do something else that is also right, or call <code>leftOpen()</code> for those inputs. A test
          that notices is set aside.
        </p>
      )}
      {form.having("solution").map((path) => (
        <CodeField
          key={path}
          label={`Its ${path}`}
          text={files[path] ?? form.solutions.value[path] ?? ""}
          onInput={(text) => change({ files: { ...files, [path]: text } })}
        />
      ))}
      <div class="row">
        <button type="button" class="link" onClick={() => form.changeVersion(key)}>
          Remove this version
        </button>
      </div>
    </fieldset>
  );
}
