// An app with no page: a fake browser, a site that serves one small chapter, and an engine that a test answers for.
import "fake-indexeddb/auto";
import { signal } from "@preact/signals";
import { IDBFactory } from "fake-indexeddb";
import { afterEach, beforeEach, vi } from "vitest";
import { listingOf } from "../chapters/catalogue.ts";
import { loadChapter } from "../chapters/format/expand.ts";
import { packChapter } from "../chapters/format/packed.ts";
import { createApp } from "./create-app.ts";

const stepOf = (id, phase, code) =>
  `### ${id}\n\`\`\`step\nid: ${id}\nphase: ${phase}\n\`\`\`\nText.\n${code ? `\`\`\`ts a.ts\n${code}\n\`\`\`\n` : ""}`;

const chapters = await Promise.all(
  ["one", "two"].map((id) =>
    loadChapter(
      `---\nformat: 1\nid: ${id}\ntitle: ${id}\n---\n\`\`\`ts a.ts\nstart\n\`\`\`\n## Epoch\n` +
        [stepOf("intro", "read"), stepOf("edit", "change", "edited"), stepOf("end", "read")].join(""),
      async () => undefined,
    ),
  ),
);

/** A promise with its `resolve` on it, for a test to settle when it chooses. */
export function gate() {
  const made = {};
  const promise = new Promise((resolve) => (made.resolve = resolve));
  return Object.assign(promise, made);
}

export const reportOf = (light, more) => ({
  mode: "tests",
  light,
  summary: light,
  tests: [],
  faults: [],
  problems: [],
  output: [],
  ...more,
});

/** Lets storage and promises finish what they can. The clock stands still. */
export async function settle() {
  for (let turn = 0; turn < 50; turn++) await new Promise((resolve) => setImmediate(resolve));
}

/** Moves the clock on. */
export async function pass(ms) {
  await vi.advanceTimersByTimeAsync(ms);
  await settle();
}

/** A test may put a handler here, by path. It gets the request, and may answer late, or not at all. */
export const site = new Map();

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval", "Date"] });
  vi.stubGlobal("indexedDB", new IDBFactory());
  site.clear();
  vi.stubGlobal("fetch", async (path, init) => {
    const handler = site.get(path) ?? site.get(`${path.split("/")[0]}/*`);
    const chapter = chapters.find(({ id }) => path === `course/${id}.json`);
    const answer = await handler?.(path, init);
    return answer ?? (chapter ? Response.json(packChapter(chapter)) : new Response("", { status: 404 }));
  });
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function fakeBrowser(address, stored, navigator) {
  const location = new URL(address, "https://example.org/");
  const visited = [location.hash];
  const events = new EventTarget();
  const browser = {
    location,
    visited,
    events,
    hidden: false,
    history: {
      pushState(_state, _title, href) {
        location.href = new URL(href, location);
        visited.push(location.hash);
      },
      replaceState(_state, _title, href) {
        location.href = new URL(href, location);
        visited[visited.length - 1] = location.hash;
      },
    },
    navigator: { userAgent: "AppleWebKit/", ...navigator },
    local: { read: (name) => stored.get(name), write: stored.set.bind(stored), remove: stored.delete.bind(stored) },
    prefersDark: signal(false),
    isHidden: () => browser.hidden,
    on: (type, listener) => events.addEventListener(type, listener),
    onVisibilityChange: (listener) => events.addEventListener("visibilitychange", listener),
  };
  return browser;
}

/** Each run waits in `started` until the test calls its `end`. */
function fakeEngine() {
  const started = [];
  const engine = {
    started,
    compiles: async (files) => !Object.values(files).join().includes("syntax error"),
    runFiles: (files, options) => new Promise((end) => started.push({ files, ...options, end })),
  };
  return engine;
}

/** Opens a tab at an address. Tabs that are given one `stored` share their localStorage, and all share IndexedDB. */
export async function openApp(address, { stored = new Map(), navigator } = {}) {
  const browser = fakeBrowser(address, stored, navigator);
  const engine = fakeEngine();
  function startBrowserEngine(onCompiler) {
    onCompiler({ is: "ready" });
    return { engine };
  }
  const app = createApp(browser, {
    catalogue: [{ title: "Part", chapters: chapters.map(listingOf) }],
    downloads: {},
    ownScript: "index-1.js",
    importStyles: async () => {},
    importEngine: async () => ({ startBrowserEngine }),
  });
  const tab = {
    ...app,
    browser,
    engine,
    get workspace() {
      return app.screens.desk.value.workspace;
    },
    get notice() {
      return app.notices.current.value?.text;
    },
    type: (text) => tab.workspace.edit(tab.workspace.active.value, text),
    /** Follows a link, as a click on it does. */
    async visit(hash) {
      browser.history.pushState(null, "", hash);
      browser.events.dispatchEvent(new Event("hashchange"));
      await settle();
    },
    /** Presses Run, and has the engine answer at once. */
    async run(light) {
      const running = app.runs.run();
      await settle();
      engine.started.at(-1).end(reportOf(light));
      return running;
    },
  };
  await app.navigation.followAddress();
  await settle();
  return tab;
}
