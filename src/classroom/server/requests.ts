// What the routes share: reading a request, and refusing one.
import type { Context, MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import { HTTPException } from "hono/http-exception";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import * as v from "valibot";
import { CLASS_LIMITS } from "../protocol.ts";
import { isVisible } from "./names.ts";
import type { RateLimit } from "./rate-limit.ts";

/** In bytes, for a request that carries no code. */
export const SMALL_BODY = 2048;

/** A line of text with no control characters, and none that changes the direction of writing. */
export const plainText = (most: number) =>
  v.pipe(
    v.string(),
    v.transform((text) => text.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\u200B\s]+/gu, " ").trim()),
    v.nonEmpty("is empty"),
    v.maxLength(most, `is longer than ${most} characters`),
  );

export const stepId = plainText(200);
export const displayName = v.pipe(plainText(CLASS_LIMITS.nameCharacters), v.check(isVisible, "is empty"));

/** The `:id` in a route. Anything but a number is the id of nothing. */
export const idOf = (context: Context): number => Number(context.req.param("id")) || 0;

export function refuse(status: ContentfulStatusCode, message: string): never {
  throw new HTTPException(status, { message });
}

export function tokenOf(context: Context): string {
  return (
    /^Bearer (\w{20,64})$/.exec(context.req.header("authorization") ?? "")?.[1] ?? refuse(401, "This needs a token.")
  );
}

export function limitBody(bytes: number): MiddlewareHandler {
  const words = bytes >= 1 << 20 ? `${bytes >> 20} MB` : `${bytes >> 10} kB`;
  return bodyLimit({ maxSize: bytes, onError: () => refuse(413, `The request is over the limit of ${words}.`) });
}

/** Refuses the request with 429 if the caller is over the limit. */
export function limitRate(context: Context, limit: RateLimit, caller: string | number, amount = 1): void {
  const seconds = limit.take(caller, amount);
  if (seconds === 0) return;
  context.header("Retry-After", String(seconds));
  refuse(429, `That is too much in a short time. Try again in ${seconds} s.`);
}

export async function bodyOf<T>(context: Context, schema: v.GenericSchema<unknown, T>): Promise<T> {
  let parsed: v.SafeParseResult<typeof schema>;
  try {
    parsed = v.safeParse(schema, JSON.parse(await context.req.text()), { abortEarly: true });
  } catch (error) {
    if (error instanceof HTTPException) throw error;
    refuse(400, "The body is not JSON, or is nested too deeply.");
  }
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  return refuse(400, `"${(v.getDotPath(issue) ?? "body").slice(0, 80)}": ${issue.message.slice(0, 200)}`);
}
