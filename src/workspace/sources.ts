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
}
