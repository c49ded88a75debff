import { expect, it } from "vitest";
import { aliasedPaths, configFor } from "./tsconfig.ts";

const files = {
  "tsconfig.json": '{ "compilerOptions": { "paths": { "*": ["root/*"] } } }',
  "kata/tsconfig.json":
    '{ "extends": ["@tsconfig/node20", "./config/base"], /* own */ "compilerOptions": { "baseUrl": "src", }, }',
  "kata/config/base.json": `{ "extends": "../tsconfig.json", "compilerOptions":
    { "paths": { "@/*": ["a/*", "b/*"], "@/lib/*.js": ["../lib/*"], "@/lib/one.js": ["one"] } } }`,
};

it.each([
  ["@/x", "kata/test/a.ts", ["kata/src/a/x", "kata/src/b/x", "kata/src/@/x"]],
  ["@/lib/x.js", "kata/a.ts", ["kata/lib/x", "kata/src/@/lib/x.js"]],
  ["@/lib/one.js", "kata/a.ts", ["kata/src/one", "kata/src/@/lib/one.js"]],
  ["x", "other/a.ts", ["root/x"]],
])("reads %s in %s by the nearest tsconfig.json", (specifier, importer, paths) => {
  expect(
    aliasedPaths(
      specifier,
      configFor(importer, (path) => files[path]),
    ),
  ).toEqual(paths);
});
