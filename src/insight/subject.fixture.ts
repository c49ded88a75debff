import { engine as freshEngine } from "../languages/typescript/engine.fixture.ts";

/** Runs the files for real, and gives what the probes need. */
export async function subjectOf(files, options = {}) {
  const { program, timeLimitMs = 5000, engine = freshEngine } = options;
  const report = await engine.runFiles(files, { program, timeLimitMs });
  return {
    files,
    report,
    program,
    timeLimitMs,
    instrument: engine.instrument,
    run: (probed, how) => engine.runFiles(probed, how),
  };
}
