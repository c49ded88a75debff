// Reads a workspace without running it: which part is tests and which is code, and what each part says.
import type * as t from "@babel/types";
import { RecentCache } from "../chapters/coach/recent-cache.ts";
import { definitionOf } from "../chapters/coach/syntax/declarations.ts";
import { shapeOf } from "../chapters/coach/syntax/shape.ts";
import { descendants, plainName, treeOf, unexported } from "../chapters/coach/syntax/tree.ts";
import { isCode, isScript } from "../languages/file-names.ts";
import { holdsTests, programsAmong } from "../languages/languages.ts";
import { isFunction } from "../languages/typescript/compile/syntax-tree.ts";
import { type Files, pickFiles } from "../workspace/files.ts";
import { fingerprint, hashesOf } from "../workspace/fingerprint.ts";
import { type CodeOutline, isPrinting, outlineCode } from "./code-outline.ts";
import { holdsTestOrAssertion, isSkippedSpec, joinOutlines, outlineTests, type TestOutline } from "./test-outline.ts";

/** The tests of a workspace, or its code. */
export interface Side {
  files: Files;
  /** It stays the same when only comments, layout, skipped tests or `console.log` lines change. */
  shape: string;
  /** This one also stays the same when things are renamed, or imported from another place. */
  skeleton: string;
}

export interface Reading {
  tests: Side & TestOutline;
  code: Side & { outlines: CodeOutline[] };
  /** False if a file has a syntax error, or is too long to read. Its outline is then empty. */
  isWhole: boolean;
}

interface FileReading {
  shape: string;
  skeleton: string;
  tests?: TestOutline;
  code?: CodeOutline;
  isWhole: boolean;
}

type Role = "tests" | "program" | "code";

/** Reading takes the page's own thread, and a longer file would hold it up. */
const LONGEST_READ = 60_000;

export class Reader {
  readonly #program: string | undefined;
  readonly #known = new RecentCache<FileReading>(500);

  /** `program` is the file that a chapter runs, if it names one. */
  constructor(program: string | undefined) {
    this.#program = program;
  }

  read(workspace: Files): Reading {
    const files = pickFiles(workspace, isCode);
    const scripts = Object.keys(files).filter(isScript);
    const testPaths = this.#program ? [] : scripts.filter((path) => holdsTests(path, files));
    const program = this.#program ?? (testPaths.length > 0 ? undefined : programsAmong(scripts)[0]);
    const isTests = (path: string): boolean => path === program || testPaths.includes(path);
    const tests = { ...pickFiles(files, isTests) };
    const code = { ...pickFiles(files, (path) => !isTests(path)) };
    if (scripts.every(isTests)) {
      for (const path of scripts) [tests[path], code[path]] = splitFile(path, files[path] as string);
    }
    const ofTests = this.#readSide(tests, program === undefined ? "tests" : "program");
    const ofCode = this.#readSide(code, "code");
    return {
      tests: { ...ofTests.side, ...joinOutlines(ofTests.each.flatMap((file) => file.tests ?? [])) },
      code: { ...ofCode.side, outlines: ofCode.each.flatMap((file) => file.code ?? []) },
      isWhole: [...ofTests.each, ...ofCode.each].every(({ isWhole }) => isWhole),
    };
  }

  #readSide(files: Files, role: Role): { side: Side; each: FileReading[] } {
    const entries = Object.entries(files).flatMap(([path, text]) => {
      const key = `${role}\0${path}\0${text}`;
      const file = this.#known.get(key) ?? this.#known.set(key, readFile(path, text, role));
      return file.shape === "" ? [] : [[path, file] as const];
    });
    const each = entries.map(([, file]) => file);
    const shape = fingerprint(Object.fromEntries(entries.map(([path, file]) => [path, file.shape])));
    const skeletons = each.map(({ skeleton }) => skeleton);
    return { side: { files, shape, skeleton: skeletons.sort().join() }, each };
  }
}

/** One workspace's tests with another's code. */
export function crossed(tests: Files, code: Files): Files {
  const joined = Object.entries(tests).map(([path, text]) => [path, code[path] ? `${code[path]}\n${text}` : text]);
  return { ...code, ...Object.fromEntries(joined) };
}

function programOf(path: string, text: string): t.Program | undefined {
  if (!isScript(path) || text.length > LONGEST_READ) return undefined;
  const { program, comments } = treeOf(path, text);
  return program.body.length + comments.length > 0 || text.trim() === "" ? program : undefined;
}

function readFile(path: string, text: string, role: Role): FileReading {
  const hashOf = (whole: string): string => hashesOf(whole).join();
  const program = programOf(path, text);
  if (!program) return { shape: hashOf(text), skeleton: hashOf(text), isWhole: !isScript(path) };
  if (program.body.length === 0) return { shape: "", skeleton: "", isWhole: true };

  const nodes = descendants(program);
  const isIdle = (node: t.Node): boolean =>
    (role !== "program" && isPrinting(node)) || (node.type === "ExpressionStatement" && isSkippedSpec(node.expression));
  const standIns = new Map(nodes.filter(isIdle).map((node) => [node, ""]));
  const shape = hashOf(shapeOf(program, standIns));
  for (const node of nodes) {
    if (node.type === "Identifier") standIns.set(node, "_");
    else if (node.type === "ImportDeclaration") standIns.set(node, "");
  }
  const outline =
    role === "code" ? { code: outlineCode(program) } : { tests: outlineTests(program, role === "program") };
  return { shape, skeleton: hashOf(shapeOf(program, standIns)), isWhole: true, ...outline };
}

/** Where the code is written beside its tests, it is the functions and classes that have no part in testing. */
function splitFile(path: string, text: string): [tests: string, code: string] {
  function isUnderTest(statement: t.Statement): boolean {
    const inner = unexported(statement);
    const node = inner.type === "VariableDeclaration" ? definitionOf(inner.declarations[0] as t.Node) : inner;
    const isClass = node.type === "ClassDeclaration" && !/Test/.test(plainName(node.superClass) ?? "");
    return (isFunction(node) || isClass) && !holdsTestOrAssertion(node);
  }
  let [tests, code, from] = ["", "", 0];
  for (const { start, end } of programOf(path, text)?.body.filter(isUnderTest) ?? []) {
    tests += text.slice(from, start as number);
    from = end as number;
    code += `${text.slice(start as number, from)}\n`;
  }
  return [tests + text.slice(from), code];
}
