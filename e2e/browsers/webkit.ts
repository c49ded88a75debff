// Starts WebKitGTK on a screen of its own, and drives it by the W3C's WebDriver protocol.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "@playwright/test";

/** How the protocol spells keys that are no letters. */
const KEYS = { Home: "\uE011", Control: "\uE009" };

/** The key under which the protocol gives an element's id. */
const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function request(method, url, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebDriver: ${value.error}: ${value.message} (${method} ${url})`);
  return value;
}

/** Programs that end together with all that they start, even if this process is killed. */
class Programs {
  #shells = [];

  /** Each has a process group of its own, under a shell that ends the group when its input closes. */
  start(command, env) {
    const script = '("$@" </dev/null; kill -TERM 0) & read _; kill -TERM 0';
    const shell = spawn("sh", ["-c", script, "sh", ...command], {
      env,
      detached: true,
      stdio: ["pipe", "pipe", "ignore"],
    });
    this.#shells.push({ shell, ended: once(shell, "exit") });
    return shell;
  }

  async end() {
    for (const { shell, ended } of this.#shells.splice(0).reverse()) {
      shell.stdin.destroy();
      await ended;
    }
  }
}

/** Gives the name of a display that was free. */
function startScreen(programs, xvfb) {
  const screen = programs.start([xvfb, "-displayfd", "1", "-screen", "0", "1400x900x24", "-nolisten", "tcp"]);
  return new Promise((resolve, reject) => {
    screen.stdout.once("data", (number) => resolve(`:${String(number).trim()}`));
    screen.once("exit", () => reject(new Error("Xvfb did not start")));
  });
}

/** Gives the driver's address. If something else takes the port first, the driver ends, and another port is tried. */
async function startDriver(programs, driver, env) {
  let running = null;
  let address = "";
  async function isReady() {
    if (!running || running.signalCode) {
      const port = await freePort();
      address = `http://127.0.0.1:${port}`;
      running = programs.start([driver, `--port=${port}`], env);
      running.stdout.resume();
    }
    return (await request("GET", `${address}/status`).catch(() => undefined))?.ready;
  }
  await expect.poll(isReady, { message: "WebKitWebDriver is ready", intervals: [50] }).toBe(true);
  return address;
}

/** Runs in the page. The protocol has no word for a page's uncaught errors, so they are kept where a reload spares them. */
function keepErrors() {
  const keep = (error) => sessionStorage.setItem("errors", `${sessionStorage.getItem("errors") ?? ""}${error}\n`);
  // This only tells that a layout took two frames.
  addEventListener("error", ({ message }) => message.startsWith("ResizeObserver loop") || keep(message));
  // In WebKit, Monaco gets a write to the clipboard ready at each click or key, and cancels it at the next.
  addEventListener("unhandledrejection", ({ reason }) => reason?.name === "Canceled" || keep(reason));
}

/** A session, as the few methods of Puppeteer's page that the tests need, and `errors`. */
function pageOf(session) {
  const post = (path, body = {}) => request("POST", `${session}/${path}`, body);
  const evaluate = (action, ...args) => post("execute/sync", { script: `return (${action})(...arguments)`, args });
  const strokes = (type, keys) => keys.map((key) => ({ type, value: KEYS[key] ?? key }));
  const together = (keys) => [...strokes("keyDown", keys), ...strokes("keyUp", keys.toReversed())];
  const send = (actions) => post("actions", { actions: [{ type: "key", id: "keyboard", actions }] });
  return {
    evaluate,
    goto: (url) => post("url", { url }).then(() => evaluate(keepErrors)),
    reload: () => post("refresh").then(() => evaluate(keepErrors)),
    errors: () => evaluate(() => sessionStorage.getItem("errors")?.trim().split("\n") ?? []),
    async click(selector) {
      const found = await post("element", { using: "css selector", value: selector });
      await post(`element/${found[ELEMENT]}/click`);
    },
    keyboard: {
      type: (text) => send([...text].flatMap((letter) => together([letter]))),
      press: (...keys) => send(together(keys)),
    },
  };
}

/** Calls `use` with a page in a new browser, and leaves no process or file behind. The paths are `findWebKit`'s. */
export async function withWebKit({ driver, browser, xvfb }, use) {
  const programs = new Programs();
  const home = mkdtempSync(join(tmpdir(), "greenbar-webkit-"));
  try {
    const address = await startDriver(programs, driver, {
      PATH: process.env.PATH,
      HOME: home,
      XDG_RUNTIME_DIR: home,
      LANG: "C.UTF-8",
      DISPLAY: await startScreen(programs, xvfb),
      // GTK would otherwise start a message bus, which outlives the browser.
      DBUS_SESSION_BUS_ADDRESS: "disabled:",
      NO_AT_BRIDGE: "1",
      // With no graphics card, painting by way of OpenGL takes most of a core.
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    });
    const options = { binary: browser, args: ["--automation", "--geometry=1366x860"] };
    const capabilities = { alwaysMatch: { "webkitgtk:browserOptions": options } };
    const { sessionId } = await request("POST", `${address}/session`, { capabilities });
    await use(pageOf(`${address}/session/${sessionId}`));
  } finally {
    await programs.end();
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  }
}
