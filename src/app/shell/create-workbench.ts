// The second half of `createApp`: the services that a desk needs, and a step's text does not.
import { computed, type ReadonlySignal } from "@preact/signals";
import { Insight } from "../insight/insight.ts";
import { Audits } from "../kata/audits.ts";
import { Coaching } from "../lesson/coaching.ts";
import { Guesses } from "../lesson/guesses.ts";
import type { StepJudge } from "../lesson/judgement.ts";
import { Presenter } from "../present/presenter.ts";
import type { Navigation, RoutingNeeds } from "../routing/navigation.ts";
import type { Desk } from "../routing/screens.ts";
import { BabySteps } from "../timeline/baby-steps.ts";
import { Timeline } from "../timeline/timeline.ts";

interface Needs extends RoutingNeeds {
  desk: ReadonlySignal<Desk | undefined>;
  stepJudge: StepJudge;
  navigation: Navigation;
}

type WorkbenchServices = {
  coaching: Coaching;
  audits: Audits;
  guesses: Guesses;
  timeline: Timeline;
  insight: Insight;
  babySteps: BabySteps;
  presenter: Presenter;
};

export function createWorkbench(app: Needs): WorkbenchServices {
  const { desk, preferences, screens } = app;
  const coaching = new Coaching(app);
  const audits = new Audits(app);
  const guesses = new Guesses(app);
  // The runs of a presented step or a replay are not the user's own work.
  const ownWork = computed(() =>
    desk.value?.is === "sandbox" || desk.value?.is === "lesson" ? desk.value : undefined,
  );
  const timeline = new Timeline(app, ownWork);
  const insight = new Insight(app);
  const babySteps = new BabySteps(app);
  const presenter = new Presenter({ ...app, insight });

  coaching.watch();
  audits.watch();
  timeline.watch();
  const { showsTools, showsCoverage } = preferences;
  insight.watch(computed(() => showsTools.value && showsCoverage.value && !screens.isPresenting.value));
  babySteps.watch();
  return { coaching, audits, guesses, timeline, insight, babySteps, presenter };
}
