import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { test as base, expect } from "@playwright/test";

export { expect };

const COMMAND = resolve(JSON.parse(readFileSync("package.json", "utf8")).bin.greenbar);

/** The settings that npm and the test runner hand down are not a user's. */
const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command)|npm_config_local|(FORCE|NO)_COLOR)/.test(name),
  ),
);

export const isWindows = process.platform === "win32";
export const NO_CTRL_C = "Windows has no way for a test to send Ctrl+C to another process";

/** On Windows npm and npx are batch files, which need a shell. Node runs the scripts behind them with none. */
function withoutShell(program, args) {
  if (!isWindows || !/^np[mx]$/.test(program)) return [program, args];
  return [process.execPath, [join(dirname(process.execPath), `node_modules/npm/bin/${program}-cli.js`), ...args]];
}

/** An empty folder outside the checkout, and a way to run programs in it. */
class Terminal {
  folder = mkdtempSync(join(tmpdir(), "greenbar-"));
  children = [];

  write(files) {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, path)), { recursive: true });
      writeFileSync(join(this.folder, path), content);
    }
  }

  read(path) {
    return readFileSync(join(this.folder, path), "utf8");
  }

  /** Gives an object whose `out` and `err` grow, and whose `ended` gives them with the exit code. */
  start(program, args, { cwd = "", env = {} } = {}) {
    const child = spawn(...withoutShell(program, args), {
      cwd: resolve(this.folder, cwd),
      env: { ...userEnv, ...env },
    });
    const started = { child, out: "", err: "" };
    child.stdout.setEncoding("utf8").on("data", (text) => (started.out += text));
    child.stderr.setEncoding("utf8").on("data", (text) => (started.err += text));
    started.ended = once(child, "close").then(([code]) => ({ code, out: started.out, err: started.err }));
    this.children.push(child);
    return started;
  }

  /** Runs a program that must succeed, and gives its output. */
  async exec(program, args, options) {
    const { code, out, err } = await this.start(program, args, options).ended;
    expect(code, `${program} ${args.join(" ")}\n${out}\n${err}`).toBe(0);
    return out;
  }

  startGreenbar(...args) {
    return this.start(process.execPath, [COMMAND, ...args]);
  }

  greenbar(...args) {
    return this.startGreenbar(...args).ended;
  }

  /** Runs the command with `node` told that it writes to a terminal. */
  greenbarOnScreen(env, ...args) {
    const pretend = "data:text/javascript,process.stdout.isTTY=true";
    return this.start(process.execPath, ["--import", pretend, COMMAND, ...args], { env: { TERM: "xterm", ...env } })
      .ended;
  }
}

export async function addressOf(server) {
  await expect.poll(() => server.out + server.err).toMatch(/http:\S+\n/);
  return /http:\S+/.exec(server.out)[0];
}

export async function startClass(terminal, port = "0") {
  const server = terminal.startGreenbar("class", "--port", port, "--db", "class.db");
  await expect.poll(() => server.out + server.err).toContain("Press Ctrl+C");
  const [, site, code] = /join at (\S+)#\/join\/(\w+)/.exec(server.out);
  const [, token] = /#\/board\/(\w+)/.exec(server.out);
  const api = (as, path, body, method = "POST") =>
    fetch(`${site}api/${path}`, { method, headers: { authorization: `Bearer ${as}` }, body: JSON.stringify(body) });
  return { server, site, code, token, api, port: new URL(site).port };
}

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  terminal: async ({}, use) => {
    const terminal = new Terminal();
    await use(terminal);
    // Windows deletes no folder that a process is still in.
    await Promise.all(terminal.children.map((child) => child.kill("SIGKILL") && once(child, "exit")));
    rmSync(terminal.folder, { recursive: true, maxRetries: 3 });
  },
});
