import { expect, it } from "vitest";
import { layOut, ROOM } from "./chart-layout.ts";

const at = (...seconds) => seconds.map((second) => ({ at: second * 1000 }));
const widthsOf = ({ spans }) => spans.map(({ from, to }) => to - from);

it("fills the chart with time to scale, and squeezes a long pause", () => {
  const layout = layOut(at(0, 30, 90, 90_000, 90_030), [], 900);
  const [, half, whole, , later] = widthsOf(layout);
  expect(whole / half).toBeCloseTo(2);
  expect(later).toBeCloseTo(half);
  expect(layout.pauses).toMatchObject([{ ms: 89_910_000 }]);
  expect(layout.width).toBeOneOf([899, 900]);
});

it("grows past the chart so that each run and cycle can be seen, even if the clock went back", () => {
  const widths = widthsOf(layOut(at(...Array(1000).keys(), 5), [{ first: 3, last: 4 }], 300));
  expect(Math.min(...widths)).toBeCloseTo(ROOM.run);
  expect(widths[3] + widths[4]).toBeCloseTo(ROOM.cycle);
});
