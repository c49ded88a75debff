import { expect, it } from "vitest";
import { wordsOf } from "./error-words.ts";

const NAMES = ["five", "plus", "Money", "dollar", "franc", "amount"];

it.each([
  ["five.plus is not a function", "five plus"],
  ["five.plus is not a function. (In 'five.plus(Money.dollar(5))', 'five.plus' is undefined)", "five plus"],
  ["five.plus is not a function. (In 'five.plus(Money.dol…", "five plus"],
  ["Money.dollar(...).plus is not a function", "Money dollar plus"],
  ["Money.dollar(amount(five)).plus is not a function. (In 'Money.dollar(amount(five)).plus()')", "Money dollar plus"],
  ["Cannot read properties of undefined (reading 'amount')", "amount"],
  ["undefined is not an object (evaluating 'five.plus(franc).amount')", "amount"],
  ["undefined is not an object (evaluating 'five.amount = Money.dollar')", "amount"],
  ["Money.franc is not a constructor", "Money franc"],
  ["undefined is not a constructor (evaluating 'new Money.franc(five.amount)')", "Money franc"],
  ["five is not defined", "five"],
  ["Can't find variable: five", "five"],
  ["No rate for plus(franc)", "plus franc"],
])("%s is about %s", (message, names) => {
  expect(wordsOf(message).filter((word) => NAMES.includes(word))).toEqual(names.split(" "));
});
