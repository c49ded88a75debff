// Plain words for a syntax error. Each guess at the cause is tried: it counts only if its cure makes the file compile.
import type { Problem } from "../../../reports/run-report.ts";
import type { SourceLocation } from "../../../xunit/fault.ts";
import type { Compile } from "../link/module-graph.ts";
import { bracketGuesses, unpairedBrackets } from "./brackets.ts";
import type { Guess } from "./guess.ts";
import { misplacedGuesses, missingComma } from "./misplaced.ts";
import { quoteGuesses } from "./quotes.ts";
import { tokenAt, tokensOf } from "./tokens.ts";

/** The tries for one error end at whichever of these comes first, so that a large file still gets a quick verdict. */
const MOST_TRIES = 16;
const MOST_CHARACTERS = 150_000;

/** A file that has not changed gives the same problem again, and need not be tried again. */
const explanations = new WeakMap<Problem, Problem>();

/** The problem at its likely line, with plain words before the compiler's. Where no guess holds, it is unchanged. */
export async function explainSyntax(problem: Problem, source: string, compile: Compile): Promise<Problem> {
  const { message, location } = problem;
  if (!location || location.file.endsWith(".json")) return problem;
  const known = explanations.get(problem);
  if (known) return known;

  const guess = await new Trial(source, compile).confirmedGuess(source, location);
  let explained = problem;
  if (guess) {
    const { line, column } = guess.at;
    const where = line === location.line ? "" : ` at line ${location.line}`;
    const words = `${guess.words}\nThe compiler says${where}: ${message}`;
    explained = { kind: "syntax", message: words, location: { file: location.file, line, column } };
  }
  explanations.set(problem, explained);
  return explained;
}

class Trial {
  readonly #compile: Compile;
  #triesLeft: number;

  constructor(source: string, compile: Compile) {
    this.#compile = compile;
    this.#triesLeft = Math.min(MOST_TRIES, Math.floor(MOST_CHARACTERS / source.length));
  }

  /** The first guess that mends the file alone, or else one that does so together with guesses at what is left. */
  async confirmedGuess(source: string, error: SourceLocation): Promise<Guess | undefined> {
    if (this.#triesLeft <= 0) return undefined;
    const tokens = tokensOf(source);
    const unpaired = unpairedBrackets(tokens).length;
    const guesses = [
      ...quoteGuesses(source, tokens, error),
      ...(unpaired > 0 ? bracketGuesses(source, tokens, tokenAt(tokens, error)) : []),
      ...misplacedGuesses(source, tokens, error),
      ...(unpaired > 0 ? [] : missingComma(source, tokens, error)),
    ];

    const helpful: [Guess, SourceLocation][] = [];
    for (const guess of guesses) {
      if (this.#triesLeft-- <= 0) return undefined;
      const { problems } = await this.#compile(error.file, guess.mended);
      const next = problems?.[0]?.location;
      if (!next) return guess;
      const pairsMore = unpairedBrackets(tokensOf(guess.mended)).length < unpaired;
      if (guess.isPlain ? next.line > error.line : pairsMore && next.line >= error.line) helpful.push([guess, next]);
    }
    for (const [guess, next] of helpful) {
      if ((guess.isPlain && unpaired === 0) || (await this.confirmedGuess(guess.mended, next))) return guess;
    }
    return undefined;
  }
}
