// How the page calls the class server. Each way that a call can fail becomes a CallError with one of five reasons.
import { SERVER_HEADER } from "../protocol.ts";

/** A request that hangs on a bad network is given up and made again. */
const TIMEOUT_MS = 30_000;

/** Why a call failed. */
export class CallError extends Error {
  /**
   * `offline` is worth another try. `absent` means that this host is no class server. A learner who was `removed` is
   * out of their class, while an `unknown caller` may only have met another database.
   */
  readonly reason: "offline" | "absent" | "unknown caller" | "removed" | "refused";
  readonly retryAfterMs: number;

  constructor(reason: CallError["reason"], message: string, retryAfterMs = 0) {
    super(message);
    this.reason = reason;
    this.retryAfterMs = retryAfterMs;
  }
}

export interface CallOptions {
  method?: string;
  body?: unknown;
  signal?: AbortSignal;
}

const offline = (): CallError => new CallError("offline", "The class server does not answer.");

/** Calls the class server that served this page. It throws a CallError unless the call worked. */
export async function call(
  token: string,
  path: string,
  { body, method = body ? "POST" : "GET", signal }: CallOptions = {},
): Promise<Response> {
  const response = await fetch(`api/${path}`, {
    method,
    headers: { authorization: `Bearer ${token}`, "content-type": "application/json" },
    body: body === undefined ? undefined : JSON.stringify(body),
    signal: signal ?? AbortSignal.timeout(TIMEOUT_MS),
  }).catch(() => Promise.reject(offline()));
  const { status, headers } = response;
  if (!headers.has(SERVER_HEADER)) {
    // A proxy answers for a server that is down, and may have a limit of its own.
    if (status === 413) throw new CallError("refused", "It is too large for the proxy in front of the class server.");
    throw status >= 500 || status === 408 || status === 429
      ? offline()
      : new CallError("absent", "There is no class server at this address.");
  }
  if (response.ok) return response;
  const { error, wasRemoved } = await response.json().catch(() => Promise.reject(offline()));
  if (status === 429 || status >= 500) throw new CallError("offline", error, 1000 * Number(headers.get("retry-after")));
  if (status === 401) throw new CallError(wasRemoved ? "removed" : "unknown caller", error);
  throw new CallError("refused", error);
}

/** Calls the server, and gives its answer as JSON. */
export async function ask<Answer>(token: string, path: string, options?: CallOptions): Promise<Answer> {
  return (await call(token, path, options)).json().catch(() => Promise.reject(offline()));
}
