import { configDefaults, defineConfig } from "vitest/config";

/** The unit tests whose names end in one of these ways, before `.test.ts`. */
const ending = (...tiers: string[]): string[] => tiers.map((tier) => `{src,scripts,bench}/**/*${tier}.test.ts`);

// A test's tier is in its file's name. docs/testing.md says which command runs which.
export default defineConfig({
  test: {
    testTimeout: 60_000,
    maxWorkers: "100%",
    projects: [
      {
        extends: true,
        test: {
          name: "quick",
          include: ending(""),
          exclude: [...configDefaults.exclude, ...ending(".medium", ".sweep", ".slow")],
        },
      },
      { extends: true, test: { name: "medium", include: ending(".medium", ".sweep") } },
      { extends: true, test: { name: "slow", include: ending(".sweep", ".slow"), env: { GREENBAR_SWEEP: "whole" } } },
    ],
  },
});
