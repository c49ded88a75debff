// The routes that a learner's page calls, under `/api/me`.
// A learner is known by their token alone. No route here takes a learner's id, or gives out another's work.
import { Hono } from "hono";
import * as v from "valibot";
import { runReport } from "../../reports/report-schema.ts";
import { count, time, workspace } from "../../sharing/schemas.ts";
import { type Batch, CLASS_LIMITS, type LearnerStatus, type VerdictBatch, type Work } from "../protocol.ts";
import type { Learner } from "./class-store.ts";
import type { Classes, Classroom } from "./classes.ts";
import { RateLimit } from "./rate-limit.ts";
import { bodyOf, idOf, limitBody, limitRate, refuse, SMALL_BODY, stepId, tokenOf } from "./requests.ts";

const checkIn = v.object({ assignmentId: v.optional(count), stepId: v.optional(stepId) });
const key = v.pipe(v.string(), v.regex(/^[\w/-]{1,80}$/, "must be up to 80 letters and digits"));
const upload = { key, at: time, assignmentId: count, stepId };
const listOf = <Item>(item: v.GenericSchema<unknown, Item>, noun: string) =>
  v.pipe(v.array(item), v.maxLength(CLASS_LIMITS.runsInABatch, `holds more than ${CLASS_LIMITS.runsInABatch} ${noun}`));

const batch: v.GenericSchema<unknown, Batch> = v.object({
  sentAt: time,
  runs: listOf(v.object({ ...upload, files: workspace, report: runReport }), "runs"),
});

const acceptance = v.pipe(
  v.object({ light: v.picklist(["green", "red", "amber", "none"]), passed: count, total: count }),
  v.check(({ passed, total }) => passed <= total, "says that more passed than ran"),
);
const verdictBatch: v.GenericSchema<unknown, VerdictBatch> = v.object({
  sentAt: time,
  verdicts: listOf(
    v.object({
      ...upload,
      runKey: v.optional(key),
      isDone: v.boolean(),
      isApplied: v.boolean(),
      acceptance: v.optional(acceptance),
    }),
    "verdicts",
  ),
});
const VERDICTS_BODY = 64 * 1024;

type Env = { Variables: { classroom: Classroom; learner: Learner } };

const NOT_IN_CLASS = "You are not in this class.";

export function statusOf({ classStore, runStore }: Classroom, learner: Learner): LearnerStatus {
  const status = classStore.statusOf(learner);
  return { ...status, lastRunKey: runStore.lastKey(learner.id, status.assignment?.id) };
}

function workOf({ classStore, runStore, verdictStore }: Classroom, learner: Learner, assignmentId: number): Work {
  const files = runStore.latestFiles(learner.id, assignmentId);
  const marks = verdictStore.marksOf(learner.id, assignmentId);
  const steps = [...new Set([...files.keys(), ...marks.keys()])].map((id) => ({
    id,
    files: files.get(id),
    mark: marks.get(id),
  }));
  const present = assignmentId === classStore.assignmentId ? learner.step : null;
  return { stepId: present ?? [...files.keys()].at(-1), steps };
}

export function learnerRoutes(classes: Classes): Hono<Env> {
  const { database } = classes;
  const requests = new RateLimit(100, 10);
  const runs = new RateLimit(1000, 10);
  const verdicts = new RateLimit(2000, 20);
  const bytes = new RateLimit(2 * CLASS_LIMITS.bodyBytes, 200_000);

  /** Stores what a learner has sent, all or none, and tells the board. */
  async function store<Sent extends { at: number; assignmentId: number }>(
    { classroom: { classStore, board }, learner }: Env["Variables"],
    sentAt: number,
    sent: readonly Sent[],
    add: (timed: Sent[]) => void,
  ): Promise<void> {
    const now = Date.now();
    await database.write(() => {
      // The teacher may have removed them while the body arrived.
      if (!classStore.learner(learner.id)) refuse(401, NOT_IN_CLASS);
      if (sent.some(({ assignmentId }) => !classStore.assignment(assignmentId)))
        refuse(400, "It is for no assignment of this class.");
      // The learner's clock may be wrong, so only the age of each is taken from it.
      add(sent.map((each) => ({ ...each, at: Math.max(0, now - Math.max(0, sentAt - each.at)) })));
    });
    board.markSeen(learner);
    board.sendRow(learner.id);
  }

  return new Hono<Env>()
    .use(async (context, next) => {
      const token = tokenOf(context);
      const known = classes.learnerWith(token);
      if (!known) return context.json({ error: NOT_IN_CLASS, wasRemoved: classes.wasRemoved(token) }, 401);
      limitRate(context, requests, known.learner.id);
      context.set("classroom", known.classroom);
      context.set("learner", known.learner);
      return next();
    })
    .post("/check-in", limitBody(SMALL_BODY), async (context) => {
      const { classroom, learner } = context.var;
      const { classStore, board } = classroom;
      const { assignmentId, stepId: step } = await bodyOf(context, checkIn);
      const hasMoved = step !== undefined && step !== learner.step && assignmentId === classStore.assignmentId;
      if (hasMoved) await database.write(() => classStore.moveTo(learner, step));
      if (board.markSeen(learner) || hasMoved) board.sendRow(learner.id);
      return context.json(statusOf(classroom, learner));
    })
    .get("/material/:id", (context) => {
      const { classroom, learner } = context.var;
      const material = classroom.classStore.material(idOf(context)) ?? refuse(404, "There is no such assignment.");
      limitRate(context, bytes, learner.id, JSON.stringify(material).length);
      return context.json(material);
    })
    .get("/work/:id", (context) => {
      const { classroom, learner } = context.var;
      const { id } = classroom.classStore.assignment(idOf(context)) ?? refuse(404, "There is no such assignment.");
      const work = workOf(classroom, learner, id);
      // However large it is, it can be had after a wait.
      limitRate(context, bytes, learner.id, Math.min(JSON.stringify(work).length, CLASS_LIMITS.bodyBytes));
      return context.json(work);
    })
    .post("/runs", limitBody(CLASS_LIMITS.bodyBytes), async (context) => {
      const { classroom, learner } = context.var;
      const { classStore, runStore } = classroom;
      const declared = Number(context.req.header("content-length"));
      limitRate(context, bytes, learner.id, declared || (await context.req.text()).length);
      const { sentAt, runs: sent } = await bodyOf(context, batch);
      limitRate(context, runs, learner.id, sent.length);
      await store(context.var, sentAt, sent, (timed) => {
        runStore.add(learner.id, timed);
        const last = timed.at(-1);
        if (last && last.assignmentId === classStore.assignmentId && last.stepId !== learner.step)
          classStore.moveTo(learner, last.stepId);
      });
      return context.json({ stored: sent.map(({ key }) => key) });
    })
    .post("/verdicts", limitBody(VERDICTS_BODY), async (context) => {
      const { classroom, learner } = context.var;
      const { sentAt, verdicts: sent } = await bodyOf(context, verdictBatch);
      limitRate(context, verdicts, learner.id, sent.length);
      await store(context.var, sentAt, sent, (timed) => classroom.verdictStore.add(learner.id, timed));
      return context.json({ stored: sent.map(({ key }) => key) });
    });
}
