// A hand-in carries its own copy of the exercise, which the learner could have changed. That copy is used only to tell
// whether the hand-in belongs here.
import type { Material } from "../chapters/material.ts";
import { changedPaths } from "../workspace/files.ts";

export type Kinship = { is: "same" } | { is: "altered"; note: string } | { is: "other"; note: string };

const settingOf = (text: string, name: string): string =>
  new RegExp(`^${name}\\s*:\\s*(.*?)\\s*$`, "im").exec(text)?.[1]?.replace(/^["']|["']$/g, "") ?? "";

/** What a material is called, without reading all of it. */
export function titleOf(material: Material): string {
  if (material.is === "exercise") return material.title;
  return material.is === "listed" ? material.id : settingOf(material.text, "title");
}

/** It stays the same through a revision, and through most tampering. */
export function identityOf(material: Material): string {
  if (material.is === "exercise") return `exercise ${material.title}`;
  return `chapter ${material.is === "listed" ? material.id : settingOf(material.text, "id")}`;
}

export function kinshipOf(theirs: Material | undefined, own: Material): Kinship {
  if (!theirs) return { is: "other", note: "It was handed in from the sandbox, and not from this exercise." };
  if (identityOf(theirs) !== identityOf(own)) return { is: "other", note: `It is a hand-in of "${titleOf(theirs)}".` };
  const changed = differencesBetween(theirs, own);
  if (changed.length === 0) return { is: "same" };
  return { is: "altered", note: `Its copy differs from yours in ${changed.join(", ")}. It was marked with yours.` };
}

function differencesBetween(theirs: Material, own: Material): string[] {
  if (theirs.is === "written" && own.is === "written") return theirs.text === own.text ? [] : ["its text"];
  if (theirs.is !== "exercise" || own.is !== "exercise") return [];
  const rolesOf = ({ readOnly, hidden }: typeof own): string =>
    JSON.stringify([readOnly.toSorted(), hidden.toSorted()]);
  const solutionOf = ({ solution }: typeof own): string =>
    JSON.stringify([solution?.files, solution?.faulty.map(({ splices }) => splices)]);
  return [
    ...changedPaths(theirs.files, own.files),
    ...(theirs.brief === own.brief ? [] : ["the brief"]),
    ...(rolesOf(theirs) === rolesOf(own) ? [] : ["which files are read-only or hidden"]),
    ...(solutionOf(theirs) === solutionOf(own) ? [] : ["the solution"]),
  ];
}
