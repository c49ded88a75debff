// A scripted learner, who leaves a timeline behind, with a label on each part of it.
import assert from "node:assert";

const CLOSERS = { "(": ")", "[": "]", "{": "}", '"': '"' };

/** What the editor holds once this much is typed, since it closes brackets and quotes by itself. */
function withClosers(typed) {
  const open = [];
  for (const key of typed) {
    if (key === open.at(-1)) open.pop();
    else if (CLOSERS[key] && open.at(-1) !== '"') open.push(CLOSERS[key]);
  }
  return typed + open.reverse().join("");
}

/** A chapter of one kata step. */
export function kataOf(start, solution = start, acceptance = undefined) {
  const step = { id: "kata", title: "Kata", phase: "kata", parentId: undefined, start, solution, acceptance };
  return { id: "kata", program: undefined, tests: [], readOnly: [], steps: [step] };
}

export const caseFile = (imports, body = "") =>
  `import { TestCase } from "greenbar";\n${imports}\n\nexport class MyTest extends TestCase {\n${body}}\n`;

export const specFile = (imports, body = "") => `${imports}\n\ndescribe("it", () => {\n${body}});\n`;

export class Learner {
  runs = [];
  /** Each has the kind that the runs from `first` on should be named, up to the next label. */
  labels = [];
  #at = Date.UTC(2026, 0, 5, 9);
  #isHolding = false;
  #seed;

  /** With `isLive`, edits are typed with "Run as you type" on. Otherwise Run is pressed after each. */
  constructor(title, { chapter, files = chapter.steps[0].start, isLive = false }) {
    Object.assign(this, { title, chapter, files, isLive, stepId: chapter?.steps[0].id });
    this.#seed = [...title].reduce((sum, letter) => sum + letter.charCodeAt(0), 1);
  }

  /** What follows is one cycle of this kind. With no kind, it should be no cycle at all. */
  label(kind, note = "") {
    this.labels.push({ kind, note, first: this.runs.length });
    return this;
  }

  run(seconds = 15 + this.#random() * 50) {
    if (this.#isHolding) return this;
    this.#at += seconds * 1000;
    const { files, stepId } = this;
    this.runs.push({ at: Math.round(this.#at), stepId, files: () => files });
    return this;
  }

  pause(minutes) {
    this.#at += minutes * 60_000;
    return this;
  }

  /** Makes the edits with no run between them, and then runs. */
  together(edits) {
    this.#isHolding = true;
    edits();
    this.#isHolding = false;
    return this.run();
  }

  /** Pastes over some files. `undefined` deletes one. */
  paste(files) {
    this.files = Object.fromEntries(
      Object.entries({ ...this.files, ...files }).filter(([, text]) => text !== undefined),
    );
    return this.run();
  }

  /** As Reset, Restore and Apply solution do. */
  replace(files) {
    this.files = files;
    return this.run();
  }

  /** Replaces a text in the one file that has it. */
  edit(from, to) {
    const paths = Object.keys(this.files).filter((path) => this.files[path].includes(from));
    assert.equal(paths.length, 1, `${this.title}: ${paths.length} files have ${from}`);
    const at = this.files[paths[0]].indexOf(from);
    const kept = to.startsWith(from) ? from.length : 0;
    const tail = !kept && to.endsWith(from) ? from.length : 0;
    return this.#type(paths[0], at + kept, at + from.length - tail, to.slice(kept, to.length - tail));
  }

  /** As the editor's Rename does, in the files whose paths match. */
  rename(from, to, where = /./) {
    const renamed = Object.entries(this.files).filter(([path]) => where.test(path));
    return this.paste(Object.fromEntries(renamed.map(([path, text]) => [path, text.replaceAll(from, to)])));
  }

  /** Adds a method or an `it` at the end of the test file. */
  test(text) {
    const path = Object.keys(this.files).find((each) => each.includes(".test."));
    const end = this.files[path].trimEnd().lastIndexOf("\n") + 1;
    this.files = { ...this.files, [path]: `${this.files[path].slice(0, end)}\n${this.files[path].slice(end)}` };
    return this.#type(path, end, end, `  ${text}`);
  }

  goTo(stepId) {
    this.stepId = stepId;
    return this;
  }

  get step() {
    return this.chapter.steps.find(({ id }) => id === this.stepId);
  }

  /** Makes each step's edit in turn, with a note of the learner's own in each file, and runs. */
  work(...stepIds) {
    for (const id of stepIds) {
      const noted = Object.entries(this.goTo(id).step.solution).map(([path, text]) => [path, `// My notes\n${text}`]);
      this.replace(Object.fromEntries(noted));
    }
    return this;
  }

  apply(stepId) {
    return this.replace(this.goTo(stepId).step.solution);
  }

  #type(path, start, end, text) {
    const before = this.files[path];
    const show = (typed) =>
      (this.files = { ...this.files, [path]: before.slice(0, start) + typed + before.slice(end) });
    if (!this.isLive || this.#isHolding) {
      show(text);
      return this.run();
    }
    this.#at += (8 + this.#random() * 25) * 1000;
    for (let count = 0; count === 0 || count < text.length; ) {
      const keys = 2 + Math.floor(this.#random() * 12);
      count += keys;
      show(count < text.length ? withClosers(text.slice(0, count)) : text);
      // Now and then the learner stops to think, in the middle of a line.
      this.run(keys * 0.2 + 0.3 + (this.#random() < 0.1 ? 12 : 0));
    }
    return this;
  }

  #random() {
    this.#seed = (this.#seed * 48_271) % 2_147_483_647;
    return this.#seed / 2_147_483_647;
  }
}

export function scripted(title, options, script) {
  const learner = new Learner(title, options);
  script(learner);
  return learner;
}
