// Timelines of the course's chapters. They are scripted, and were model-labelled before the review first ran.
import { course } from "../../chapters/course.fixture.ts";
import { scripted } from "./learner.fixture.ts";

export const inChapter = (id) => ({ chapter: course.find((chapter) => chapter.id === id) });

export const chapterTimelines = [
  scripted("Money 1, by hand", inChapter("money-1"), (me) => {
    me.label("test first").work("times-amber", "empty-class", "stub", "constant");
    me.label("refactoring").work("show-working", "keep-amount", "use-multiplier");
  }),

  scripted("Money 2, by hand", inChapter("money-2"), (me) => {
    me.label("test first", "two tests red at once").work("keeps-fail", "total-test", "new-dollar");
    me.label("refactoring", "only a type changes").work("readonly");
  }),

  scripted("Money 3, with help and a look back", inChapter("money-3"), (me) => {
    me.label("test first").run().work("same-fail", "same-pass");
    const atSamePass = me.files;
    me.label("test first").work("different-test", "different-pass");
    const latest = me.files;
    me.label(undefined, "back to an earlier step, and on again");
    me.goTo("same-pass").replace(atSamePass).goTo("different-pass").replace(latest);
    me.label("solution applied").work("other-fail").apply("other-pass");
  }),

  scripted("xUnit 19, a program", inChapter("xunit-19"), (me) => {
    me.label("test first", "the line that runs the test is forgotten").work("setup-test");
    const { files } = me;
    me.runs.pop();
    me.edit('new TestCaseTest("testSetUp").run();', "").replace(files).work("setup-call", "setup-pass");
    me.label("refactoring", "breaks and is mended").work("setup-override", "setup-extract", "share");
    me.work("share-fail", "share-pass");
    me.label("code with no test").edit(
      "private callTestMethod",
      "skip() {\n    return this.name;\n  }\n\n  private callTestMethod",
    );
  }),

  scripted("xUnit 20, from its second half", inChapter("xunit-20"), (me) => {
    me.label("test first", "an old test expects more").work("teardown-test", "teardown-pass");
    me.label("solution applied").apply("teardown-refactor");
  }),
];
