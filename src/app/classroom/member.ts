// The learner's end of a class: joining and leaving, the upload of their runs and verdicts, and the teacher's invitations.
import { computed, effect, signal } from "@preact/signals";
import type { Evidence } from "../../chapters/judge.ts";
import type { Material } from "../../chapters/material.ts";
import { ask, CallError } from "../../classroom/client/call.ts";
import { Outbox } from "../../classroom/client/outbox.ts";
import {
  type Assignment,
  CLASS_LIMITS,
  type LearnerStatus,
  newToken,
  randomText,
  type Upload,
  type Verdict,
  type Work,
} from "../../classroom/protocol.ts";
import { trimReport } from "../../reports/trim-report.ts";
import type { Browser } from "../base/browser.ts";
import { chapterHref } from "../base/route.ts";
import { chapterIdFor, requireChapter } from "../catalogue/add-to-shelf.ts";
import type { Navigation, Redirect, RoutingNeeds } from "../routing/navigation.ts";
import { isWorthKeeping } from "../timeline/timeline.ts";
import { eraseWork, placeWork } from "./class-work.ts";
import { Enrolments } from "./enrolments.ts";
import type { Enrolment, Membership } from "./membership.ts";
import { type SendVerdict, type VerdictNeeds, Verdicts } from "./verdicts.ts";

/** A browser keeps only six connections to a host, so learners ask and do not hold a stream open. */
export const CHECK_IN_MS = 3000;
/** The bar is painted before its run is sent. */
const SEND_PAUSE_MS = 50;

interface Needs extends RoutingNeeds, VerdictNeeds {
  browser: Browser;
  membership: Membership;
  navigation: Navigation;
}

/**
 * It is `unknown` until the first answer. With `absent` this host is no class server now, and with `elsewhere` it is
 * one that has never known the learner, as when it was started on another database.
 */
type Connection = "unknown" | "connected" | "offline" | "absent" | "elsewhere";

type Outboxes = { runs: Outbox<Upload>; verdicts: Outbox<Verdict> };

/** The chapters that a class has set since the learner joined it here. */
const chaptersOf = ({ chapterIds = [], assignment }: Enrolment): string[] => [
  ...new Set([...chapterIds, ...(assignment ? [assignment.chapterId] : [])]),
];

export class Member {
  readonly enrolments: Enrolments;
  readonly connection = signal<Connection>("unknown");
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

  /** Whether their last run was made at another computer, and they have not yet said if they want its code. */
  readonly hasWorkElsewhere = computed((): boolean => {
    const key = this.#status.value?.lastRunKey;
    return key !== undefined && key !== this.enrolment?.seenRunKey && !key.startsWith(`${this.enrolment?.id}/`);
  });

  readonly #app: Needs;
  /** The current class's last answer. */
  readonly #status = signal<LearnerStatus | undefined>(undefined);
  readonly #currentId = computed(() => this.enrolment?.id);
  /** By the id of the enrolment. */
  readonly #outboxes = new Map<string, Outboxes>();
  readonly #verdicts: Verdicts;
  /** The same for each try, so that asking again after a lost answer does not join twice. */
  #next = { token: newToken(), purpose: "" };
  /** The server may ask for no calls until some time. */
  #quietUntil = 0;
  #isSyncing = false;

  constructor(app: Needs) {
    this.#app = app;
    this.enrolments = new Enrolments(app);
    this.#verdicts = new Verdicts(app);
  }

  get enrolment(): Enrolment | undefined {
    return this.#app.membership.current.value;
  }

  /** Sends each run, and checks in every few seconds, for as long as the learner is in a class. */
  watch(): void {
    const sync = (): void => void this.#sync();
    this.enrolments.watch();
    this.#app.runs.onFinished((run) => this.#queue(run));
    this.#verdicts.watch(() => this.#verdictSender());
    this.#currentId.subscribe(() => {
      this.#status.value = undefined;
      this.connection.value = "unknown";
      this.waiting.value = 0;
    });
    effect(() => {
      if (!this.#currentId.value) return undefined;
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
    const [enrolment] = await this.#register("join", { code, name });
    this.#enrol(enrolment);
  }

  /** Goes on as the learner whose private code this is, where they were and with their code. */
  async resume(code: string, privateCode: string): Promise<void> {
    const [enrolment, { assignment, lastRunKey }] = await this.#register("resume", { code, privateCode });
    if (!assignment) return this.#enrol(enrolment);
    const place = await this.#fetchWork(enrolment, assignment);
    this.#enrol({ ...enrolment, ...(await this.#takeUp(enrolment, assignment)), seenRunKey: lastRunKey });
    await this.#app.navigation.goTo(place, true);
  }

  /** Answers the offer of the code from another computer. */
  async answerWorkElsewhere(isWanted: boolean): Promise<void> {
    const [enrolment, status] = [this.enrolment, this.#status.peek()];
    if (!enrolment || !status?.assignment) return;
    try {
      if (isWanted) await this.#app.navigation.goTo(await this.#fetchWork(enrolment, status.assignment));
      this.enrolments.update(enrolment, { seenRunKey: status.lastRunKey });
    } catch (error) {
      this.#app.notices.showError(`Your code could not be fetched. ${(error as Error).message}`);
    }
  }

  /** What was sent stays with the teacher. Their work stays in this browser, unless `takesWork`. */
  async leave({ takesWork = false } = {}): Promise<void> {
    const { enrolment } = this;
    if (!enrolment) return;
    const { screens, navigation, notices } = this.#app;
    // A run that was made a moment ago still gets its chance.
    if (this.connection.peek() === "connected") await this.#flush(enrolment);
    this.#forget(enrolment);
    // It may still show their private code.
    notices.clear();
    if (!takesWork) return;
    const isJoining = screens.shown.peek().is === "join";
    // An open chapter would show its drafts, and save them again.
    if (!isJoining) screens.shown.value = { is: "loading" };
    await eraseWork(this.#app, chaptersOf(enrolment));
    if (!isJoining) await navigation.goTo({ href: "#/" });
    if (this.#app.savedWork.hasUnsaved)
      notices.showError("The browser would not delete your work. Clear its site data.");
    else notices.show({ text: "You have left the class, and your work for it is off this computer." });
  }

  answerInvitation(): void {
    const { enrolment } = this;
    if (enrolment) this.enrolments.update(enrolment, { answered: this.#status.peek()?.invitation?.number });
  }

  async #register(
    path: "join" | "resume",
    body: { code: string; name?: string; privateCode?: string },
  ): Promise<[Enrolment, LearnerStatus]> {
    // A token that may have been taken for one class or learner is no good for another.
    const purpose = `${body.code} ${body.privateCode}`;
    if (this.#next.purpose !== purpose) this.#next = { token: newToken(), purpose };
    const { token } = this.#next;
    const status = await ask<LearnerStatus>(token, path, { body });
    const { name, className, privateCode } = status;
    return [{ token, id: randomText(10), code: body.code, name, className, privateCode }, status];
  }

  #enrol(enrolment: Enrolment): void {
    this.#next = { token: newToken(), purpose: "" };
    this.enrolments.makeCurrent(enrolment);
  }

  #forget(enrolment: Enrolment): void {
    for (const outbox of Object.values(this.#outboxesOf(enrolment))) void outbox.discard();
    this.#outboxes.delete(enrolment.id);
    this.enrolments.remove(enrolment);
  }

  /** Fetches what the teacher has set, and gives the change to the enrolment. */
  async #takeUp(enrolment: Enrolment, { id, title }: Assignment): Promise<Partial<Enrolment>> {
    const chapterId = await chapterIdFor(this.#app, await ask<Material>(enrolment.token, `me/material/${id}`));
    return { assignment: { id, title, chapterId }, chapterIds: chaptersOf(enrolment) };
  }

  /** Puts the learner's latest code in this browser, and says where to go on. */
  async #fetchWork({ token }: Enrolment, { id }: Assignment): Promise<Omit<Redirect, "is">> {
    const [material, work] = await Promise.all([
      ask<Material>(token, `me/material/${id}`),
      ask<Work>(token, `me/work/${id}`),
    ]);
    const chapter = {
      ...(await requireChapter(this.#app.course, material)),
      id: await chapterIdFor(this.#app, material),
    };
    const kept = (await placeWork(this.#app, chapter, work)) ? " What was here before is under Earlier versions." : "";
    const notice = work.steps.some(({ files }) => files)
      ? { text: `The code of your latest runs is here.${kept}` }
      : undefined;
    return { href: chapterHref(chapter.id, work.stepId), notice };
  }

  #outboxesOf({ id, token }: Enrolment): Outboxes {
    const { savedWork, notices } = this.#app;
    const sendAs = (kind: keyof Outboxes) => async (items: unknown[]) => {
      await ask(token, `me/${kind}`, { body: { sentAt: Date.now(), [kind]: items } });
      this.#noteConnection(id, "connected");
    };
    const outboxes = this.#outboxes.get(id) ?? {
      runs: new Outbox<Upload>(savedWork, id, {
        send: sendAs("runs"),
        onCount: (count) => {
          if (id === this.#currentId.peek()) this.waiting.value = count;
        },
        onRefused: (reason) => notices.showError(`A run was not sent to your teacher. ${reason}`),
      }),
      // An earlier Greenbar's server refuses them all, and the learner can do nothing about that.
      verdicts: new Outbox<Verdict>(savedWork, `${id}-verdicts`, { send: sendAs("verdicts") }),
    };
    this.#outboxes.set(id, outboxes);
    return outboxes;
  }

  /** Where the work on screen is sent, if anywhere. */
  #destination(): { enrolment: Enrolment; assignmentId: number; stepId: string } | undefined {
    const [enrolment, stepId] = [this.#app.membership.current.peek(), this.classStep.peek()];
    if (stepId === undefined || !enrolment?.assignment || this.connection.peek() === "absent") return undefined;
    return { enrolment, assignmentId: enrolment.assignment.id, stepId };
  }

  #queue(run: Evidence): void {
    const [to, sendVerdict] = [this.#destination(), this.#verdictSender()];
    if (!to || !sendVerdict || !isWorthKeeping(run.report)) return;
    const { enrolment, assignmentId, stepId } = to;
    const report = trimReport(run.report, CLASS_LIMITS.testsOfARun);
    const key = this.#outboxesOf(enrolment).runs.add({
      at: Date.now(),
      assignmentId,
      stepId,
      files: run.files,
      report,
    });
    setTimeout(() => this.#flush(enrolment), SEND_PAUSE_MS);
    this.#verdicts.follow(run, key, sendVerdict);
  }

  /** A verdict may come late, and still goes to the class and the assignment of now. */
  #verdictSender(): SendVerdict | undefined {
    const to = this.#destination();
    if (!to) return undefined;
    const { enrolment, assignmentId } = to;
    return (verdict) => {
      if (!this.#isIn(enrolment)) return;
      this.#outboxesOf(enrolment).verdicts.add({ ...verdict, at: Date.now(), assignmentId });
      setTimeout(() => this.#flush(enrolment), SEND_PAUSE_MS);
    };
  }

  #isIn({ id }: Enrolment): boolean {
    return this.enrolments.all.peek().some((each) => each.id === id);
  }

  async #sync(): Promise<void> {
    const [current, ...others] = this.enrolments.all.peek();
    if (this.#isSyncing || !current) return;
    this.#isSyncing = true;
    await this.#attempt(current, () => this.#checkIn(current));
    for (const enrolment of [current, ...others]) await this.#flush(enrolment);
    // If the server has gone over to another of their classes, so do they.
    for (const other of others) {
      if (this.connection.peek() !== "elsewhere") break;
      const isHere = await this.#attempt(other, () => ask(other.token, "me/check-in", { body: {} }));
      if (isHere && this.#currentId.peek() === current.id) this.enrolments.makeCurrent(other);
    }
    this.#isSyncing = false;
    if (this.#currentId.peek() !== current.id) await this.#sync();
  }

  #flush(enrolment: Enrolment): Promise<boolean> {
    return this.#attempt(enrolment, async () => {
      const { runs, verdicts } = this.#outboxesOf(enrolment);
      await runs.flush();
      await verdicts.flush();
    });
  }

  async #checkIn(enrolment: Enrolment): Promise<void> {
    const { id, token, assignment } = enrolment;
    const stepId = this.#app.browser.isHidden() ? undefined : this.classStep.peek();
    const answer = await ask<LearnerStatus>(token, "me/check-in", { body: { assignmentId: assignment?.id, stepId } });
    const { name, className, privateCode, assignment: set } = answer;
    const news = set && set.id !== assignment?.id ? await this.#takeUp(enrolment, set) : {};
    this.enrolments.update(enrolment, { ...news, name, className, privateCode });
    if (id === this.#currentId.peek()) this.#status.value = answer;
    this.#noteConnection(id, "connected");
  }

  #noteConnection(enrolmentId: string, connection: Connection): void {
    if (enrolmentId === this.#currentId.peek()) this.connection.value = connection;
  }

  /** Tells whether the work could be done. Only a server that has removed the learner puts them out of their class. */
  async #attempt(enrolment: Enrolment, work: () => Promise<unknown>): Promise<boolean> {
    if (!this.#isIn(enrolment) || Date.now() < this.#quietUntil) return false;
    try {
      await work();
      return true;
    } catch (error) {
      const { reason, retryAfterMs } = error instanceof CallError ? error : new CallError("offline", "");
      this.#quietUntil = Date.now() + retryAfterMs;
      const isStranger = reason === "unknown caller";
      this.#noteConnection(enrolment.id, reason === "absent" ? reason : isStranger ? "elsewhere" : "offline");
      if (reason === "removed" && this.#isIn(enrolment)) {
        const which = enrolment.id === this.#currentId.peek() ? "" : ` “${enrolment.className}”`;
        this.#forget(enrolment);
        this.#app.notices.show({
          text: `You are no longer in the class${which}: it has ended, or your teacher removed you. Your work is still here.`,
        });
      }
      return false;
    }
  }
}
