export type Route =
  | { page: "home" | "unknown" }
  /** With a key, it is the sandbox of some code on the shelf. */
  | { page: "sandbox"; shelfKey?: string }
  | { page: "chapter"; chapterId: string; stepId: string | undefined }
  | { page: "author" | "hand-in" | "join"; id: string }
  /** The teacher comes with a token, and may open one run. */
  | { page: "board"; token?: string; runId?: string }
  /** One of our own links, or one of the TypeScript Playground's. */
  | { page: "link" | "code"; payload: string };

export function parseRoute(hash: string): Route {
  const [, carrier, payload = ""] = /^#\/?(link|code)(?:\/(.*))?$/s.exec(hash) ?? [];
  if (carrier === "link" || carrier === "code") return { page: carrier, payload };
  let parts: string[];
  try {
    parts = hash.replace(/^#/, "").split("/").filter(Boolean).map(decodeURIComponent);
  } catch {
    return { page: "unknown" };
  }
  const [page, id, stepId] = parts;
  if (page === undefined) return { page: "home" };
  if (page === "sandbox" && parts.length <= 2) return { page, shelfKey: id };
  if ((page === "author" || page === "hand-in" || page === "join") && id && parts.length === 2) return { page, id };
  if (page === "board" && parts.length <= 3) return id === "run" ? { page, runId: stepId } : { page, token: id };
  return page === "chapter" && id && parts.length <= 3 ? { page, chapterId: id, stepId } : { page: "unknown" };
}

export function hrefOf(
  page: "sandbox" | "chapter" | "author" | "hand-in" | "board",
  ...ids: (string | undefined)[]
): string {
  return `#/${[page, ...ids].flatMap((part) => (part ? encodeURIComponent(part) : [])).join("/")}`;
}

export function chapterHref(chapterId: string, stepId?: string): string {
  return hrefOf("chapter", chapterId, stepId);
}

/** The site's address, with no query or fragment. */
export function siteAddress(): string {
  return location.origin + location.pathname;
}

export function hasFlag(name: "embed" | "present"): boolean {
  return new URLSearchParams(location.search).has(name);
}
