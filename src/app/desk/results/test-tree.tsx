import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { choiceOf } from "../../../engine/choice.ts";
import { statusOfTest, type TestReport, wentWrong } from "../../../reports/run-report.ts";
import { useService } from "../../base/services.ts";
import { Icon } from "../../ui/icon.tsx";
import { Runs } from "../runs.ts";
import type { Workspace } from "../workspace.ts";
import { FaultView } from "./fault-view.tsx";

const PAGE = 100;

const MARKS = {
  pass: { icon: "check", word: "passed" },
  failure: { icon: "cross", word: "failed" },
  error: { icon: "bolt", word: "had an error" },
  skipped: { icon: "minus", word: "skipped" },
} as const;

interface TreeProps {
  tests: readonly TestReport[];
  /** A program's tests are read from its output, which says all that is known of them. */
  isProgram: boolean;
  workspace: Workspace | undefined;
}

/** Tests by file and class, with what went wrong first. */
export function TestTree(props: TreeProps): JSX.Element {
  const runs = useService(Runs);
  const limit = useSignal(PAGE);
  const ordered = [...props.tests.filter(wentWrong), ...props.tests.filter((test) => !wentWrong(test))];
  const groups = new Map<string, TestReport[]>();
  for (const test of ordered.slice(0, limit.value)) {
    const key = JSON.stringify([test.groups, test.className]);
    groups.set(key, [...(groups.get(key) ?? []), test]);
  }
  function runAlone(test: TestReport): void {
    // The rows of a part are not all the tests, so they cannot tell which of several namesakes the part itself was.
    const last = runs.part.peek()?.choice;
    void runs.runPart(last?.is === "named" ? last : choiceOf(test, props.tests));
  }
  const onRun = props.workspace && !props.isProgram ? runAlone : undefined;
  const hidden = ordered.length - limit.value;
  return (
    <>
      {[...groups].map(([key, tests]) => {
        const {
          groups: [file, ...suites],
          className,
        } = tests[0] as TestReport;
        return (
          <div key={key} class="test-group">
            {(className || file) && (
              <h2>
                {className ? [...suites, className].join(" › ") : file} {className && <span>{file}</span>}
              </h2>
            )}
            <TestList {...props} tests={tests} owner={className} onRun={onRun} />
          </div>
        );
      })}
      {hidden > 0 && (
        <button type="button" class="button" onClick={() => (limit.value *= 3)}>
          Show more ({hidden.toLocaleString("en")} left)
        </button>
      )}
    </>
  );
}

function TestList(props: TreeProps & { owner: string; onRun: ((test: TestReport) => void) | undefined }): JSX.Element {
  const { tests, isProgram, workspace, owner, onRun } = props;
  const id = useId();
  // A row keeps its element from run to run, and so its button keeps the focus.
  const seen = new Map<string, number>();
  const keys = tests.map(({ method }) => `${seen.set(method, (seen.get(method) ?? 0) + 1).get(method)} ${method}`);
  return (
    <ul class="tests">
      {tests.map((test, at) => {
        const status = statusOfTest(test);
        const canRun = onRun && !test.skipped;
        const { location, className, method, definedIn } = test;
        return (
          <li key={keys[at]} class={`${status} ${canRun ? "with-run" : ""}`}>
            <button
              type="button"
              id={`${id}-${at}`}
              class="test-row"
              disabled={!location || !workspace}
              onClick={() => location && workspace?.goTo(location)}
            >
              <Icon name={MARKS[status].icon} />
              <span>{className === owner || definedIn === "" ? method : `${className}.${method}`}</span>
              <span class="unseen">{MARKS[status].word}</span>
              {test.durationMs >= 50 && <span class="duration">{Math.round(test.durationMs)} ms</span>}
            </button>
            {canRun && (
              <button
                type="button"
                class="icon-button run-one"
                aria-label="Only this test"
                aria-describedby={`${id}-${at}`}
                title="Run only this test"
                onClick={() => onRun(test)}
              >
                <Icon name="play" />
              </button>
            )}
            {!isProgram && test.faults.slice(0, PAGE).map((fault) => <FaultView fault={fault} workspace={workspace} />)}
            {test.subtests.length > 0 && (
              <TestList {...props} tests={test.subtests} owner={className} onRun={undefined} />
            )}
          </li>
        );
      })}
    </ul>
  );
}
