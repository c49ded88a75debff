// Two ways to judge the mutants of the finished Money code: all compiled at once, each behind a switch that turns it on,
// and each compiled and run alone. docs/performance.md gives the method.
import { heading, ratio, report } from "./figures.mjs";
import { importSource } from "./sources.mjs";

const ROUNDS = 7;

const { judgeBothWays } = /** @type {typeof import("./mutants-both-ways.ts")} */ (
  await importSource("bench/mutants-both-ways.ts")
);
/** @type {Awaited<ReturnType<typeof judgeBothWays>>[]} */
const rounds = [];
for (let round = 0; round < ROUNDS; round++) rounds.push(await judgeBothWays("money-16"));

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
