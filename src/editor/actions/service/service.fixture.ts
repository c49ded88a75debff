import { compilerOptionsFor, declarationsOf, diagnose, flattenMessage } from "../../../chapters/type-rules.ts";
import { applyChange } from "../change.ts";
import { ActionWorker } from "./action-worker.ts";

/** As much of the library as these tests use, laid out as it is in the page. */
const LIBRARY = {
  "index.d.ts": 'export { TestCase, assertEquals, type Status } from "./inner.ts";',
  "inner.d.ts": `
    export declare class TestCase {
      setUp(): void;
      assertEquals(expected: unknown, actual: unknown): void;
      assertTrue(actual: unknown): void;
      assertThrows(block: () => unknown): void;
    }
    export declare function assertEquals(expected: unknown, actual: unknown): void;
    export declare function assertPrivately(): void;
    export type Status = "pass" | "failure";`,
};
const SPECS = { "specs.d.ts": "declare function expect(actual: unknown): { toBe(expected: unknown): void };" };

const workers = new Map();
let models = [];
let version = 0;

/** The real worker, on files of which one holds the cursor as `‸`, or a selection between `«` and `»`. */
export function open(marked) {
  const [path, text] = Object.entries(marked).find(([, each]) => /[‸«]/.test(each)) ?? Object.entries(marked)[0];
  const start = Math.max(0, text.search(/[‸«]/));
  const at = { path, start, end: text.includes("»") ? text.indexOf("»") - 1 : start };
  const files = { ...marked, [path]: text.replace(/[‸«»]/g, "") };
  version++;
  models = Object.entries(files)
    .filter(([name]) => /\.(ts|[cm]?js)$/.test(name))
    .map(([name, value]) => ({
      uri: { path: `/${name}`, toString: (isPlain) => `file:///${isPlain ? name : encodeURI(name)}` },
      version,
      getValue: () => value,
    }));
  const compilerOptions = compilerOptionsFor(files);
  const key = JSON.stringify(compilerOptions);
  if (!workers.has(key)) {
    const libs = declarationsOf(LIBRARY, SPECS).map(({ filePath, content }) => [filePath, { content, version: 1 }]);
    const settings = { compilerOptions, extraLibs: Object.fromEntries(libs) };
    workers.set(key, new ActionWorker({ getMirrorModels: () => models }, settings));
  }
  return { worker: workers.get(key), files, at };
}

export async function typeErrors(files) {
  const { worker } = open(files);
  const found = await Promise.all(models.map(({ uri }) => diagnose(worker, uri.toString())));
  return found.flat().map(({ messageText }) => flattenMessage(messageText));
}

/** Opens a menu, and gives its titles and what one of its lines does: the first, or the one that is `chosen`. */
async function choose(marked, chosen, ask) {
  const { worker, files, at } = open(marked);
  const offers = await ask(worker, at);
  const offer = chosen ? offers.find(({ title }) => title === chosen) : offers[0];
  const after = offer && applyChange(files, offer);
  const { path, start, end } = offer?.select ?? {};
  return {
    titles: offers.map(({ title }) => title),
    files: after,
    selected: path && after[path].slice(start, end),
    fromCursor: path && after[path].slice(start),
  };
}

export const fix = (marked, chosen) => choose(marked, chosen, (worker, at) => worker.quickFixes(at, true));
export const refactor = (marked, chosen) => choose(marked, chosen, (worker, at) => worker.refactorings(at));

/** A test file with these lines as its one test. */
export const inTest = (body, imports = "") => `import { TestCase } from "greenbar";
${imports && `${imports}\n`}
export class SampleTest extends TestCase {
  testIt() {
    ${body}
  }
}
`;
