import type { JSX } from "preact";
import type { Chapter, Expectation, Step } from "../../chapters/chapter.ts";
import { describeVerifiedStep, type VerifiedStep } from "../../chapters/verify/verify.ts";
import { Task } from "../lesson/task.tsx";
import { FilesDiff } from "../ui/files-diff.tsx";
import { Icon } from "../ui/icon.tsx";
import { Prose } from "../ui/prose.tsx";

interface PreviewProps {
  chapter: Chapter;
  verifiedSteps: readonly VerifiedStep[];
  onGoTo(line: number): void;
}

function expectationText({ lights, failing, output, typeError }: Expectation): string {
  const parts = [
    lights.join(" or "),
    failing && `failing: ${failing.join(", ")}`,
    ...output.map((text) => `prints "${text}"`),
    typeError && `the type error "${typeError}"`,
  ];
  return `Expects ${parts.filter(Boolean).join("; ")}`;
}

/** Every step as a learner will read it, with what its solution really gave once it is verified. */
export function Preview({ chapter, verifiedSteps, onGoTo }: PreviewProps): JSX.Element {
  return (
    <>
      <h2>{chapter.title}</h2>
      {chapter.warnings?.map(({ line, text }) => (
        <p class="offer">
          <span>
            <button type="button" class="link" onClick={() => onGoTo(line)}>
              Line {line}
            </button>
            : {text}
          </span>
        </p>
      ))}
      {chapter.epochs.map((epoch) => (
        <>
          <h3>{epoch.title}</h3>
          {epoch.steps.map((step) => (
            <StepPreview
              step={step}
              verified={verifiedSteps.find((verified) => verified.step === step)}
              onGoTo={onGoTo}
            />
          ))}
        </>
      ))}
    </>
  );
}

function StepPreview({
  step,
  verified,
  onGoTo,
}: {
  step: Step;
  verified?: VerifiedStep;
  onGoTo(line: number): void;
}): JSX.Element {
  const isMet = verified?.differences.length === 0;
  return (
    <article class="step-preview" aria-label={step.title} data-line={step.line}>
      <header>
        <h4>{step.title}</h4>
        <span class="tag">{step.phase}</span>
        <button type="button" class="link" onClick={() => onGoTo(step.line)}>
          Line {step.line}
        </button>
      </header>
      <Task step={step} />
      <Prose text={step.prose} />
      <div class="hints">
        {step.hints.map((hint) => (
          <Prose text={hint} />
        ))}
      </div>
      <FilesDiff before={step.start} after={step.solution} />
      <div class="step-verdict" data-step={verified && (isMet ? "met" : "unmet")}>
        <Icon name={verified ? (isMet ? "check" : "warning") : "circle"} />
        <div>
          {step.expectation ? expectationText(step.expectation) : "Expects nothing"}
          {verified && (
            <ul>
              {verified.differences.map((text) => (
                <li>
                  <strong>{text}</strong>
                </li>
              ))}
              {describeVerifiedStep(verified).map((text) => (
                <li class="quiet">{text}</li>
              ))}
            </ul>
          )}
        </div>
      </div>
    </article>
  );
}
