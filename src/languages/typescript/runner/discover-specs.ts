import type { SpecGroup } from "../../../spec/group.ts";
import { type SpecTest, testsIn } from "../../../spec/spec-test.ts";
import { FILE_SCHEME } from "../compile/module.ts";
import type { PlannedTest } from "./discover.ts";

/** The user's innermost frame, which is all that is needed to find the call. */
const frameOf = (stack: string): string => stack.split("\n").find((line) => line.includes(FILE_SCHEME)) ?? "";

function planned(test: SpecTest): PlannedTest {
  const { path, declaration, skipOrigins } = test;
  return {
    name: { groups: path.slice(0, -1), className: path.at(-1) ?? "", method: declaration.title, definedIn: "" },
    origin: { frame: frameOf(declaration.origin), skips: skipOrigins.map(frameOf) },
    Class: undefined,
    spec: test,
    create: () => test,
  };
}

/** The tests that files declared with `it`, in the order written. */
export function discoverSpecs(suites: readonly SpecGroup[]): PlannedTest[] {
  return suites.flatMap(testsIn).map(planned);
}
