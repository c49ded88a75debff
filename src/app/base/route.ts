// The page's addresses, as text and as data. docs/architecture.md lists them.

export type Route =
  | { is: "home" | "unknown" }
  /** With a key, it is the sandbox of some code on the shelf. */
  | { is: "sandbox"; shelfKey?: string }
  | { is: "chapter"; chapterId: string; stepId: string | undefined }
  | { is: "author" | "hand-in" | "join"; id: string }
  /** The teacher comes with a token, and may open one run. */
  | { is: "board"; token?: string; runId?: string }
  /** A table of marks, or the replay of one of its rows. */
  | { is: "marks"; tableKey?: string; rowKey?: string }
  /** One of our own links, the work from a frame, or one of the TypeScript Playground's. */
  | { is: "link" | "carry" | "code"; payload: string };

export function parseRoute(hash: string): Route {
  const [, carrier, payload = ""] = /^#\/?(link|carry|code)(?:\/(.*))?$/s.exec(hash) ?? [];
  if (carrier === "link" || carrier === "carry" || carrier === "code") return { is: carrier, payload };
  let parts: string[];
  try {
    parts = hash.replace(/^#/, "").split("/").filter(Boolean).map(decodeURIComponent);
  } catch {
    return { is: "unknown" };
  }
  const [page, id, stepId] = parts;
  if (page === undefined) return { is: "home" };
  if (page === "sandbox" && parts.length <= 2) return { is: page, shelfKey: id };
  if ((page === "author" || page === "hand-in" || page === "join") && id && parts.length === 2) return { is: page, id };
  if (page === "marks" && parts.length <= 3) return { is: page, tableKey: id, rowKey: stepId };
  if (page === "board" && parts.length <= 3)
    return id === "run" ? { is: page, runId: stepId } : { is: page, token: id };
  return page === "chapter" && id && parts.length <= 3 ? { is: page, chapterId: id, stepId } : { is: "unknown" };
}

export function hrefOf(
  page: "sandbox" | "chapter" | "author" | "hand-in" | "board" | "marks",
  ...ids: (string | undefined)[]
): string {
  return `#/${[page, ...ids].flatMap((part) => (part ? encodeURIComponent(part) : [])).join("/")}`;
}

export function chapterHref(chapterId: string, stepId?: string): string {
  return hrefOf("chapter", chapterId, stepId);
}
