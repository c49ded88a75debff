// The two ways into a class: `/api/join` with a name, and `/api/resume` with a private code.
// The page makes the token, so asking again after a lost answer does neither twice.
import type { HttpBindings } from "@hono/node-server";
import { type Context, Hono } from "hono";
import * as v from "valibot";
import { CLASS_LIMITS } from "../protocol.ts";
import type { Learner } from "./class-store.ts";
import type { Classes, Classroom } from "./classes.ts";
import { statusOf } from "./learner-routes.ts";
import { RateLimit } from "./rate-limit.ts";
import { bodyOf, displayName, limitBody, limitRate, refuse, SMALL_BODY, tokenOf } from "./requests.ts";

const joining = v.object({ code: v.string(), name: displayName });
const resuming = v.object({ code: v.string(), privateCode: v.string() });

type Env = { Bindings: HttpBindings };

const addressOf = (context: Context<Env>): string => context.env?.incoming?.socket.remoteAddress ?? "";

const refuseToken = (): never => refuse(403, "That token is another learner's. Make a new one.");

export function joinRoutes(classes: Classes): Hono<Env> {
  // A whole room may come from one address, as it does behind a proxy.
  const joins = new RateLimit(CLASS_LIMITS.learners + 100, 2);
  // One address cannot use up the guesses of a whole class.
  const guessesOfAddress = new RateLimit(10, 0.1);
  const guessesOfClass = new RateLimit(60, 0.2);

  const classWith = (code: string): Classroom =>
    classes.withJoinCode(code) ??
    refuse(403, "This join link is not for a class that is here now. Ask your teacher for the new one.");

  function welcome(context: Context, classroom: Classroom, learner: Learner): Response {
    classroom.board.markSeen(learner);
    classroom.board.sendRow(learner.id);
    return context.json(statusOf(classroom, learner));
  }

  /** Only a wrong code counts against the limits, but past them a right one is refused too. */
  function learnerWith(context: Context<Env>, { classStore }: Classroom, privateCode: string): Learner {
    const limits = [
      [guessesOfAddress, `${classStore.joinCode} ${addressOf(context)}`],
      [guessesOfClass, classStore.joinCode],
    ] as const;
    for (const [limit, caller] of limits) {
      limitRate(context, limit, caller);
      limit.giveBack(caller, 1);
    }
    const learner = classStore.learnerWithPrivateCode(privateCode);
    if (learner) return learner;
    for (const [limit, caller] of limits) limit.take(caller, 1);
    return refuse(403, "No one in this class has that private code. Your teacher can give you yours again.");
  }

  return new Hono<Env>()
    .post("/join", limitBody(SMALL_BODY), async (context) => {
      limitRate(context, joins, addressOf(context));
      const token = tokenOf(context);
      const { code, name } = await bodyOf(context, joining);
      const [classroom, learner] = await classes.database.write(() => {
        const classroom = classWith(code);
        const known = classes.learnerWith(token);
        if (known && known.classroom !== classroom) refuseToken();
        if (!known && classroom.classStore.size >= CLASS_LIMITS.learners)
          refuse(403, `The class is full: it holds ${CLASS_LIMITS.learners} learners.`);
        return [classroom, known?.learner ?? classroom.classStore.join(name, token)] as const;
      });
      return welcome(context, classroom, learner);
    })
    .post("/resume", limitBody(SMALL_BODY), async (context) => {
      limitRate(context, joins, addressOf(context));
      const token = tokenOf(context);
      const { code, privateCode } = await bodyOf(context, resuming);
      const [classroom, learner] = await classes.database.write(() => {
        const classroom = classWith(code);
        const learner = learnerWith(context, classroom, privateCode);
        if ((classes.learnerWith(token)?.learner ?? learner).id !== learner.id) refuseToken();
        classroom.classStore.addToken(learner, token);
        return [classroom, learner] as const;
      });
      return welcome(context, classroom, learner);
    });
}
