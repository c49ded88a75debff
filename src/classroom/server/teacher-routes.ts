// The routes under `/api/board`. Each needs a teacher's token, and is about that teacher's class alone.
import { type Context, Hono } from "hono";
import { stream, streamSSE } from "hono/streaming";
import * as v from "valibot";
import { material } from "../../sharing/schemas.ts";
import { CLASS_LIMITS, type NearbyRuns, type NewAssignment } from "../protocol.ts";
import type { Learner } from "./class-store.ts";
import type { Classes, Classroom } from "./classes.ts";
import { csvOf, csvOfLearners, junitOfClass } from "./exports.ts";
import { bodyOf, displayName, idOf, limitBody, plainText, refuse, stepId, tokenOf } from "./requests.ts";

/** Keeps a proxy from closing a quiet stream, and lets the page tell one that has died. */
const HEARTBEAT_MS = 5000;
/** A board with this many events unsent is cut off. It connects again, and gets the whole board. */
const MOST_PENDING = 5000;

const CSV = "text/csv; charset=utf-8";

const assignment: v.GenericSchema<unknown, NewAssignment> = v.object({
  material,
  title: plainText(1000),
  steps: v.pipe(
    v.array(v.object({ id: stepId, title: v.string(), phase: v.optional(plainText(40)) })),
    v.maxLength(1000),
  ),
});

type Env = { Variables: Classroom };

const learnerIn = (context: Context<Env>): Learner =>
  context.var.classStore.learner(idOf(context)) ?? refuse(404, "There is no such learner.");

const privateCodeIn = (context: Context<Env>): string =>
  context.var.classStore.privateCodeOf(learnerIn(context)) ??
  refuse(400, "These runs come from a terminal, which has no private code.");

export function teacherRoutes(classes: Classes): Hono<Env> {
  const { database } = classes;
  return new Hono<Env>()
    .use(async (context, next) => {
      const classroom =
        classes.withTeacherToken(tokenOf(context)) ??
        refuse(403, "Only the teacher's private address opens the board. The class server prints it when it starts.");
      context.set("classStore", classroom.classStore);
      context.set("runStore", classroom.runStore);
      context.set("verdictStore", classroom.verdictStore);
      context.set("board", classroom.board);
      await next();
    })
    .use(limitBody(CLASS_LIMITS.bodyBytes))
    .get("/events", (context) => {
      // nginx would hold the events back.
      context.header("X-Accel-Buffering", "no");
      return streamSSE(context, async (events) => {
        let pending = 0;
        const stop = context.var.board.listen((event) => {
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
      const { classStore, board } = context.var;
      const set = await bodyOf(context, assignment);
      await database.write(() => classStore.assign(set));
      board.sendBoard();
      return context.json({});
    })
    .post("/invitation", async (context) => {
      const { classStore } = context.var;
      const { stepId: step } = await bodyOf(context, v.object({ stepId }));
      if (!classStore.assignment()?.steps.some(({ id }) => id === step))
        refuse(400, "The assignment has no such step.");
      await database.write(() => classStore.invite(step));
      return context.json({});
    })
    .get("/runs/:id", (context) => {
      const { classStore, runStore } = context.var;
      const found =
        runStore.runsAround(idOf(context)) ?? refuse(404, "There is no such run. Its learner may have been removed.");
      const { assignmentId, ...nearby } = found;
      const name = classStore.learner(nearby.learnerId)?.name ?? "";
      return context.json({ ...nearby, name, material: classStore.material(assignmentId) } satisfies NearbyRuns);
    })
    .get("/export.csv", (context) => {
      context.header("Content-Type", CSV);
      return stream(context, async (body) => {
        for (const piece of csvOf(context.var.runStore)) await body.write(piece);
      });
    })
    .get("/learners.csv", (context) => context.body(csvOfLearners(context.var), 200, { "Content-Type": CSV }))
    .get("/export.xml", (context) =>
      context.body(junitOfClass(context.var), 200, { "Content-Type": "application/xml" }),
    )
    .put("/learners/:id/name", async (context) => {
      const { classStore, board } = context.var;
      const { name: wanted } = await bodyOf(context, v.object({ name: displayName }));
      const name = await database.write(() => classStore.rename(learnerIn(context), wanted));
      board.sendRow(idOf(context));
      return context.json({ name });
    })
    .get("/learners/:id/private-code", (context) => context.json({ privateCode: privateCodeIn(context) }))
    .post("/learners/:id/private-code", async (context) => {
      // This refuses a terminal.
      privateCodeIn(context);
      const privateCode = await database.write(() => context.var.classStore.renewPrivateCode(learnerIn(context)));
      return context.json({ privateCode });
    })
    .delete("/learners/:id", async (context) => {
      const { classStore, board } = context.var;
      const learner = learnerIn(context);
      await database.erase(() => classStore.remove(learner)).finally(() => board.sendBoard());
      return context.json({});
    })
    .delete("/class", async (context) => {
      const { classStore, board } = context.var;
      await database.erase(() => classStore.clear()).finally(() => board.sendBoard());
      return context.json({});
    });
}
