// The one function of jest-util that jest-mock calls. The rest of that package needs Node.
export { isThenable as isPromise } from "../../xunit/promises.ts";
