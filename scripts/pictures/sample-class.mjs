// An exercise and a few hand-ins of it, for the picture of the marks.
import { importSource } from "../../bench/sources.mjs";

/**
 * @typedef {object} Fixture
 * @property {object} EXERCISE
 * @property {string} RIGHT
 * @property {(name: string, edits: object[]) => object} handInOf
 * @property {() => object[]} testFirst
 */

/** The files, in the form that a file input takes. */
export async function sampleClass() {
  const fixture = /** @type {Fixture} */ (await importSource("src/marking/hand-ins.fixture.ts"));
  const { fileTextOf } = /** @type {{ fileTextOf(parcel: object): string }} */ (
    await importSource("src/sharing/greenbar-file.ts")
  );
  const whole = fixture.testFirst();
  const ways = [whole, whole.slice(0, 2), [{ "fee.ts": fixture.RIGHT }], whole, whole.slice(0, 3), whole];
  const texts = ways.map((edits, at) => fileTextOf(fixture.handInOf(`Learner ${at + 1}`, edits)));
  // The last one is cut short, as a broken download would be.
  const files = [
    ["parking", fileTextOf({ kind: "work", material: fixture.EXERCISE })],
    ...texts.map((text, at) => [`parking-learner-${at + 1}`, at === texts.length - 1 ? text.slice(0, 300) : text]),
  ];
  return files.map(([name, text = ""]) => ({
    name: `${name}.greenbar`,
    mimeType: "application/json",
    buffer: Buffer.from(text),
  }));
}
