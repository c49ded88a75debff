// What instrumenting a file gives. Each site has a number, by which the runner reports on it.

/** A stretch of a file. Lines and columns count from 1. */
export interface Span {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

interface Site extends Span {
  file: string;
  id: number;
}

/** A statement, or with `missed`, one way through a choice. */
export interface CoverageSite extends Site {
  /** What to say of a branch that no test took. */
  missed?: string;
}

/** One small change to the code. */
export interface Mutant extends Site {
  /** In plain words, such as "`<` changed to `<=`". */
  change: string;
  /** What stands in place of the span when the change is made. */
  replacement: string;
}

export interface FunctionSite extends Site {
  name: string;
  parameters: string[];
}

interface SitesByKind {
  coverage: CoverageSite;
  mutants: Mutant;
  trace: FunctionSite;
}

export type Kind = keyof SitesByKind;

export interface Request<K extends Kind = Kind> {
  kind: K;
  path: string;
  text: string;
  /** The number of the file's first site. */
  firstId: number;
  /** How much of it is the code under test. A trace takes in all of it. */
  code: "all" | "beside the tests" | "none";
  /** For a program's own file, the names of its tests. */
  testNames: string[];
}

export interface Instrumented<K extends Kind = Kind> {
  text: string;
  sites: SitesByKind[K][];
}

/** The page does this in a worker, so that a long file cannot hold it up. */
export type Instrument = <K extends Kind>(request: Request<K>) => Promise<Instrumented<K>>;
