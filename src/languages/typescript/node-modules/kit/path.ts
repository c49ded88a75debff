// Node's `path`, as it is on Linux and macOS.

import { ROOT } from "../names.ts";
import { argumentError, requireType } from "./host.ts";

interface Parts {
  root: string;
  dir: string;
  base: string;
  ext: string;
  name: string;
}

function checked(path: string): string {
  requireType(path, "string", "path");
  return path;
}

const isAbsolute = (path: string): boolean => checked(path).startsWith("/");

/** The names along a path, with `.` and `..` worked out. Nothing lies above the root. */
function namesIn(path: string): string[] {
  const names: string[] = [];
  for (const name of path.split("/")) {
    if (name === ".." && names.length > 0 && names.at(-1) !== "..") names.pop();
    else if (name !== "" && name !== "." && !(name === ".." && isAbsolute(path))) names.push(name);
  }
  return names;
}

function normalize(path: string): string {
  const start = isAbsolute(path) ? "/" : "";
  const plain = start + namesIn(path).join("/") || ".";
  return path.endsWith("/") && plain !== "/" ? `${plain}/` : plain;
}

function resolve(...paths: string[]): string {
  const all = [ROOT, ...paths];
  return `/${namesIn(all.slice(all.findLastIndex(isAbsolute)).join("/")).join("/")}`;
}

function relative(from: string, to: string): string {
  const [start, end] = [namesIn(resolve(from)), namesIn(resolve(to))];
  let shared = 0;
  while (shared < start.length && start[shared] === end[shared]) shared++;
  return [...start.slice(shared).fill(".."), ...end.slice(shared)].join("/");
}

/** What stands before the last name's slash, and that name. Slashes at the end do not count. */
function split(path: string): { dir: string; base: string } {
  const names = checked(path).split("/");
  while (names.at(-1) === "") names.pop();
  const base = names.pop() ?? "";
  return { dir: names.join("/") || (isAbsolute(path) ? "/" : ""), base };
}

function dirname(path: string): string {
  const { dir, base } = split(path);
  return base !== "" && path.startsWith("//") && dir === "/" ? "//" : dir || ".";
}

function basename(path: string, suffix = ""): string {
  const { base } = split(path);
  requireType(suffix, "string", "suffix");
  if (suffix === path) return "";
  return suffix !== "" && base !== suffix && base.endsWith(suffix) ? base.slice(0, -suffix.length) : base;
}

function extname(path: string): string {
  const { base } = split(path);
  const dot = base.lastIndexOf(".");
  return dot > 0 && base !== ".." ? base.slice(dot) : "";
}

function parse(path: string): Parts {
  const { dir, base } = split(path);
  const ext = extname(path);
  return { root: isAbsolute(path) ? "/" : "", dir, base, ext, name: base.slice(0, base.length - ext.length) };
}

function format(parts: Partial<Parts>): string {
  if (typeof parts !== "object" || parts === null)
    throw argumentError('The "pathObject" argument must be of type object');
  const { root, ext = "", name = "" } = parts;
  const dir = parts.dir || root;
  const base = parts.base || name + (ext === "" || ext.startsWith(".") ? ext : `.${ext}`);
  return !dir ? base : dir === root ? dir + base : `${dir}/${base}`;
}

export const path = {
  sep: "/",
  delimiter: ":",
  join: (...paths: string[]): string => normalize(paths.filter((each) => checked(each) !== "").join("/")),
  toNamespacedPath: (each: string): string => each,
  isAbsolute,
  normalize,
  resolve,
  relative,
  dirname,
  basename,
  extname,
  parse,
  format,
};
