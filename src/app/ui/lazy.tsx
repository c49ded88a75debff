import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { useService } from "../base/services.ts";
import { Updates } from "../base/updates.ts";

interface LazyProps<Module> {
  load(): Promise<Module>;
  /** Called if the module does not come. A notice has then said why. */
  onFail?(): void;
  children(module: Module): ComponentChildren;
}

/** What each `load` gave, so that a part that has been shown before is shown again at once. */
const arrived = new WeakMap<object, unknown>();

/** Shows a part of the page whose code is loaded only when it is first needed. */
export function Lazy<Module>({ load, onFail, children }: LazyProps<Module>): JSX.Element {
  const updates = useService(Updates);
  const loaded = useSignal(arrived.get(load) as Module | undefined);
  useEffect(() => {
    void updates.loadLazily(load).then((module) => {
      loaded.value = module;
      arrived.set(load, module);
      if (!module) onFail?.();
    });
  }, []);
  return <>{loaded.value && children(loaded.value)}</>;
}
