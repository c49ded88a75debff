import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const FOLDER = "/courses/tdd/";

/** @type {Record<string, string>} */
export const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/**
 * Serves the built site as the plainest of hosts would: from a sub-path, with no special headers
 * and no type for WebAssembly. The browser tests and the benchmark use it.
 * @param {(path: string, built: Buffer | undefined) => Buffer | string | undefined} [edit] What to serve instead.
 * @returns {Promise<{ url: string, close(): void }>}
 */
export async function serveBuiltSite(edit = (_, built) => built) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? "", "http://localhost");
    const file = pathname.slice(FOLDER.length) || "index.html";
    const body = pathname.startsWith(FOLDER)
      ? edit(file, await readFile(join("dist", file)).catch(() => undefined))
      : undefined;
    response
      .writeHead(body ? 200 : 404, { "content-type": TYPES[extname(file)] ?? "application/octet-stream" })
      .end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(undefined)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}${FOLDER}`, close: () => server.close().closeAllConnections() };
}
