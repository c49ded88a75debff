// The routes that a learner's page calls: `/api/join`, and those under `/api/me`.
// A learner is known by their token alone. No route here takes a learner's id, or gives out anyone's work.
import type { HttpBindings } from "@hono/node-server";
import { Hono } from "hono";
import * as v from "valibot";
import { runReport } from "../../reports/report-schema.ts";
import { count, time, workspace } from "../../sharing/schemas.ts";
import { type Batch, CLASS_LIMITS } from "../protocol.ts";
import type { Learner } from "./class-store.ts";
import { RateLimit } from "./rate-limit.ts";
import { bodyOf, type Classroom, limitBody, limitRate, plainText, refuse, stepId, tokenOf } from "./requests.ts";

const SMALL_BODY = 2048;

const joining = v.object({ code: v.string(), name: plainText(CLASS_LIMITS.nameCharacters) });
const checkIn = v.object({ assignmentId: v.optional(count), stepId: v.optional(stepId) });
const batch: v.GenericSchema<unknown, Batch> = v.object({
  sentAt: time,
  runs: v.pipe(
    v.array(
      v.object({
        key: v.pipe(v.string(), v.regex(/^[\w/-]{1,80}$/, "must be up to 80 letters and digits")),
        at: time,
        assignmentId: count,
        stepId,
        files: workspace,
        report: runReport,
      }),
    ),
    v.maxLength(CLASS_LIMITS.runsInABatch, `holds more than ${CLASS_LIMITS.runsInABatch} runs`),
  ),
});

type Env = { Bindings: HttpBindings; Variables: { learner: Learner } };

export function learnerRoutes({ database, classStore, runStore, board }: Classroom): Hono<Env> {
  // A whole room may come from one address, as it does behind a proxy.
  const joins = new RateLimit(CLASS_LIMITS.learners + 100, 2);
  const requests = new RateLimit(100, 10);
  const runs = new RateLimit(1000, 10);
  const bytes = new RateLimit(2 * CLASS_LIMITS.bodyBytes, 200_000);

  return new Hono<Env>()
    .post("/join", limitBody(SMALL_BODY), async (context) => {
      limitRate(context, joins, context.env?.incoming?.socket.remoteAddress ?? "");
      const token = tokenOf(context);
      const { code, name } = await bodyOf(context, joining);
      const learner = await database.write(() => {
        if (code.toLowerCase() !== classStore.joinCode)
          refuse(403, "This join link is not for the class that is here now. Ask your teacher for the new one.");
        // The page makes the token, so asking again after a lost answer does not join twice.
        const known = classStore.learnerWith(token);
        if (!known && classStore.size >= CLASS_LIMITS.learners)
          refuse(403, `The class is full: it holds ${CLASS_LIMITS.learners} learners.`);
        return known ?? classStore.join(name, token);
      });
      board.markSeen(learner);
      board.sendRow(learner.id);
      return context.json(classStore.statusOf(learner));
    })
    .use("/me/*", async (context, next) => {
      const learner = classStore.learnerWith(tokenOf(context)) ?? refuse(401, "You are not in this class.");
      limitRate(context, requests, learner.id);
      context.set("learner", learner);
      await next();
    })
    .post("/me/check-in", limitBody(SMALL_BODY), async (context) => {
      const { learner } = context.var;
      const { assignmentId, stepId: step } = await bodyOf(context, checkIn);
      const hasMoved = step !== undefined && step !== learner.step && assignmentId === classStore.assignmentId;
      if (hasMoved) await database.write(() => classStore.moveTo(learner, step));
      if (board.markSeen(learner) || hasMoved) board.sendRow(learner.id);
      return context.json(classStore.statusOf(learner));
    })
    .get("/me/material/:id", (context) => {
      const material =
        classStore.material(Number(context.req.param("id")) || 0) ?? refuse(404, "There is no such assignment.");
      limitRate(context, bytes, context.var.learner.id, JSON.stringify(material).length);
      return context.json(material);
    })
    .post("/me/runs", limitBody(CLASS_LIMITS.bodyBytes), async (context) => {
      const { learner } = context.var;
      const declared = Number(context.req.header("content-length"));
      limitRate(context, bytes, learner.id, declared || (await context.req.text()).length);
      const { sentAt, runs: sent } = await bodyOf(context, batch);
      limitRate(context, runs, learner.id, sent.length);
      const now = Date.now();
      await database.write(() => {
        // The teacher may have removed them while the body arrived.
        if (!classStore.learner(learner.id)) refuse(401, "You are not in this class.");
        if (sent.some(({ assignmentId }) => !classStore.assignment(assignmentId)))
          refuse(400, "A run is for no assignment of this class.");
        // The learner's clock may be wrong, so only each run's age is taken from it.
        runStore.add(
          learner.id,
          sent.map((run) => ({ ...run, at: Math.max(0, now - Math.max(0, sentAt - run.at)) })),
        );
        const last = sent.at(-1);
        if (last && last.assignmentId === classStore.assignmentId && last.stepId !== learner.step)
          classStore.moveTo(learner, last.stepId);
      });
      board.markSeen(learner);
      board.sendRow(learner.id);
      return context.json({ stored: sent.map(({ key }) => key) });
    });
}
