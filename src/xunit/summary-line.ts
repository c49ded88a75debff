/** The line that every report ends with. */
export function summaryLine(run: number, failed: number): string {
  return `${run} run, ${failed} failed`;
}
