// What the teacher has chosen in "Make an exercise", and the exercise that it comes to.
import { signal } from "@preact/signals";
import { stubsOf } from "../../chapters/kata/starter.ts";
import type { Exercise, ExerciseSolution } from "../../chapters/material.ts";
import { isScript } from "../../languages/file-names.ts";
import { holdsTests } from "../../languages/languages.ts";
import { changedPaths, type Files, pickFiles } from "../../workspace/files.ts";
import { applySplices, splicesBetween } from "../../workspace/splices.ts";

export const ROLES = { open: "Editable", readOnly: "Read-only", hidden: "Out of sight", solution: "Solution" } as const;
export type Role = keyof typeof ROLES;

/** A faulty or open version, as it is being written. */
export interface VersionDraft {
  key: number;
  is: "faulty" | "open";
  says: string;
  hint: string;
  /** The files of the solution that it has changed. */
  files: Files;
}

function roleIn(exercise: Exercise | undefined, path: string): Role {
  if (Object.hasOwn(exercise?.solution?.files ?? {}, path)) return "solution";
  return (["hidden", "readOnly"] as const).find((role) => exercise?.[role].includes(path)) ?? "open";
}

function draftsIn({ files, faulty, open, areInserted }: ExerciseSolution): VersionDraft[] {
  const written = [
    ...(areInserted ? [] : faulty).map((version) => ({ hint: "", ...version, is: "faulty" as const })),
    ...open.map((version) => ({ ...version, hint: "", is: "open" as const })),
  ];
  return written.map(({ is, says, hint = "", splices }, key) => ({
    key,
    is,
    says,
    hint,
    files: applySplices(files, splices),
  }));
}

export class ExerciseForm {
  readonly paths: string[];
  /** The files in which the desk differs from the exercise that is being revised. */
  readonly editedPaths: string[];
  /** Whether it revises an exercise whose solution is not on the desk, and so can be edited only here. */
  readonly hasEarlierSolution: boolean;
  readonly roles = signal<ReadonlyMap<string, Role>>(new Map());
  /** For each file that can be a solution: its text as one, and what the learner then gets in its place. */
  readonly solutions = signal<Files>({});
  readonly starters = signal<Files>({});
  readonly versions = signal<readonly VersionDraft[]>([]);
  readonly #files: Files;
  readonly #program: string | undefined;
  readonly #earlier: Exercise | undefined;

  /**
   * `earlier` is the exercise that is being revised. The desk may then hold the teacher's own answer to it, so the
   * learner gets the earlier starting files, unless `startsFromDesk` says otherwise.
   */
  constructor(onDesk: Files, program: string | undefined, earlier: Exercise | undefined, startsFromDesk = false) {
    const isKept = (path: string): boolean => ["hidden", "solution"].includes(roleIn(earlier, path));
    const fromDesk = { ...onDesk, ...pickFiles(earlier?.files ?? {}, isKept) };
    this.#files = earlier && !startsFromDesk ? earlier.files : fromDesk;
    this.editedPaths = earlier ? changedPaths(earlier.files, fromDesk) : [];
    this.#program = program;
    this.#earlier = earlier;
    this.paths = Object.keys(this.#files);
    this.hasEarlierSolution = earlier?.solution !== undefined;
    this.roles.value = new Map(this.paths.map((path) => [path, roleIn(earlier, path)]));
    this.solutions.value = { ...this.#files, ...fromDesk, ...earlier?.solution?.files };
    this.starters.value = pickFiles(this.#files, (path) => roleIn(earlier, path) === "solution");
    this.versions.value = earlier?.solution ? draftsIn(earlier.solution) : [];
  }

  rolesFor(path: string): Role[] {
    if (this.#program !== undefined || !isScript(path)) return ["open", "readOnly"];
    return ["open", "readOnly", holdsTests(path, this.#files) ? "hidden" : "solution"];
  }

  having(role: Role): string[] {
    return this.paths.filter((path) => this.roles.value.get(path) === role);
  }

  setRole(path: string, role: Role): void {
    if (role === "solution" && !Object.hasOwn(this.starters.value, path)) {
      const [text = "", before] = [this.solutions.value[path], this.#earlier?.files[path]];
      const starter = before !== undefined && before !== text ? before : stubsOf(path, text);
      this.starters.value = { ...this.starters.value, [path]: starter };
    }
    this.roles.value = new Map(this.roles.value).set(path, role);
  }

  addVersion(is: VersionDraft["is"]): void {
    const key = Math.max(-1, ...this.versions.value.map((version) => version.key)) + 1;
    this.versions.value = [...this.versions.value, { key, is, says: "", hint: "", files: {} }];
  }

  /** Without a change, it removes the version. */
  changeVersion(key: number, change?: Partial<VersionDraft>): void {
    this.versions.value = this.versions.value.flatMap((version) => {
      if (version.key !== key) return version;
      return change ? { ...version, ...change } : [];
    });
  }

  /** If no faulty version is written, its solution has none yet: see `prepareExercise`. */
  exercise(title: string, brief: string): Exercise {
    const solved = this.having("solution");
    const isSolved = (path: string): boolean => solved.includes(path);
    const plain: Exercise = {
      is: "exercise",
      title,
      brief,
      files: { ...this.#files, ...pickFiles(this.starters.value, isSolved) },
      readOnly: this.having("readOnly"),
      hidden: this.having("hidden"),
      program: this.#program,
    };
    if (solved.length === 0) return plain;
    const files = pickFiles(this.solutions.value, isSolved);
    const versionsThatAre = (kind: VersionDraft["is"]): ExerciseSolution["faulty"] =>
      this.versions.value
        .filter(({ is }) => is === kind)
        .map((version) => ({
          says: version.says.trim(),
          hint: version.hint.trim() || undefined,
          splices: splicesBetween(files, { ...files, ...pickFiles(version.files, isSolved) }),
        }));
    return { ...plain, solution: { files, faulty: versionsThatAre("faulty"), open: versionsThatAre("open") } };
  }
}
