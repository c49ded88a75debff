// An inline snapshot of several lines is indented to suit the code around it. That indentation is no part of it.
import { inBackticks } from "./snap-file.ts";

/** The argument to write in a call whose line starts with `indent`. */
export function inlineLiteral(text: string, indent: string): string {
  if (!text.includes("\n")) return inBackticks(text);
  const deeper = indent + (indent.includes("\t") ? "\t" : "  ");
  const lines = text.split("\n").slice(1, -1);
  return inBackticks(["", ...lines.map((line) => line && deeper + line), indent].join("\n"));
}

/** The snapshot that an argument stands for. One that is not evenly indented is taken as it is. */
export function withoutIndent(written: string): string {
  const indent = /^([^\S\n]*)\S/m.exec(written)?.[1];
  const lines = written.split("\n");
  const inner = lines.slice(1, -1);
  const isBlock = inner.length > 0 && `${lines[0]}${lines.at(-1)}`.trim() === "";
  if (!indent || !isBlock || !inner.every((line) => line === "" || line.startsWith(indent))) return written;
  return [lines[0], ...inner.map((line) => line.slice(indent.length)), ""].join("\n");
}
