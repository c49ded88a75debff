// The learner's end of a class: their identity, their uploads and the teacher's invitations.
import { computed, effect, signal } from "@preact/signals";
import type { Material } from "../../chapters/material.ts";
import { ask, CallError } from "../../classroom/client/call.ts";
import { Outbox } from "../../classroom/client/outbox.ts";
import { CLASS_LIMITS, newToken, randomText, type Standing } from "../../classroom/protocol.ts";
import { trimReport } from "../../reports/trim-report.ts";
import { readLocal, removeLocal, writeLocal } from "../../storage/local.ts";
import { notice } from "../base/notice.ts";
import { chapterHref } from "../base/route.ts";
import { savedWork } from "../base/saving.ts";
import { chapterIdFor } from "../catalogue/shelving.ts";
import { onRunFinished } from "../desk/runs.ts";
import { desk } from "../desk/screen.ts";
import { hasJoined, MEMBERSHIP } from "./in-class.ts";

/** A browser keeps only six connections to a host, so learners ask and do not hold a stream open. */
const CHECK_IN_MS = 3000;

/** It is kept in localStorage, and is no part of a backup. */
interface Membership {
  token: string;
  /** Names their runs in the outbox. */
  id: string;
  code: string;
  name: string;
  assignment?: { id: number; title: string; chapterId: string };
  /** The number of the last invitation that they answered. */
  answered?: number;
}

export const membership = signal(readLocal(MEMBERSHIP) as Membership | undefined);
/** It is `unknown` until the first answer, and `absent` if this host is no class server now. */
export const connection = signal<"unknown" | "connected" | "offline" | "absent">("unknown");
/** How many runs the server does not have yet. */
export const waiting = signal(0);
const standing = signal<Standing | undefined>(undefined);

/** The step on screen, if it is a part of what the teacher has set. Only those runs are sent. */
export const classStep = computed(() => {
  const { lesson, stage } = desk.value ?? {};
  return lesson && !stage && lesson.chapter.id === membership.value?.assignment?.chapterId ? lesson.step.id : undefined;
});

export const invitation = computed(() => {
  const { assignment, answered } = membership.value ?? {};
  const invited = standing.value?.invitation;
  const step = standing.value?.assignment?.steps.find(({ id }) => id === invited?.stepId);
  if (!assignment || !step || invited?.number === answered) return undefined;
  return { stepId: step.id, title: step.title, href: chapterHref(assignment.chapterId, step.id) };
});

function remember(next: Membership | undefined): void {
  if (next) writeLocal(MEMBERSHIP, next);
  else removeLocal(MEMBERSHIP);
  membership.value = next;
  hasJoined.value = next !== undefined;
}

const identity = computed(() => membership.value && `${membership.value.id} ${membership.value.token}`);

const outbox = computed(() => {
  const [id, token] = identity.value?.split(" ") ?? [];
  if (!id || !token) return undefined;
  return new Outbox(savedWork, id, {
    send: (body) => ask(token, "me/runs", { body }),
    onCount: (count) => (waiting.value = count),
    onRefused: (reason) => (notice.value = { text: `A run was not sent to your teacher. ${reason}`, isError: true }),
  });
});

/** The same for each try, so that asking again after a lost answer does not join twice. */
let nextToken = newToken();

export async function join(code: string, name: string): Promise<void> {
  const answer = await ask<Standing>(nextToken, "join", { body: { code, name } });
  remember({ token: nextToken, id: randomText(10), code, name: answer.name });
  nextToken = newToken();
}

/** Their work stays in this browser, and what was sent stays with the teacher. */
export function leave(): void {
  void outbox.peek()?.discard();
  standing.value = undefined;
  remember(undefined);
}

export function answerInvitation(): void {
  const known = membership.peek();
  if (known) remember({ ...known, answered: standing.peek()?.invitation?.number });
}

async function checkIn({ token, assignment }: Membership): Promise<void> {
  const body = { assignmentId: assignment?.id, stepId: document.hidden ? undefined : classStep.peek() };
  const answer = await ask<Standing>(token, "me/check-in", { body });
  const set = answer.assignment;
  if (set && set.id !== assignment?.id) {
    const chapterId = await chapterIdFor(await ask<Material>(token, `me/material/${set.id}`));
    const known = membership.peek();
    if (known?.token === token) remember({ ...known, assignment: { id: set.id, title: set.title, chapterId } });
  }
  standing.value = answer;
}

let quietUntil = 0;

/** Does the work, and notes how the connection stands. */
async function attempt(work: (known: Membership) => Promise<unknown> | undefined): Promise<void> {
  const known = membership.peek();
  if (!known || Date.now() < quietUntil) return;
  try {
    await work(known);
    connection.value = "connected";
  } catch (error) {
    const { reason, retryAfterMs = 0 } = error instanceof CallError ? error : { reason: "offline", retryAfterMs: 0 };
    quietUntil = Date.now() + retryAfterMs;
    connection.value = reason === "absent" ? "absent" : "offline";
    if (reason !== "unknown caller" || membership.peek()?.token !== known.token) return;
    leave();
    notice.value = {
      text: "You are no longer in the class: it has ended, or your teacher removed you. Your work is still here.",
    };
  }
}

const flush = (): Promise<void> => attempt(() => outbox.peek()?.flush());

let isSyncing = false;

async function sync(): Promise<void> {
  if (isSyncing) return;
  isSyncing = true;
  await attempt(checkIn);
  await flush();
  isSyncing = false;
}

onRunFinished(({ files, report }) => {
  const [stepId, assignmentId] = [classStep.peek(), membership.peek()?.assignment?.id];
  if (stepId === undefined || assignmentId === undefined || connection.peek() === "absent") return;
  if (report.problems.some(({ kind }) => kind === "tool" || kind === "limit")) return;
  outbox
    .peek()
    ?.add({ at: Date.now(), assignmentId, stepId, files, report: trimReport(report, CLASS_LIMITS.testsOfARun) });
  // The verdict is painted first.
  setTimeout(flush, 50);
});

effect(() => {
  if (!identity.value) return undefined;
  void classStep.value;
  const soon = setTimeout(sync);
  const timer = setInterval(sync, CHECK_IN_MS);
  return () => {
    clearTimeout(soon);
    clearInterval(timer);
  };
});
addEventListener("online", sync);
// Another tab may join or leave.
addEventListener("storage", ({ key }) => {
  if (key?.endsWith(MEMBERSHIP)) membership.value = readLocal(MEMBERSHIP) as Membership | undefined;
});
