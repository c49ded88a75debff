import libraryTypes from "virtual:library-types";
import kit from "virtual:project-kit";
import { slugOf } from "../../reports/wording.ts";
import { projectOf } from "../../sharing/project-files.ts";
import { zipFiles } from "../../sharing/zip/zip.ts";
import type { Files } from "../../workspace/files.ts";
import type { Notices } from "../base/notices.ts";
import { saveAs } from "../base/save-as.ts";

const inFolder = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

/** A zip with one folder in it, ready for `npm install` and `npm test`. */
export function downloadProject(notices: Notices, title: string, files: Files): void {
  // npm takes only ASCII in a package's name.
  const name = slugOf(title.normalize("NFD").replace(/[^ -~]/g, ""), "workspace");
  try {
    const project = projectOf(files, { ...kit, ...inFolder("lib/types", libraryTypes) }, name);
    saveAs(`${name}.zip`, zipFiles(inFolder(name, project)), "application/zip");
  } catch (error) {
    notices.showError(`Nothing was downloaded. ${(error as Error).message}`);
  }
}
