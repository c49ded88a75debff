import { timingSafeEqual } from "node:crypto";
import { Hono } from "hono";
import { stream, streamSSE } from "hono/streaming";
import * as v from "valibot";
import { material } from "../../sharing/schemas.ts";
import { CLASS_LIMITS, type NewAssignment, type Stretch } from "../protocol.ts";
import { csvOf, junitOfClass } from "./exports.ts";
import { bodyOf, type Classroom, capped, plainText, refuse, stepId, tokenOf } from "./requests.ts";
import { hashOf } from "./roll.ts";

/** Keeps a proxy from closing a quiet stream, and lets the page tell one that has died. */
const PULSE_MS = 5000;
/** A board that has fallen this far behind is cut off. It connects again, and gets the whole board. */
const MOST_PENDING = 5000;

const assignment: v.GenericSchema<unknown, NewAssignment> = v.object({
  material,
  title: plainText(1000),
  steps: v.pipe(v.array(v.object({ id: stepId, title: v.string() })), v.maxLength(1000)),
});

export function teacherRoutes({ roll, ledger, board }: Classroom): Hono {
  const digest = (token: string): Buffer => Buffer.from(hashOf(token));
  return new Hono()
    .use(async (context, next) => {
      if (!timingSafeEqual(digest(tokenOf(context)), digest(roll.teacherToken))) {
        refuse(403, "Only the teacher's private address opens the board. The class server prints it when it starts.");
      }
      await next();
    })
    .use(capped(CLASS_LIMITS.bodyBytes))
    .get("/events", (context) => {
      // nginx would hold the events back.
      context.header("X-Accel-Buffering", "no");
      return streamSSE(context, async (events) => {
        let pending = 0;
        const stop = board.listen((event) => {
          if (++pending > MOST_PENDING) events.abort();
          else void events.write(`data: ${JSON.stringify(event)}\n\n`).then(() => pending--);
        });
        const pulse = setInterval(() => events.write(":\n\n"), PULSE_MS);
        await new Promise<void>((resolve) => events.onAbort(resolve));
        clearInterval(pulse);
        stop();
      });
    })
    .put("/assignment", async (context) => {
      roll.assign(await bodyOf(context, assignment));
      board.showAll();
      return context.json({});
    })
    .post("/invitation", async (context) => {
      const { stepId: step } = await bodyOf(context, v.object({ stepId }));
      if (!roll.assignment()?.steps.some(({ id }) => id === step)) refuse(400, "The assignment has no such step.");
      roll.invite(step);
      return context.json({});
    })
    .get("/runs/:id", (context) => {
      const found =
        ledger.stretchAround(Number(context.req.param("id")) || 0) ??
        refuse(404, "There is no such run. Its learner may have been removed.");
      const { assignmentId, ...stretch } = found;
      const name = roll.learner(stretch.learnerId)?.name ?? "";
      return context.json({ ...stretch, name, material: roll.material(assignmentId) } satisfies Stretch);
    })
    .get("/export.csv", (context) => {
      context.header("Content-Type", "text/csv; charset=utf-8");
      return stream(context, async (body) => {
        for (const piece of csvOf(ledger)) await body.write(piece);
      });
    })
    .get("/export.xml", (context) =>
      context.body(junitOfClass(roll, ledger), 200, { "Content-Type": "application/xml" }),
    )
    .delete("/learners/:id", (context) => {
      roll.remove(roll.learner(Number(context.req.param("id")) || 0) ?? refuse(404, "There is no such learner."));
      board.showAll();
      return context.json({});
    })
    .delete("/class", (context) => {
      roll.clear();
      board.showAll();
      return context.json({});
    });
}
