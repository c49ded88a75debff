// What a step shows only on request. These load together, after its text.
export { FilesDiff } from "../ui/files-diff.tsx";
export { Compare } from "./compare.tsx";
export { Comparison } from "./comparison.tsx";
export { Outline } from "./outline.tsx";
