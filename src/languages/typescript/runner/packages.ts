// Answers the imports that are not of the run's own files: the library, the stand-ins of `spec/`, and installed
// packages.

import * as library from "../../../index.ts";
import { openKit } from "../../../spec/kits.ts";
import { isNodeAssert, isSpecModule } from "../../../spec/names.ts";
import type { SpecRun } from "../../../spec/spec-run.ts";
import { watchAssert } from "../../../spec/watch-assert.ts";
import { folderOf, isRelative, LIBRARY, likelyFile, notInPlayground } from "../link/resolve.ts";
import { namespaceOf } from "../loader/common-js.ts";
import type { Imports } from "../loader/loader.ts";
import { nodeModuleNamed, ROOT } from "../node-modules/names.ts";
import type { TypeScriptJob } from "./job.ts";
import type { Refusals } from "./refusals.ts";

/** How a platform loads what is installed on it. A browser has nothing to `require`. */
export type PlatformImports = Pick<Imports, "importPackage" | "metaOf"> &
  Partial<Pick<Imports, "requirePackage" | "resolvePackage">> & {
    /** The page's stand-in for one of Node's modules, if the run has it. */
    standIn?(specifier: string): object | undefined;
  };

/** Node's own where code may use it, and otherwise its port. */
export function nodeAssertFor({ kits }: TypeScriptJob, platform: PlatformImports): { strict: object } {
  return watchAssert(openKit("assert", kits)?.assert ?? (platform.requirePackage?.("node:assert", "-") as object));
}

/** What a run's files can import beside each other. Greenbar's own modules come before any that is installed. */
export function importsFor(job: TypeScriptJob, platform: PlatformImports, refusals: Refusals, spec?: SpecRun): Imports {
  function own(specifier: string): object | undefined {
    if (isSpecModule(specifier)) return spec?.module(specifier);
    if (nodeModuleNamed(specifier)) return platform.standIn?.(specifier);
    if (!isNodeAssert(specifier) || (job.kits.assert === undefined && !job.allowsPackages)) return undefined;
    const assert = nodeAssertFor(job, platform);
    return specifier.endsWith("/strict") ? assert.strict : assert;
  }

  function refuse(specifier: string, importer: string): never {
    if (!isRelative(specifier)) return refusals.refuse(notInPlayground(specifier));
    return refusals.refuse(`There is no file ${likelyFile(specifier, importer)} to import.`);
  }

  function metaOf(path: string): object {
    const meta = platform.metaOf(path) as { url: string };
    const resolve = (specifier: string): string =>
      isRelative(specifier) ? new URL(specifier, meta.url).href : refuse(specifier, path);
    const place = { filename: `${ROOT}/${path}`, dirname: `${ROOT}/${folderOf(path)}`.replace(/\/$/, "") };
    return { resolve, ...place, ...meta, main: job.mode === "program" && path === job.entries[0] };
  }

  return {
    metaOf,
    refuse: (message) => refusals.refuse(message),
    async importPackage(specifier, importer) {
      if (specifier === LIBRARY) return library;
      const module = own(specifier);
      if (module) return namespaceOf(module);
      return spec && !job.allowsPackages ? refuse(specifier, importer) : platform.importPackage(specifier, importer);
    },
    requirePackage(specifier, importer) {
      const module = specifier === LIBRARY ? library : own(specifier);
      if (module) return module;
      if (!job.allowsPackages || !platform.requirePackage) return refuse(specifier, importer);
      return platform.requirePackage(specifier, importer);
    },
    resolvePackage(specifier, importer) {
      if (specifier === LIBRARY || isSpecModule(specifier) || isNodeAssert(specifier)) return specifier;
      if (platform.standIn?.(specifier)) return specifier;
      if (!job.allowsPackages || !platform.resolvePackage) return refuse(specifier, importer);
      return platform.resolvePackage(specifier, importer);
    },
  };
}
