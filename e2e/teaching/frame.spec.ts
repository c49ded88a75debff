import { EXERCISE, RIGHT } from "../../src/marking/hand-ins.fixture.ts";
import { fragmentOf, readLink } from "../../src/sharing/link.ts";
import { expect, Playground, test } from "../support/playground.ts";

test("work done in a frame is handed in from there, and goes along to the full page", async ({ app, other, site }) => {
  const { page } = app;
  const source = `${site}?embed${fragmentOf({ kind: "work", material: EXERCISE })}`;
  const body = `<iframe src="${source}" width="1200" height="700"></iframe>`;
  await page.route("**/lecture.html", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto("lecture.html");
  await expect(page.frameLocator("body > iframe").locator(".view-lines").first()).toBeVisible();
  const frame = await (await page.locator("body > iframe").elementHandle()).contentFrame();
  const framed = new Playground(Object.assign(frame, { keyboard: page.keyboard }));
  await framed.run();
  await framed.replaceCode(RIGHT);
  await framed.run(() => framed.button("Try the acceptance tests").click());
  await expect(frame.getByRole("dialog")).toContainText("Your code does all that the brief asks");
  await framed.button("Close").click();

  // One is in the header, and the finished exercise offers another.
  await expect(framed.button("Hand in")).toHaveCount(2);
  await framed.guide.getByRole("button", { name: "Hand in" }).click();
  await expect(frame.getByRole("dialog")).toContainText("Type your name to get the link");
  await frame.getByLabel("Your name").fill("Learner");
  const handIn = readLink((await framed.takeLink()).split("#/link/")[1]);
  expect([handIn.name, handIn.code.files["fee.ts"], handIn.runs.length]).toEqual(["Learner", RIGHT, 2]);

  await framed.typeAtTop("// last words\n");
  const link = frame.getByRole("link", { name: "Full page" });
  const [opened] = await Promise.all([page.context().waitForEvent("page"), link.click()]);
  await opened.close();

  // In another site's frame a browser keeps storage apart. Playwright turns that off, so a fresh profile stands in.
  await other.page.goto(await link.getAttribute("href"));
  await expect(other.page.getByText("Your work from the frame came along.")).toBeVisible();
  await expect(other.code).toContainText("// last words");
  await expect(other.code).toContainText("Math.min(12");
  await expect(other.lights).toHaveCount(2);
});
