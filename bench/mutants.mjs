// Mutants of the finished Money code: behind switches, beside each compiled and run alone. docs/performance.md gives the method.
import { importSource } from "./sources.mjs";

const ROUNDS = 7;

const { race } = /** @type {typeof import("./mutant-race.ts")} */ (await importSource("bench/mutant-race.ts"));
/** @type {Awaited<ReturnType<typeof race>>[]} */
const rounds = [];
for (let round = 0; round < ROUNDS; round++) rounds.push(await race("money-16"));

const [switched = 0, alone = 0] = /** @type {const} */ (["switchedMs", "aloneMs"]).map(
  (key) => rounds.map((round) => round[key]).sort((a, b) => a - b)[ROUNDS >> 1],
);
console.log(`\nMedians of ${ROUNDS} rounds of ${rounds[0]?.mutants} mutants, with the same verdicts both ways\n`);
console.log(`${"Behind switches, compiled once".padEnd(52)}${switched.toFixed(0).padStart(5)} ms`);
console.log(`${"Each compiled and run alone".padEnd(52)}${alone.toFixed(0).padStart(5)} ms`);
console.log(`\nThe switches are ${(alone / switched).toFixed(1)} times as fast.`);
