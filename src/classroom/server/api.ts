// The class server's HTTP API, which `greenbar class` serves under `/api` and docs/class-api.md describes.
// The routes check a request, read or change the two stores, and tell the live board.
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { PROTOCOL, SERVER_HEADER } from "../protocol.ts";
import { ClassStore } from "./class-store.ts";
import { BusyError, type Database } from "./database.ts";
import { learnerRoutes } from "./learner-routes.ts";
import { LiveBoard } from "./live-board.ts";
import { type Classroom, refuse } from "./requests.ts";
import { RunStore } from "./run-store.ts";
import { teacherRoutes } from "./teacher-routes.ts";

export function openClassroom(database: Database): Classroom {
  const classStore = new ClassStore(database);
  const runStore = new RunStore(database);
  return { database, classStore, runStore, board: new LiveBoard(database, classStore, runStore) };
}

/** A refusal is `{ "error": "…" }`. Any other error, such as a full disk, goes to `onServerError` and is answered with 503. */
export function classApi(classroom: Classroom, onServerError: (error: Error) => void): Hono {
  return new Hono()
    .onError((error, context) => {
      if (error instanceof HTTPException) return context.json({ error: error.message }, error.status);
      onServerError(error);
      if (error instanceof BusyError) return context.json({ error: error.message }, 503);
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
