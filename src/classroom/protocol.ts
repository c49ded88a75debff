// The bodies and limits of the class's HTTP API, shared by `server/` and by the page's `client/`.
// They are published in docs/class-api.md, so their fields and tags keep their names.
import type { Material } from "../chapters/material.ts";
import type { Light } from "../reports/run-report.ts";
import type { HandedRun } from "../sharing/parcel.ts";
import type { WaitingRun, WaitingVerdict } from "../storage/records.ts";
import type { Files } from "../workspace/files.ts";

/** Every answer of a class server has this header, with the protocol's version. It tells one from a plain host or a proxy. */
export const SERVER_HEADER = "greenbar-class";
export const PROTOCOL = "1";

export const CLASS_LIMITS = {
  learners: 500,
  nameCharacters: 40,
  runsInABatch: 50,
  /** Room for one run of the largest workspace. */
  bodyBytes: 8 * 1024 * 1024,
  /** Of a run with more tests, the failures are sent first. */
  testsOfARun: 500,
} as const;

/** What the teacher has set, as the board and the learners name it. */
export interface Assignment {
  id: number;
  title: string;
  /** A step to `read` is no part of being done, and a `kata` goes by its latest verdict. */
  steps: { id: string; title: string; phase?: string }[];
}

export interface NewAssignment extends Omit<Assignment, "id"> {
  material: Material;
}

/** The answer when a learner joins or checks in. */
export interface LearnerStatus {
  name: string;
  className: string;
  /** It lets them go on at another computer. */
  privateCode?: string;
  /** The key of their last run to arrive at this assignment. */
  lastRunKey?: string;
  assignment?: Assignment;
  /** Each invitation has a higher number than the one before. */
  invitation?: { number: number; stepId: string };
}

/** What a learner needs to go on at another computer: where they were, and their latest code at each step. */
export interface Work {
  stepId?: string;
  steps: { id: string; files?: Files; mark?: "solved" | "applied" }[];
}

/** A run on its way to the server, which stores each key once, however often it is sent. */
export type Upload = WaitingRun;

export interface Batch {
  /** By the learner's clock, so that the server can allow for one that is wrong. */
  sentAt: number;
  runs: Upload[];
}

/** What the learner's page made of a run. It comes later than the run, and is sent and stored in the same way. */
export type Verdict = WaitingVerdict;

export interface VerdictBatch {
  sentAt: number;
  verdicts: Verdict[];
}

/** What a learner's verdicts at an assignment add up to. */
export interface Standing {
  /** Whether every step that asks for something is done, by their own work or by an applied solution. */
  isDone: boolean;
  /** Whether each such step has been done at some time. A kata's code may have been broken since. */
  wasDone: boolean;
  solved: number;
  applied: number;
  steps: number;
  /** The latest run of a kata's acceptance tests. */
  acceptance?: Verdict["acceptance"];
}

export interface Failure {
  test: string;
  message: string;
}

/** One learner on the board, at the present assignment. Times are the server's. */
export interface Row {
  id: number;
  name: string;
  stepId?: string;
  /** Whether their page has stopped checking in. */
  isAway: boolean;
  runCount: number;
  /** The latest runs, oldest first. */
  lights: [runId: number, light: Light][];
  /** The time of the first run since the last green one. */
  redSince?: number;
  /** What went wrong in the latest run, and the step that it was at. */
  failures: Failure[];
  failedAt?: string;
  /** It is missing until their page has sent a verdict, which the page of an earlier Greenbar never does. */
  standing?: Standing;
}

export interface Board {
  now: number;
  className: string;
  joinCode: string;
  /** The addresses that the server listens on. */
  addresses: string[];
  assignment?: Assignment;
  rows: Row[];
}

export type BoardEvent = { type: "board"; board: Board } | { type: "row"; row: Row };

/** The run that the teacher asked for, and that learner's runs just before and after it. */
export interface NearbyRuns {
  learnerId: number;
  name: string;
  material?: Material;
  /** How many earlier runs are left out. */
  skipped: number;
  /** The place in `runs` of the one that was asked for. */
  chosen: number;
  runs: (HandedRun & { light: Light; summary: string })[];
}

const LETTERS = "abcdefghjkmnpqrstuvwxyz23456789";

/** Unguessable text, in characters that are hard to misread. It needs no secure context. */
export function randomText(length: number, letters = LETTERS): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(length)), (number) => letters[number % letters.length]).join(
    "",
  );
}

/** About 128 bits. */
export const newToken = (): string => randomText(26);

/** Whether an address reaches only the computer that it is used on. */
export function isLoopback(address: string): boolean {
  return /^(localhost|127\.\d+\.\d+\.\d+|\[::1\])$/.test(new URL(address).hostname);
}
