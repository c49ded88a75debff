import { course, sweptCourse } from "../../src/chapters/course.fixture.ts";
import { expect, test } from "../support/playground.ts";

/** What the step says once its solution has been applied and run. */
function verdictAt({ expectation, acceptance, reference }) {
  if (reference) return "Your tests are right, and catch every faulty version.";
  if (acceptance) return "The acceptance tests pass.";
  return expectation ? "As expected" : "Done.";
}

/** `npm test` walks the first chapter, and on into the second, then a program's chapter, and a kata. */
const SAMPLE = ["first-steps", "money-1", "xunit-18", "kata-bowling"];

test("each solution in the course gives the expected light and output", async ({ app, page }, { project }) => {
  test.setTimeout(600_000);
  const chapters = project.name === "slow" ? sweptCourse : course.filter(({ id }) => SAMPLE.includes(id));
  // A click waits for two frames in which nothing moves, and there are a thousand of them.
  const press = (name) => app.button(name).and(page.locator(":enabled")).dispatchEvent("click");
  await page.goto("#/");
  await page.getByRole("link", { name: "Start", exact: true }).click();
  await expect(app.guide).toBeVisible();
  for (const [at, chapter] of chapters.entries()) {
    const { id, steps } = chapter;
    const skipsAhead = course[course.indexOf(chapter) - 1] !== chapters[at - 1];
    if (skipsAhead) await page.goto(`#/chapter/${id}`);
    for (const step of steps) {
      await test.step(`${id}/${step.id}`, async () => {
        await expect(page).toHaveURL(new RegExp(`#/chapter/${id}/${step.id}$`));
        await expect(app.guide.getByRole("heading", { level: 2 })).toHaveText(step.title);
        if (step === steps[0]) await expect(app.button("Back")).toBeDisabled();
        if (step.solution !== step.start) await press("Apply solution");
        else await expect(app.button("Apply solution")).toHaveCount(0);
        const button = step.reference ? "Try the faulty versions" : "Run";
        await app.run(() => press(step.acceptance ? "Try the acceptance tests" : button));
        const { lights = [""], output = [] } = step.expectation ?? {};
        await expect(app.verdict).toHaveAttribute("data-light", new RegExp(lights.join("|")));
        for (const text of output) await expect(app.output).toContainText(text);
        await app.guide.getByText(verdictAt(step)).waitFor({ timeout: 30_000 });
        if (step.acceptance) await press("Close");
        if (step !== steps.at(-1)) await press("Next");
      });
    }
    await expect(app.button("Next")).toHaveCount(0);
    await press("Continue");
    const next = course[course.indexOf(chapter) + 1];
    await expect(page).toHaveURL(new RegExp(next ? `#/chapter/${next.id}/.` : "#/$"));
  }

  await page.goto("#/");
  await page.reload();
  for (const { id, steps } of chapters) {
    const read = steps.filter(({ phase }) => phase === "read").length;
    const tally = `${read > 0 ? `${read} solved, ` : ""}${steps.length - read} applied`;
    await expect(page.locator(`a[href="#/chapter/${id}"] .card-tally`)).toHaveText(new RegExp(`: ${tally}$`));
  }
});
