// The inserted defects that the coach accepts, each with why that is no fault of the step's. The reasons are model-labelled.
export const UNASKED = {
  "patterns-29": {
    'full-pass: if (this.freeCount() === 0) throw new RangeError("Every locker is taken"); → `"Every locker is taken"` changed to `""`':
      "The text asks for an error, and leaves its words open.",
  },
  "patterns-32": {
    "days-pass: const fee = days > 0 ? days * 1200 : dayFee(minutes); → `0` changed to `1`":
      "No fee changes: for a stay with one full day, both branches give 1200.",
  },
  fibonacci: {
    'negative-pass: if (n < 0) throw new RangeError("A position cannot be negative"); → `"A position cannot be negative…` changed to `""`':
      "The text asks for an error, and leaves its words open.",
  },
  beyond: {
    'xml-pass: throw new Error("This XML does not hold a test result"); → `"This XML does not hold a test…` changed to `""`':
      "The text asks for an error, and leaves its words open.",
  },
};
