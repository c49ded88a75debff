// The routes under `/api/board`. Each needs the teacher's token.
import { timingSafeEqual } from "node:crypto";
import { Hono } from "hono";
import { stream, streamSSE } from "hono/streaming";
import * as v from "valibot";
import { material } from "../../sharing/schemas.ts";
import { CLASS_LIMITS, type NearbyRuns, type NewAssignment } from "../protocol.ts";
import { hashOf } from "./class-store.ts";
import { csvOf, junitOfClass } from "./exports.ts";
import { bodyOf, type Classroom, limitBody, plainText, refuse, stepId, tokenOf } from "./requests.ts";

/** Keeps a proxy from closing a quiet stream, and lets the page tell one that has died. */
const HEARTBEAT_MS = 5000;
/** A board with this many events unsent is cut off. It connects again, and gets the whole board. */
const MOST_PENDING = 5000;

const assignment: v.GenericSchema<unknown, NewAssignment> = v.object({
  material,
  title: plainText(1000),
  steps: v.pipe(v.array(v.object({ id: stepId, title: v.string() })), v.maxLength(1000)),
});

export function teacherRoutes({ database, classStore, runStore, board }: Classroom): Hono {
  const digest = (token: string): Buffer => Buffer.from(hashOf(token));
  return new Hono()
    .use(async (context, next) => {
      if (!timingSafeEqual(digest(tokenOf(context)), digest(classStore.teacherToken))) {
        refuse(403, "Only the teacher's private address opens the board. The class server prints it when it starts.");
      }
      await next();
    })
    .use(limitBody(CLASS_LIMITS.bodyBytes))
    .get("/events", (context) => {
      // nginx would hold the events back.
      context.header("X-Accel-Buffering", "no");
      return streamSSE(context, async (events) => {
        let pending = 0;
        const stop = board.listen((event) => {
          if (++pending > MOST_PENDING) events.abort();
          else void events.write(`data: ${JSON.stringify(event)}\n\n`).then(() => pending--);
        });
        const heartbeat = setInterval(() => events.write(":\n\n"), HEARTBEAT_MS);
        await new Promise<void>((resolve) => events.onAbort(resolve));
        clearInterval(heartbeat);
        stop();
      });
    })
    .put("/assignment", async (context) => {
      const set = await bodyOf(context, assignment);
      await database.write(() => classStore.assign(set));
      board.sendBoard();
      return context.json({});
    })
    .post("/invitation", async (context) => {
      const { stepId: step } = await bodyOf(context, v.object({ stepId }));
      if (!classStore.assignment()?.steps.some(({ id }) => id === step))
        refuse(400, "The assignment has no such step.");
      await database.write(() => classStore.invite(step));
      return context.json({});
    })
    .get("/runs/:id", (context) => {
      const found =
        runStore.runsAround(Number(context.req.param("id")) || 0) ??
        refuse(404, "There is no such run. Its learner may have been removed.");
      const { assignmentId, ...nearby } = found;
      const name = classStore.learner(nearby.learnerId)?.name ?? "";
      return context.json({ ...nearby, name, material: classStore.material(assignmentId) } satisfies NearbyRuns);
    })
    .get("/export.csv", (context) => {
      context.header("Content-Type", "text/csv; charset=utf-8");
      return stream(context, async (body) => {
        for (const piece of csvOf(runStore)) await body.write(piece);
      });
    })
    .get("/export.xml", (context) =>
      context.body(junitOfClass(classStore, runStore), 200, { "Content-Type": "application/xml" }),
    )
    .delete("/learners/:id", async (context) => {
      const learner =
        classStore.learner(Number(context.req.param("id")) || 0) ?? refuse(404, "There is no such learner.");
      await database.erase(() => classStore.remove(learner)).finally(() => board.sendBoard());
      return context.json({});
    })
    .delete("/class", async (context) => {
      await database.erase(() => classStore.clear()).finally(() => board.sendBoard());
      return context.json({});
    });
}
