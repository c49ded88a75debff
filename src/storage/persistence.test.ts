import { expect, it, vi } from "vitest";
import { askToPersist } from "./persistence.ts";

const WEBKIT = "AppleWebKit/605.1.15 (KHTML, like Gecko)";
const SILENT = {
  Chrome: "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36",
  Safari: `Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) ${WEBKIT} Version/18.0 Safari/605.1.15`,
  "Firefox on an iPad": `Mozilla/5.0 (iPad; CPU OS 18_0 like Mac OS X) ${WEBKIT} FxiOS/140.0 Safari/605.1.15`,
};
const FIREFOX = "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0";

function browserOf(userAgent, { grants = false, hasGranted = false } = {}) {
  return { userAgent, storage: { persist: vi.fn(async () => grants), persisted: async () => hasGranted } };
}

it.each(Object.keys(SILENT))("asks %s at once, and gives its answer", async (name) => {
  expect(await askToPersist(browserOf(SILENT[name], { grants: true }))).toBe("granted");
  expect(await askToPersist(browserOf(SILENT[name]))).toBe("not-granted");
});

it.each([FIREFOX, "Unknown/1.0"])("brings up no prompt in %s until the user says to", async (userAgent) => {
  const browser = browserOf(userAgent, { grants: true });
  expect(await askToPersist(browser)).toBe("needs-consent");
  expect(browser.storage.persist).not.toHaveBeenCalled();
  expect(await askToPersist(browser, { mayPrompt: true })).toBe("granted");
  expect(await askToPersist(browserOf(userAgent), { mayPrompt: true })).toBe("not-granted");
});

it("knows of consent that was given on an earlier visit", async () => {
  expect(await askToPersist(browserOf(FIREFOX, { hasGranted: true }))).toBe("granted");
});

it.each([SILENT.Chrome, FIREFOX])("is not granted where storage is missing or switched off", async (userAgent) => {
  const fail = () => Promise.reject(new TypeError("disabled"));
  for (const storage of [undefined, {}, { persist: fail, persisted: fail }]) {
    expect(await askToPersist({ userAgent, storage })).toBe("not-granted");
  }
});
