// Prints the benchmarks' figures in columns.
const NAME_WIDTH = 60;

/** @param {string} title */
export function heading(title) {
  console.log(`\n${title}\n`);
}

/**
 * @param {string} name
 * @param {string} value
 * @param {string} [aside]
 */
export function line(name, value, aside) {
  console.log(`${name.padEnd(NAME_WIDTH)}${value.padStart(12)}${aside ? `   (${aside})` : ""}`);
}

/**
 * Prints the median and the quartiles, and gives the median.
 * @param {string} name
 * @param {number[]} times
 * @returns {number}
 */
export function report(name, times) {
  const sorted = times.toSorted((a, b) => a - b);
  const [low = 0, median = 0, high = 0] = [0.25, 0.5, 0.75].map((at) => sorted[Math.floor(at * sorted.length)]);
  line(name, `${median.toFixed(0)} ms`, `${low.toFixed(0)} to ${high.toFixed(0)}`);
  return median;
}

/**
 * @param {string} name
 * @param {number} value
 * @param {string} target
 */
export function ratio(name, value, target) {
  line(name, `${value.toFixed(2)} times`, `target: ${target}`);
}
