import type { Plugin } from "vite";
import { bundleKit, KIT_NAMES } from "../bundle-kits.mjs";
import { virtualModule } from "./virtual-module.ts";

/** Each of the libraries behind `expect`, `assert` and fake timers as text, in a module of its own. */
export function kits(): Plugin[] {
  return KIT_NAMES.map((name) =>
    virtualModule(`kit-${name}`, async () => {
      const { text, inputs } = bundleKit(name);
      return { value: text, inputs };
    }),
  );
}
