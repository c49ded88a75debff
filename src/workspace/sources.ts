// How a run reads its files, whether they are a workspace in the page or a project on the disk.

/** A file's text, or `undefined` if there is none to be had. */
export type Read = (path: string) => string | undefined;

export interface Sources {
  /** The files to start from. Others are read as these import them. */
  paths: readonly string[];
  /** A file's text, or `undefined` if there is no such file. It throws if the file cannot be read. */
  read(path: string): string | undefined;
  /** Scripts that lie beside these and are not among `paths`, by path. Only advice on a mistake looks at them. */
  nearby?(): Record<string, string>;
  /** Set where `paths` are only what a search of folders took for tests. A project's settings may choose otherwise. */
  search?: Search;
}

export interface Search {
  /** Every script that it found. */
  found: readonly string[];
  /** Those that the user named outright. */
  named: readonly string[];
  /** Reads a file without making it a part of the run. */
  peek: Read;
  /** Every script in a folder, even one that was not searched. */
  scriptsIn(folder: string): readonly string[];
}
