// The inserted defects that the coach accepts, each with why that is no fault of the step's. The reasons are model-labelled.
export const UNASKED = {
  beyond: {
    'xml-pass: throw new Error("This XML does not hold a test result"); → `"This XML does not hold a test…` changed to `""`':
      "The text asks for an error, and leaves its words open.",
  },
};
