// The learner's end of a class: joining, the upload of their runs, and the teacher's invitations.
import { computed, effect, signal } from "@preact/signals";
import type { Material } from "../../chapters/material.ts";
import { ask, CallError } from "../../classroom/client/call.ts";
import { Outbox } from "../../classroom/client/outbox.ts";
import { CLASS_LIMITS, type LearnerStatus, newToken, randomText } from "../../classroom/protocol.ts";
import type { RunReport } from "../../reports/run-report.ts";
import { trimReport } from "../../reports/trim-report.ts";
import type { SavedWork } from "../../storage/saved-work.ts";
import type { Files } from "../../workspace/files.ts";
import type { Browser } from "../base/browser.ts";
import type { Notices } from "../base/notices.ts";
import { chapterHref } from "../base/route.ts";
import { type Catalogue, chapterIdFor } from "../catalogue/add-to-shelf.ts";
import type { Runs } from "../desk/runs.ts";
import type { Screens } from "../routing/screens.ts";
import { isWorthKeeping } from "../timeline/timeline.ts";
import type { Enrolment, Membership } from "./membership.ts";

/** A browser keeps only six connections to a host, so learners ask and do not hold a stream open. */
export const CHECK_IN_MS = 3000;
/** The verdict is painted before its run is sent. */
const SEND_PAUSE_MS = 50;

interface Needs extends Catalogue {
  browser: Browser;
  notices: Notices;
  savedWork: SavedWork;
  runs: Runs;
  screens: Screens;
  membership: Membership;
}

export class Member {
  /** It is `unknown` until the first answer, and `absent` if this host is no class server now. */
  readonly connection = signal<"unknown" | "connected" | "offline" | "absent">("unknown");
  /** How many runs the server does not have yet. */
  readonly waiting = signal(0);

  /** The step on screen, if it is a part of what the teacher has set. Only those runs are sent. */
  readonly classStep = computed((): string | undefined => {
    const desk = this.#app.screens.desk.value;
    const isSet = desk?.is === "lesson" && desk.chapter?.id === this.enrolment?.assignment?.chapterId;
    return isSet ? desk.lesson.step.id : undefined;
  });

  readonly invitation = computed(() => {
    const { assignment, answered } = this.enrolment ?? {};
    const invited = this.#status.value?.invitation;
    const step = this.#status.value?.assignment?.steps.find(({ id }) => id === invited?.stepId);
    if (!assignment || !step || invited?.number === answered) return undefined;
    return { stepId: step.id, title: step.title, href: chapterHref(assignment.chapterId, step.id) };
  });

  readonly #app: Needs;
  /** The server's last answer. */
  readonly #status = signal<LearnerStatus | undefined>(undefined);
  /** As one text, so that it changes only when the learner does, and not with the rest of the enrolment. */
  readonly #identity = computed(() => this.enrolment && `${this.enrolment.id} ${this.enrolment.token}`);
  readonly #outbox = computed(() => {
    const [id, token] = this.#identity.value?.split(" ") ?? [];
    if (!id || !token) return undefined;
    return new Outbox(this.#app.savedWork, id, {
      send: (body) => ask(token, "me/runs", { body }),
      onCount: (count) => (this.waiting.value = count),
      onRefused: (reason) => this.#app.notices.showError(`A run was not sent to your teacher. ${reason}`),
    });
  });
  /** The same for each try, so that asking again after a lost answer does not join twice. */
  #nextToken = newToken();
  /** The server may ask for no calls until some time. */
  #quietUntil = 0;
  #isSyncing = false;

  constructor(app: Needs) {
    this.#app = app;
  }

  get enrolment(): Enrolment | undefined {
    return this.#app.membership.current.value;
  }

  /** Sends each run, and checks in every few seconds, for as long as the learner is in a class. */
  watch(): void {
    const sync = (): void => void this.#sync();
    this.#app.runs.onFinished(({ files, report }) => this.#queue(files, report));
    effect(() => {
      if (!this.#identity.value) return undefined;
      // A move to another step is told at once.
      void this.classStep.value;
      const soon = setTimeout(sync);
      const timer = setInterval(sync, CHECK_IN_MS);
      return () => {
        clearTimeout(soon);
        clearInterval(timer);
      };
    });
    this.#app.browser.on("online", sync);
  }

  async join(code: string, name: string): Promise<void> {
    const token = this.#nextToken;
    const answer = await ask<LearnerStatus>(token, "join", { body: { code, name } });
    this.#app.membership.set({ token, id: randomText(10), code, name: answer.name });
    this.#nextToken = newToken();
  }

  /** Their work stays in this browser, and what was sent stays with the teacher. */
  leave(): void {
    void this.#outbox.peek()?.discard();
    this.#status.value = undefined;
    this.#app.membership.set(undefined);
  }

  answerInvitation(): void {
    const { enrolment } = this;
    if (enrolment) this.#app.membership.set({ ...enrolment, answered: this.#status.peek()?.invitation?.number });
  }

  #queue(files: Files, report: RunReport): void {
    const [stepId, assignmentId] = [this.classStep.peek(), this.enrolment?.assignment?.id];
    if (stepId === undefined || assignmentId === undefined || this.connection.peek() === "absent") return;
    if (!isWorthKeeping(report)) return;
    const trimmed = trimReport(report, CLASS_LIMITS.testsOfARun);
    this.#outbox.peek()?.add({ at: Date.now(), assignmentId, stepId, files, report: trimmed });
    setTimeout(() => this.#flush(), SEND_PAUSE_MS);
  }

  async #sync(): Promise<void> {
    if (this.#isSyncing) return;
    this.#isSyncing = true;
    await this.#attempt((enrolment) => this.#checkIn(enrolment));
    await this.#flush();
    this.#isSyncing = false;
  }

  #flush(): Promise<void> {
    return this.#attempt(() => this.#outbox.peek()?.flush());
  }

  async #checkIn({ token, assignment }: Enrolment): Promise<void> {
    const stepId = this.#app.browser.isHidden() ? undefined : this.classStep.peek();
    const answer = await ask<LearnerStatus>(token, "me/check-in", { body: { assignmentId: assignment?.id, stepId } });
    const set = answer.assignment;
    if (set && set.id !== assignment?.id) {
      const chapterId = await chapterIdFor(this.#app, await ask<Material>(token, `me/material/${set.id}`));
      const { enrolment } = this;
      if (enrolment?.token === token)
        this.#app.membership.set({ ...enrolment, assignment: { id: set.id, title: set.title, chapterId } });
    }
    this.#status.value = answer;
  }

  /** Does the work, and notes how the connection stands. */
  async #attempt(work: (enrolment: Enrolment) => Promise<unknown> | undefined): Promise<void> {
    const { enrolment } = this;
    if (!enrolment || Date.now() < this.#quietUntil) return;
    try {
      await work(enrolment);
      this.connection.value = "connected";
    } catch (error) {
      const { reason, retryAfterMs = 0 } = error instanceof CallError ? error : { reason: "offline", retryAfterMs: 0 };
      this.#quietUntil = Date.now() + retryAfterMs;
      this.connection.value = reason === "absent" ? "absent" : "offline";
      if (reason !== "unknown caller" || this.enrolment?.token !== enrolment.token) return;
      this.leave();
      this.#app.notices.show({
        text: "You are no longer in the class: it has ended, or your teacher removed you. Your work is still here.",
      });
    }
  }
}
