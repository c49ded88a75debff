import { diffChars } from "diff";
import type { ComponentChildren, JSX } from "preact";
import { hunksBetween } from "../../../reports/line-diff.ts";
import { faultText, faultTitle, placeText } from "../../../reports/wording.ts";
import type { Fault, SourceLocation } from "../../../xunit/fault.ts";
import { DiffRows } from "../../ui/files-diff.tsx";
import { scrollStopFor } from "../../ui/scroll-stop.ts";
import type { Workspace } from "../workspace.ts";
import { ApproveOne } from "./approval-view.tsx";
import { StackLine } from "./stack-line.tsx";

interface ResultCardProps {
  tone: "red" | "amber" | "plain";
  title: string;
  location: SourceLocation | undefined;
  workspace: Workspace | undefined;
  children: ComponentChildren;
}

/** Something that went wrong, with a way to its line. */
export function ResultCard({ tone, title, location, workspace, children }: ResultCardProps): JSX.Element {
  return (
    <div class={`finding ${tone}`}>
      <div class="finding-head">
        <strong>{title}</strong>
        {location && !workspace && <span class="place-link quiet">{placeText(location)}</span>}
        {location && workspace && (
          <button type="button" class="link place-link" onClick={() => workspace.goTo(location)}>
            {placeText(location)}
          </button>
        )}
      </div>
      {children}
    </div>
  );
}

export function FaultView({ fault, workspace }: { fault: Fault; workspace?: Workspace }): JSX.Element {
  const { advice, expected, actual, stack } = fault;
  const text = faultText(fault);
  return (
    <ResultCard tone="red" title={faultTitle(fault)} location={fault.location} workspace={workspace}>
      <p {...scrollStopFor(text)}>{text}</p>
      {advice && (
        <p class="advice" {...scrollStopFor(advice)}>
          {advice}
        </p>
      )}
      {expected !== undefined && actual !== undefined && expected !== actual && (
        <ValueDiff expected={expected} actual={actual} />
      )}
      {workspace && <ApproveOne fault={fault} workspace={workspace} />}
      {stack.includes("\n") && (
        <details class="stack">
          <summary>Stack</summary>
          <pre>
            {stack.split("\n").map((line) => (
              <div>
                <StackLine text={line} />
              </div>
            ))}
          </pre>
        </details>
      )}
    </ResultCard>
  );
}

function ValueDiff({ expected, actual }: { expected: string; actual: string }): JSX.Element {
  if (expected.includes("\n") || actual.includes("\n")) {
    return (
      <figure class="diff value-diff">
        <figcaption>
          <del>− expected</del>
          <ins>+ actual</ins>
        </figcaption>
        {hunksBetween(expected, actual, 4).map((rows) => (
          <DiffRows key={rows} rows={rows} />
        ))}
      </figure>
    );
  }
  // Marking characters helps with texts that are nearly alike, and only clutters anything else.
  const parts = /^['"`…]/.test(expected) ? diffChars(expected, actual, { maxEditLength: 12 }) : undefined;
  const side = (whole: string, without: "added" | "removed"): ComponentChildren =>
    parts
      ?.filter((part) => !part[without])
      .map(({ added, removed, value }) => (added || removed ? <mark>{value}</mark> : value)) ?? whole;
  return (
    <dl class="values">
      <dt>expected</dt>
      <dd class="expected" {...scrollStopFor(expected)}>
        {side(expected, "added")}
      </dd>
      <dt>actual</dt>
      <dd class="actual" {...scrollStopFor(actual)}>
        {side(actual, "removed")}
      </dd>
    </dl>
  );
}
