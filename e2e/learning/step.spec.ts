import { course } from "../../src/chapters/course.fixture.ts";
import { expect, test } from "../support/playground.ts";

const stepsOf = (id) => course.find((chapter) => chapter.id === id).steps;

test("a step shows its task and the to-do list at once, and with Guess first gives no light away @slow", async ({
  app,
  page,
}) => {
  const step = course
    .flatMap(({ id, steps }) => steps.map((each) => ({ ...each, route: `chapter/${id}/${each.id}` })))
    .filter(({ phase, start, solution }) => phase === "fail" && start === solution)
    .reduce((a, b) => (b.todo.length > a.todo.length ? b : a));
  await app.open(step.route);
  const [task, newItem] = [app.guide.locator(".task"), page.getByLabel("Add a to-do item")];
  const newest = page.getByRole("checkbox", { name: step.todo.findLast(({ done }) => !done).text, exact: true });
  for (const part of [task, newest, newItem, app.button("Next")]) await expect(part).toBeInViewport({ ratio: 1 });
  await expect(app.button("Apply solution")).toHaveCount(0);
  await app.guide.getByText("To-do list").click();
  await app.openTools();
  await page.getByRole("switch", { name: "Guess first" }).check();

  await page.reload();
  await expect(task).toBeVisible();
  await expect(newItem).toBeHidden();
  expect(`${await page.title()} ${await app.guide.innerText()}`).not.toMatch(/\b(red|green|amber|fails?)\b/i);
  await app.run(() => app.button("Red").click());
  await expect(app.guide.getByRole("heading", { level: 2 })).toHaveText(step.title);

  await page.setViewportSize({ width: 390, height: 844 });
  await app.tab("Code").click();
  await expect(app.guide).toContainText("As expected");
  for (const part of [task, app.guide.locator(".step-verdict")]) await expect(part).toBeInViewport({ ratio: 1 });
});

test("a learner goes on from their own code, once it passes the last chapter's checks", async ({ app, page }) => {
  const last = stepsOf("money-4").at(-1);
  const mine = `// In my own words.\n${last.solution["dollar.ts"]}`;
  async function finishWith(code) {
    await app.tab("dollar.ts").click();
    await app.replaceCode(code);
    await app.button("Continue").click();
    await expect(page).toHaveURL(new RegExp(`money-5/${stepsOf("money-5")[0].id}$`));
  }
  await app.open(`chapter/money-4/${last.id}`);
  await finishWith(mine.replace("private ", ""));
  await app.guide.getByText("Yours lacks something").click();
  await expect(app.guide.locator(".own-code li")).toContainText(["private"]);
  await app.guide.getByRole("link", { name: "Go back and mend it" }).click();

  await finishWith(mine);
  await app.button("Go on from my own code").click();
  await app.tab("dollar.ts").click();
  await expect(page.getByRole("region", { name: "Code" })).toContainText("In my own words");
  await page.reload();
  await app.button("Use the course's code").click();
  await app.tab("dollar.ts").click();
  await expect(page.getByRole("region", { name: "Code" })).not.toContainText("In my own words");
  await expect(app.button("Go on from my own code")).toBeVisible();
});
