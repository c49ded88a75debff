// What module mocks add to the graph of a run's files: `__mocks__` files, and imports that need lead nowhere.

import type { Problem } from "../../../reports/run-report.ts";
import type { Read } from "../../../workspace/sources.ts";
import type { CompiledModule } from "../compile/module.ts";
import { isProvided } from "../link/import-targets.ts";
import type { LinkedModule } from "../link/module-graph.ts";
import { filesFor, folderOf, foldersAbove, isRelative, joinPath } from "../link/resolve.ts";
import { manualMockName, mockKeyOf } from "../loader/stand-ins.ts";

/** Further targets for the module: the `__mocks__` file of each module that it mocks, and of each package it imports. */
export function manualMocksOf(
  module: CompiledModule,
  targets: ReadonlyMap<string, string>,
  read: Read,
): [string, string][] {
  return module.requests.flatMap(({ specifier, isMocked }) => {
    const target = targets.get(specifier);
    if (target ? !isMocked : isRelative(specifier) || isProvided(specifier)) return [];
    const stems = target
      ? [joinPath(folderOf(target), `__mocks__/${target.replace(/^.*\/|\.\w+$/g, "")}`)]
      : foldersAbove(module.path).map((folder) => joinPath(folder, `__mocks__/${mockKeyOf(specifier, module.path)}`));
    const file = stems.flatMap((stem) => filesFor(stem, module.path)).find((path) => read(path) !== undefined);
    return file === undefined ? [] : [[manualMockName(specifier), file]];
  });
}

/**
 * Tells whether a problem is only that an import leads nowhere, though something stands in for it. If the test that
 * loads it has no such mock, the runner names the import.
 */
export function mockedImportsAmong(modules: Iterable<LinkedModule>): (problem: Problem) => boolean {
  const requests = [...modules].flatMap(({ path, requests, targets }) =>
    requests.map(({ specifier, isMocked, location }) => ({
      location,
      key: mockKeyOf(specifier, path),
      isMocked: isMocked || targets.has(manualMockName(specifier)),
    })),
  );
  const mocked = new Set(requests.filter(({ isMocked }) => isMocked).map(({ key }) => key));
  const places = new Set<unknown>(requests.filter(({ key }) => mocked.has(key)).map(({ location }) => location));
  return ({ kind, location }) => kind === "import" && places.has(location);
}
