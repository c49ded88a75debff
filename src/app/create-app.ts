// Wires the app: makes one of each service, hands each the ones that it needs, and starts them watching.
// Nothing here touches the real browser, so a test can make an app of its own.
import { computed } from "@preact/signals";
import type { Part } from "../chapters/catalogue.ts";
import { Address } from "./base/address.ts";
import type { Browser } from "./base/browser.ts";
import { Notices } from "./base/notices.ts";
import { Preferences } from "./base/preferences.ts";
import { Progress } from "./base/progress.ts";
import { Saving } from "./base/saving.ts";
import { Services } from "./base/services.ts";
import { Theme } from "./base/theme.ts";
import { type OwnBuild, Updates } from "./base/updates.ts";
import { Course } from "./catalogue/course.ts";
import { Shelf } from "./catalogue/shelf.ts";
import { Membership } from "./classroom/membership.ts";
import { type DownloadSources, Downloads } from "./desk/downloads.ts";
import { watchTyping } from "./desk/live-runs.ts";
import { Runs } from "./desk/runs.ts";
import type { Audits } from "./kata/audits.ts";
import { StepJudge } from "./lesson/judgement.ts";
import { HandIns } from "./replay/hand-ins.ts";
import { FileOpener } from "./routing/file-opener.ts";
import { Navigation, type RoutingNeeds } from "./routing/navigation.ts";
import { liveSwitchAt, Screens } from "./routing/screens.ts";
import { LazyFeatures } from "./shell/lazy-features.ts";
import { Offline } from "./shell/offline.ts";

/** What the build made. */
export interface Build extends DownloadSources, OwnBuild {
  catalogue: readonly Part[];
}

export interface App extends RoutingNeeds {
  /** All of them, for the views. */
  services: Services;
  saving: Saving;
  theme: Theme;
  stepJudge: StepJudge;
  navigation: Navigation;
  fileOpener: FileOpener;
  offline: Offline;
  features: LazyFeatures;
}

export function createApp(browser: Browser, build: Build): App {
  const services = new Services();

  const address = new Address(browser);
  const notices = new Notices();
  const preferences = new Preferences(browser.local);
  const theme = new Theme(browser, preferences);
  const saving = new Saving({ browser, address, notices });
  const savedWork = saving.work;
  const progress = new Progress(savedWork);
  const updates = new Updates({ browser, notices, savedWork }, build);
  const base = {
    browser,
    ...services.add({ address, notices, preferences, theme, saving, savedWork, progress, updates }),
  };

  const screens = new Screens(address.hasFlag("present"));
  const { desk } = screens;
  const downloads = new Downloads(build, () => browser.location.reload());
  const runs = new Runs({ desk, downloads, preferences });
  const course = new Course(build.catalogue);
  const shelf = new Shelf(base);
  const stepJudge = new StepJudge(
    { runs, preferences },
    computed(() => (desk.value?.is === "lesson" ? desk.value.lesson : undefined)),
  );
  const handIns = new HandIns();
  const membership = new Membership(browser);
  const core = {
    ...base,
    desk,
    ...services.add({ screens, downloads, runs, course, shelf, stepJudge, handIns, membership }),
  };

  const navigation: Navigation = new Navigation(core, async (route) =>
    route.is === "marks" ? (await features.load("marking")).open(route) : (await features.load("teacher")).open(route),
  );
  const fileOpener = new FileOpener({
    ...core,
    navigation,
    addToMarks: async (files, isAtTable) => (await features.load("marking")).add(files, isAtTable),
  });
  const offline = new Offline(core);
  const features = new LazyFeatures({
    async workbench() {
      const { createWorkbench } = await import("./shell/workbench.tsx");
      return services.add(createWorkbench({ ...core, navigation }));
    },
    async member() {
      const loadAudits = async (): Promise<Audits> => (await features.load("workbench")).audits;
      const member = new (await import("./classroom/member.ts")).Member({ ...core, navigation, loadAudits });
      member.watch();
      return services.add({ member }).member;
    },
    async marking() {
      const marking = new (await import("./marks/marking.ts")).Marking(core);
      return services.add({ marking }).marking;
    },
    async teacher() {
      const teacher = new (await import("./classroom/teacher.ts")).Teacher(core);
      return services.add({ teacher }).teacher;
    },
  });

  saving.watch();
  membership.watch();
  runs.watch();
  watchTyping(
    core,
    computed(() => liveSwitchAt(desk.value, preferences)?.value ?? false),
  );
  browser.on("hashchange", () => navigation.followAddress());
  return { ...core, services, ...services.add({ navigation, fileOpener, offline, features }) };
}
