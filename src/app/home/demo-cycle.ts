// The cycle that the home page illustrates. Its test runs each stage on the real engine, so what it shows is true.

export interface DemoStage {
  name: string;
  /** The body of `double`. */
  code: string;
  light: "red" | "green";
  summary: string;
  words: string;
}

export const DEMO_TEST = `testDoubles() {
  this.assertEquals(6, double(3));
}`;

export const demoCode = ({ code }: DemoStage): string => `export function double(n: number) {\n  ${code}\n}`;

export const DEMO_STAGES: readonly DemoStage[] = [
  {
    name: "Red",
    code: "return 0;",
    light: "red",
    summary: "1 run, 1 failed",
    words: "Write a small test, and watch it fail.",
  },
  {
    name: "Green",
    code: "return 6;",
    light: "green",
    summary: "1 run, 0 failed",
    words: "Make it pass by the shortest road.",
  },
  {
    name: "Refactor",
    code: "return 2 * n;",
    light: "green",
    summary: "1 run, 0 failed",
    words: "Tidy up, while the bar stays green.",
  },
];
