import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { statusOfTest, type TestReport, wentWrong } from "../../../reports/run-report.ts";
import { Icon } from "../../ui/icon.tsx";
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
  const limit = useSignal(PAGE);
  const ordered = [...props.tests.filter(wentWrong), ...props.tests.filter((test) => !wentWrong(test))];
  const groups = new Map<string, TestReport[]>();
  for (const test of ordered.slice(0, limit.value)) {
    const key = JSON.stringify([test.groups, test.className]);
    groups.set(key, [...(groups.get(key) ?? []), test]);
  }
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
            <TestList {...props} tests={tests} owner={className} />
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

function TestList(props: TreeProps & { owner: string }): JSX.Element {
  const { tests, isProgram, workspace, owner } = props;
  return (
    <ul class="tests">
      {tests.map((test) => {
        const status = statusOfTest(test);
        const { location, className, method, definedIn } = test;
        return (
          <li class={status}>
            <button
              type="button"
              class="test-row"
              disabled={!location || !workspace}
              onClick={() => location && workspace?.goTo(location)}
            >
              <Icon name={MARKS[status].icon} />
              <span>{className === owner || definedIn === "" ? method : `${className}.${method}`}</span>
              <span class="unseen">{MARKS[status].word}</span>
              {test.durationMs >= 50 && <span class="duration">{Math.round(test.durationMs)} ms</span>}
            </button>
            {!isProgram && test.faults.slice(0, PAGE).map((fault) => <FaultView fault={fault} workspace={workspace} />)}
            {test.subtests.length > 0 && <TestList {...props} tests={test.subtests} owner={className} />}
          </li>
        );
      })}
    </ul>
  );
}
