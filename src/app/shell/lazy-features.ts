import type { Member } from "../classroom/member.ts";
import type { Teacher } from "../classroom/teacher.ts";
import type { Audits } from "../kata/audits.ts";
import type { Marking } from "../marks/marking.ts";
import type { Presenter } from "../present/presenter.ts";

interface Loaders {
  /** The services of a desk beyond its step's text: the coach, the timeline, probes and Present. */
  workbench(): Promise<{ presenter: Presenter; audits: Audits }>;
  member(): Promise<Member>;
  teacher(): Promise<Teacher>;
  marking(): Promise<Marking>;
}

/** The services whose code is fetched only when first needed. A view may ask for one once it has been loaded. */
export class LazyFeatures {
  readonly #loaders: Loaders;
  readonly #loaded: { [Name in keyof Loaders]?: Promise<unknown> } = {};

  constructor(loaders: Loaders) {
    this.#loaders = loaders;
  }

  load<Name extends keyof Loaders>(name: Name): ReturnType<Loaders[Name]> {
    this.#loaded[name] ??= this.#loaders[name]();
    return this.#loaded[name] as ReturnType<Loaders[Name]>;
  }

  /** It is the same function each time, so that `Lazy` shows a second desk at once. */
  readonly workbenchViews = () => this.loadWith("workbench", import("./workbench.tsx"));

  /** Loads a feature, and the views that use it. */
  async loadWith<Views>(name: keyof Loaders, views: Promise<Views>): Promise<Views> {
    return (await Promise.all([views, this.load(name)]))[0];
  }
}
