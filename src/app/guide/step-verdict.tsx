import type { ComponentChildren, JSX } from "preact";
import type { Judgement } from "../../chapters/judge.ts";
import { useService } from "../base/services.ts";
import { Runs } from "../desk/runs.ts";
import { StepJudge } from "../lesson/judgement.ts";
import type { Lesson } from "../lesson/lesson.ts";
import { Icon, type IconName } from "../ui/icon.tsx";
import { Lazy } from "../ui/lazy.tsx";
import { SCROLL_STOP } from "../ui/scroll-stop.ts";

const DIFFERENCES_SHOWN = 3;
const UNSURE =
  "The coach cannot tell in time whether this step is done. You can go on: hold your bar against the text, and press Next.";
const GUESS: [IconName, string] = ["circle", "Guess the light beside the bar. Your guess starts the run."];

const loadGoal = () => import("../kata/goal.ts");

/** Whether the last run gave what the step expects, and if not, what differs. */
export function StepVerdict({ lesson }: { lesson: Lesson }): JSX.Element {
  const runs = useService(Runs);
  const stepJudge = useService(StepJudge);
  const judged = runs.isStale.value ? undefined : stepJudge.judgement.value;
  const [icon, words] = stepJudge.awaitsGuess.value && !judged ? GUESS : wordsFor(lesson, judged, runs);
  return (
    <div
      class="step-verdict"
      data-step={judged?.is ?? "waiting"}
      aria-live="polite"
      {...(judged?.is === "unmet" && SCROLL_STOP)}
    >
      <Icon name={icon} />
      <div>{words}</div>
    </div>
  );
}

function wordsFor(lesson: Lesson, judged: Judgement | undefined, runs: Runs): [IconName, ComponentChildren] {
  const { expectation, phase, acceptance, reference } = lesson.step;
  const is = judged?.is;
  const ending = lesson.open.material.is === "exercise" ? "It is ready to hand in." : "That ends the chapter.";
  if (judged?.is === "unmet") return ["warning", <Differences differences={judged.differences} />];
  if (is === "untouched") return ["pencil", "This is still the starting code. Make the change, then run again."];
  if (is === "checking" || is === "unsure") {
    if (runs.typeCheck.value && !runs.typeCheck.value.errors)
      return ["warning", "This step cannot be checked, since the type checker could not be loaded."];
    return is === "checking" ? ["spinner", "Checking your work…"] : ["circle", UNSURE];
  }
  if (judged?.is === "halfway") {
    return [
      "pencil",
      <>
        <strong>Halfway there.</strong> {judged.remark}
      </>,
    ];
  }
  if (judged?.is === "ahead") {
    const words = "Your work already does what a later step asks for. That is fine: read on for the smaller steps.";
    return [
      "check",
      <>
        <strong>You are ahead of the chapter.</strong> {judged.remark ?? words}
      </>,
    ];
  }
  if (judged?.is === "met") {
    let result = expectation ? `As expected: ${runs.last.value?.report.light}.` : "Done.";
    if (acceptance) result = "The acceptance tests pass.";
    if (reference)
      result = `${acceptance ? `${result} ` : ""}Your tests are right${reference.faulty.length > 0 ? ", and catch every faulty version" : ""}.`;
    return [
      "check",
      <>
        <strong>{result}</strong> {judged.remark && `${judged.remark} `}
        {lesson.neighbour(1) ? "On you go." : ending}
      </>,
    ];
  }
  if (reference) {
    const evidence = judged && runs.last.value;
    return ["circle", <Lazy load={loadGoal}>{({ kataGoal }) => kataGoal(lesson.step, evidence)}</Lazy>];
  }
  if (acceptance) return ["circle", "Goal: your own tests and the acceptance tests are green."];
  if (expectation)
    return [
      "circle",
      <>
        Goal: a run that is <strong>{expectation.lights.join(" or ")}</strong>.
      </>,
    ];
  if (phase !== "read") return ["circle", "Make the change, then run."];
  return ["circle", lesson.neighbour(1) ? "Go on when you have read this." : ending];
}

function Differences({ differences }: { differences: readonly string[] }): JSX.Element {
  const more = differences.length - DIFFERENCES_SHOWN;
  return (
    <>
      <strong>Not what this step expects.</strong>
      <ul>
        {differences.slice(0, DIFFERENCES_SHOWN).map((text) => (
          <li key={text}>{text}</li>
        ))}
        {more > 0 && <li>And {more} more.</li>}
      </ul>
    </>
  );
}
