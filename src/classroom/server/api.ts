// The class server's HTTP API, which `greenbar class` serves under `/api` and docs/class-api.md describes.
// The routes check a request, find the caller's class, read or change its stores, and tell its live board.
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { PROTOCOL, SERVER_HEADER } from "../protocol.ts";
import type { Classes } from "./classes.ts";
import { BusyError } from "./database.ts";
import { joinRoutes } from "./join-routes.ts";
import { learnerRoutes } from "./learner-routes.ts";
import { refuse } from "./requests.ts";
import { teacherRoutes } from "./teacher-routes.ts";

/** A refusal is `{ "error": "…" }`. Any other error, such as a full disk, goes to `onServerError` and is answered with 503. */
export function classApi(classes: Classes, onServerError: (error: Error) => void): Hono {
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
    .route("/", joinRoutes(classes))
    .route("/me", learnerRoutes(classes))
    .route("/board", teacherRoutes(classes))
    .all("*", () => refuse(404, "The class server has no such address."));
}
