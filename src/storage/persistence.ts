// A browser may clear a site's storage by itself, unless it has agreed to make it persistent. This asks it to.

/** The part of `navigator` that is used. An address that is not a secure context has no `storage`. */
export interface Browser {
  userAgent: string;
  storage?: Pick<StorageManager, "persist" | "persisted">;
}

/** With `needs-consent`, work may be cleared too, but the browser would put the question to the user. */
export type Persistence = "granted" | "needs-consent" | "not-granted";

/** Chromium and Safari decide in silence, and both name this engine. Firefox prompts, and so might any other. */
const decidesSilently = ({ userAgent }: Browser): boolean => userAgent.includes("AppleWebKit/");

/** Asks for persistent storage. Where that would bring up a prompt, it asks only if the user has just said to. */
export async function askToPersist(browser: Browser, { mayPrompt = false } = {}): Promise<Persistence> {
  const { storage } = browser;
  if (!storage?.persist) return "not-granted";
  try {
    if (mayPrompt || decidesSilently(browser)) return (await storage.persist()) ? "granted" : "not-granted";
    return (await storage.persisted()) ? "granted" : "needs-consent";
  } catch {
    // Storage is switched off.
    return "not-granted";
  }
}
