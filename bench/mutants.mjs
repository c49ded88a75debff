// Mutants of the finished Money code: behind switches, beside each compiled and run alone. docs/performance.md gives the method.
import { heading, ratio, report } from "./figures.mjs";
import { importSource } from "./sources.mjs";

const ROUNDS = 7;

const { race } = /** @type {typeof import("./mutant-race.ts")} */ (await importSource("bench/mutant-race.ts"));
/** @type {Awaited<ReturnType<typeof race>>[]} */
const rounds = [];
for (let round = 0; round < ROUNDS; round++) rounds.push(await race("money-16"));

heading(`${rounds[0]?.mutants} mutants of the Money code, with the same verdicts both ways`);
const switched = report(
  "Behind switches, compiled once",
  rounds.map(({ switchedMs }) => switchedMs),
);
const alone = report(
  "Each compiled and run alone",
  rounds.map(({ aloneMs }) => aloneMs),
);
ratio("Alone, against switches", alone / switched, "at least 5");
