import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { PROTOCOL, SERVER_HEADER } from "../protocol.ts";
import type { Database } from "./database.ts";
import { learnerRoutes } from "./learner-routes.ts";
import { Ledger } from "./ledger.ts";
import { LiveBoard } from "./live-board.ts";
import { type Classroom, refuse } from "./requests.ts";
import { Roll } from "./roll.ts";
import { teacherRoutes } from "./teacher-routes.ts";

export function classroomIn(database: Database): Classroom {
  const [roll, ledger] = [new Roll(database), new Ledger(database)];
  return { roll, ledger, board: new LiveBoard(database, roll, ledger) };
}

/** The routes under `/api`. A refusal is `{ "error": "…" }`. `onTrouble` hears of what is no fault of the request's. */
export function classApi(classroom: Classroom, onTrouble: (error: Error) => void): Hono {
  return new Hono()
    .onError((error, context) => {
      if (error instanceof HTTPException) return context.json({ error: error.message }, error.status);
      onTrouble(error);
      return context.json({ error: "The class server could not do that. Its terminal says why." }, 503);
    })
    .use(async (context, next) => {
      context.header(SERVER_HEADER, PROTOCOL);
      context.header("Cache-Control", "no-store");
      context.header("X-Content-Type-Options", "nosniff");
      await next();
    })
    .get("/hello", (context) => context.json({}))
    .route("/", learnerRoutes(classroom))
    .route("/board", teacherRoutes(classroom))
    .all("*", () => refuse(404, "The class server has no such address."));
}
