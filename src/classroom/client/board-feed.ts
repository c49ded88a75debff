// The teacher's end of the board's stream of events. `server/live-board.ts` is the other.
import { createParser } from "eventsource-parser";
import type { BoardEvent } from "../protocol.ts";
import { CallError, call } from "./call.ts";

const RETRY_MS = 1000;
/** The server sends something every five seconds. */
const SILENCE_MS = 15_000;

export interface FeedListener {
  onEvent(event: BoardEvent): void;
  /** Unless the reason is `offline`, the feed has ended. */
  onTrouble(error: CallError): void;
}

/**
 * Follows the board's events until `stopped`, and connects again whenever the line drops. It reads
 * the stream itself, since EventSource could carry the token only in the address, where logs keep it.
 */
export async function followBoard(token: string, listener: FeedListener, stopped: AbortSignal): Promise<void> {
  while (!stopped.aborted) {
    const trouble = await readEvents(token, listener, stopped).catch((error: unknown) => error);
    if (stopped.aborted) return;
    const error =
      trouble instanceof CallError ? trouble : new CallError("offline", "The class server does not answer.");
    listener.onTrouble(error);
    if (error.reason !== "offline") return;
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}

async function readEvents(token: string, { onEvent }: FeedListener, stopped: AbortSignal): Promise<void> {
  const line = new AbortController();
  const hangUp = (): void => line.abort();
  stopped.addEventListener("abort", hangUp);
  let silence = setTimeout(hangUp, SILENCE_MS);
  const parser = createParser({ onEvent: ({ data }) => onEvent(JSON.parse(data)) });
  const write = (text: string): void => {
    clearTimeout(silence);
    silence = setTimeout(hangUp, SILENCE_MS);
    parser.feed(text);
  };
  try {
    const { body } = await call(token, "board/events", { signal: line.signal });
    await body?.pipeThrough(new TextDecoderStream()).pipeTo(new WritableStream({ write }));
  } finally {
    clearTimeout(silence);
    stopped.removeEventListener("abort", hangUp);
  }
}
