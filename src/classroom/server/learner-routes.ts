// A learner is known by their token alone. No route here takes a learner's id, or gives out anyone's work.
import type { HttpBindings } from "@hono/node-server";
import { Hono } from "hono";
import * as v from "valibot";
import { runReport } from "../../reports/report-schema.ts";
import { count, time, workspace } from "../../sharing/schemas.ts";
import { type Batch, CLASS_LIMITS } from "../protocol.ts";
import { Allowance } from "./allowance.ts";
import { bodyOf, type Classroom, capped, plainText, refuse, spend, stepId, tokenOf } from "./requests.ts";
import type { Learner } from "./roll.ts";

const SMALL_BODY = 2048;

const joining = v.object({ code: v.string(), name: plainText(CLASS_LIMITS.nameCharacters) });
const checkIn = v.object({ assignmentId: v.optional(count), stepId: v.optional(stepId) });
const batch: v.GenericSchema<unknown, Batch> = v.object({
  sentAt: time,
  runs: v.pipe(
    v.array(
      v.object({
        key: v.pipe(v.string(), v.regex(/^[\w/-]{1,80}$/, "must be up to 80 letters and digits")),
        ...{ at: time, assignmentId: count, stepId, files: workspace, report: runReport },
      }),
    ),
    v.maxLength(CLASS_LIMITS.runsInABatch, `holds more than ${CLASS_LIMITS.runsInABatch} runs`),
  ),
});

type Env = { Bindings: HttpBindings; Variables: { learner: Learner } };

export function learnerRoutes({ roll, ledger, board }: Classroom): Hono<Env> {
  // A whole room may come from one address, as it does behind a proxy.
  const joins = new Allowance(CLASS_LIMITS.learners + 100, 2);
  const requests = new Allowance(100, 10);
  const runs = new Allowance(1000, 10);
  const bytes = new Allowance(2 * CLASS_LIMITS.bodyBytes, 200_000);

  return new Hono<Env>()
    .post("/join", capped(SMALL_BODY), async (context) => {
      spend(context, joins, context.env?.incoming?.socket.remoteAddress ?? "");
      const token = tokenOf(context);
      const { code, name } = await bodyOf(context, joining);
      if (code.toLowerCase() !== roll.joinCode)
        refuse(403, "This join link is not for the class that is here now. Ask your teacher for the new one.");
      // The page makes the token, so asking again after a lost answer does not join twice.
      let learner = roll.learnerWith(token);
      if (!learner && roll.size >= CLASS_LIMITS.learners)
        refuse(403, `The class is full: it holds ${CLASS_LIMITS.learners} learners.`);
      learner ??= roll.join(name, token);
      board.hear(learner);
      board.showRow(learner.id);
      return context.json(roll.standingOf(learner));
    })
    .use("/me/*", async (context, next) => {
      const learner = roll.learnerWith(tokenOf(context)) ?? refuse(401, "You are not in this class.");
      spend(context, requests, learner.id);
      context.set("learner", learner);
      await next();
    })
    .post("/me/check-in", capped(SMALL_BODY), async (context) => {
      const { learner } = context.var;
      const { assignmentId, stepId: step } = await bodyOf(context, checkIn);
      const hasMoved = step !== undefined && step !== learner.step && assignmentId === roll.assignmentId;
      if (hasMoved) roll.moveTo(learner, step);
      if (board.hear(learner) || hasMoved) board.showRow(learner.id);
      return context.json(roll.standingOf(learner));
    })
    .get("/me/material/:id", (context) => {
      const material =
        roll.material(Number(context.req.param("id")) || 0) ?? refuse(404, "There is no such assignment.");
      spend(context, bytes, context.var.learner.id, JSON.stringify(material).length);
      return context.json(material);
    })
    .post("/me/runs", capped(CLASS_LIMITS.bodyBytes), async (context) => {
      const { learner } = context.var;
      const declared = Number(context.req.header("content-length"));
      spend(context, bytes, learner.id, declared || (await context.req.text()).length);
      const { sentAt, runs: sent } = await bodyOf(context, batch);
      spend(context, runs, learner.id, sent.length);
      if (!roll.learner(learner.id)) refuse(401, "You are not in this class.");
      if (sent.some(({ assignmentId }) => !roll.assignment(assignmentId)))
        refuse(400, "A run is for no assignment of this class.");
      const now = Date.now();
      ledger.add(
        learner.id,
        sent.map((run) => ({ ...run, at: Math.max(0, now - Math.max(0, sentAt - run.at)) })),
      );
      const last = sent.at(-1);
      if (last && last.assignmentId === roll.assignmentId && last.stepId !== learner.step)
        roll.moveTo(learner, last.stepId);
      board.hear(learner);
      board.showRow(learner.id);
      return context.json({ stored: sent.map(({ key }) => key) });
    });
}
