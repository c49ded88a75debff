// Serving the built site, for `serve` and `class` alike.
import { once } from "node:events";
import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { createAdaptorServer } from "@hono/node-server";
import { serveStatic } from "@hono/node-server/serve-static";
import { Hono, type MiddlewareHandler } from "hono";
import { compress } from "hono/compress";
import { SITE_FOLDER } from "./package-files.ts";
import { causeOf, UsageError } from "./usage.ts";

export const ADDRESS_FLAGS = { port: { type: "string" }, host: { type: "string" } } as const;

export interface Address {
  port: number;
  host: string;
}

export function readAddress(
  command: string,
  given: { port: string; host?: string },
  positionals: readonly string[],
): Address {
  const { port, host = "127.0.0.1" } = given;
  if (positionals.length > 0) throw new UsageError(`"${command}" takes no path, and was given ${positionals[0]}.`);
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new UsageError(`--port must be a number from 0 to 65535. It is "${port}".`);
  }
  if (!existsSync(join(SITE_FOLDER, "index.html"))) throw new UsageError('The site is not built. Run "npm run build".');
  return { port: Number(port), host };
}

/** A whole room asks for the compiler at once, so each large file is compressed once and kept. */
function gzipOnce(): MiddlewareHandler {
  const packed = new Map<string, Promise<{ body: Buffer<ArrayBuffer>; type: string } | undefined>>();
  return async (context, next) => {
    const { path, method } = context.req;
    const isWanted =
      method === "GET" && /\bgzip\b/.test(context.req.header("accept-encoding") ?? "") && !context.req.header("range");
    if (!isWanted || !/^\/assets\/[\w.-]+\.(js|css|wasm)$/.test(path)) return next();
    const pack = async (): Promise<{ body: Buffer<ArrayBuffer>; type: string } | undefined> => {
      await next();
      const { res } = context;
      return res.ok
        ? { type: res.headers.get("content-type") ?? "", body: await promisify(gzip)(await res.arrayBuffer()) }
        : undefined;
    };
    if (!packed.has(path)) packed.set(path, pack());
    const file = await packed.get(path)?.catch(() => undefined);
    if (!file) packed.delete(path);
    // Hono copies the old response's headers, such as its length, to a new one unless it is cleared first.
    context.res = undefined;
    context.res = file
      ? new Response(file.body, { headers: { "content-type": file.type, "content-encoding": "gzip" } })
      : new Response("404 Not Found", { status: 404 });
  };
}

export function site(): Hono {
  return new Hono()
    .use(async (context, next) => {
      await next();
      // A file in assets/ has its content's hash in its name, so it never changes.
      const isFixed = context.res.ok && context.req.path.startsWith("/assets/");
      context.header("Cache-Control", isFixed ? "max-age=31536000, immutable" : "no-cache");
      context.header("Vary", "Accept-Encoding");
      if (context.res.ok && context.req.path.endsWith(".md")) context.header("Content-Type", "text/markdown");
    })
    .use(compress())
    .use(gzipOnce())
    .get("*", serveStatic({ root: SITE_FOLDER }));
}

/** Resolves with its addresses once it is listening, those that others can reach first. The server then keeps the process alive. */
export async function listen(app: Hono, { port, host }: Address): Promise<string[]> {
  const server = createAdaptorServer({ fetch: app.fetch });
  await once(server.listen(port, host), "listening").catch((error: unknown) => {
    throw new UsageError(`Cannot listen on ${host}, port ${port}: ${causeOf(error)}.`);
  });
  return addressesOf(server.address() as AddressInfo);
}

/** A browser cannot use 0.0.0.0 or ::, so each of the machine's own addresses is listed in their place. */
export function addressesOf({ address, port }: Omit<AddressInfo, "family">): string[] {
  const own = (): string[] =>
    Object.values(networkInterfaces())
      .flatMap((list = []) => list.filter(({ family }) => family === "IPv4"))
      .sort((a, b) => Number(a.internal) - Number(b.internal))
      .map((entry) => entry.address);
  const hosts = address === "0.0.0.0" || address === "::" ? own() : [address];
  return hosts.map((host) => `http://${host.includes(":") ? `[${host}]` : host}:${port}/`);
}
