// What the stand-ins for Node need from the runner, and the errors that they have in common.

import type { Files } from "../../../../workspace/files.ts";

export interface NodeHost {
  files: Files;
  /** The main file, if the run is of a program. */
  script: string | undefined;
  /** Throws an error that counts against the run even if it is caught. */
  refuse(message: string): never;
  print(stream: "out" | "err", line: string): void;
  exit(code: number): never;
}

/** An error for a wrong argument, with the code that Node gives it. */
export function argumentError(message: string, code = "ERR_INVALID_ARG_TYPE"): TypeError {
  return Object.assign(new TypeError(message), { code });
}

export function requireType(value: unknown, type: "string" | "function", name: string): void {
  const received = value === undefined || value === null ? String(value) : `type ${typeof value}`;
  if (typeof value !== type)
    throw argumentError(`The "${name}" argument must be of type ${type}. Received ${received}`);
}
