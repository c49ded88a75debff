// Why something that was written as a test does not run, and the cure. Warnings and advice share these sentences.
import type { ClassOutline, MemberOutline } from "../compile/module.ts";
import type { LinkedModule } from "./module-graph.ts";
import { LIBRARY } from "./resolve.ts";

/** The methods that the library itself calls. */
const HOOKS = /^(constructor|setUp|tearDown|run|runTest|runTearDown|newResult|reportFailure|reportError)$/;

/** The classes that extend the library's TestCase, however far up it is. */
export function testClassesOf(modules: readonly LinkedModule[]): Set<ClassOutline> {
  const found = new Set<ClassOutline>();
  // Names stand for classes here, so a subclass in any file is found once its parent has been.
  const bases = new Set<string>();
  const isBase = ({ imports }: LinkedModule, parent: string): boolean => {
    const binding = imports.find(({ alias }) => alias === parent);
    if (binding?.specifier === LIBRARY) return binding.name === "TestCase" || binding.name === "*";
    return bases.has(parent) || bases.has(binding?.name ?? "");
  };
  for (let before = -1; found.size > before; ) {
    before = found.size;
    for (const module of modules) {
      for (const outline of module.classes.filter(({ parents }) => parents.some((name) => isBase(module, name)))) {
        found.add(outline);
        bases.add(outline.name);
      }
    }
  }
  return found;
}

/** Whether a test class runs this member as a test. */
export function isTestMethod({ name, kind, isStatic }: MemberOutline): boolean {
  return kind === "method" && !isStatic && name.startsWith("test");
}

/** Whether it is code in a test class that runs only if the user's own code calls it. */
export function needsCaller(member: MemberOutline): boolean {
  return member.kind !== "field" && !isTestMethod(member) && !HOOKS.test(member.name);
}

/** The hook that a name such as `setup`, `tear_down` or `beforeEach` stands for. */
export function hookMeantBy(name: string): string | undefined {
  if (/^(set_?up|before_?each)$/i.test(name)) return "setUp";
  return /^(tear_?down|after_?each)$/i.test(name) ? "tearDown" : undefined;
}

/** For a member that needs a caller and has none. */
export function whyMemberIsNotRun({ name, kind, isStatic, hasParameters }: MemberOutline): string {
  const never = `${name} never runs, since`;
  const hook = hookMeantBy(name);
  if (hook && hook !== name) return `${never} its name must be spelt ${hook}. Rename it.`;
  if (hasParameters && !/^test/i.test(name)) return `${never} nothing calls it. Call it from a test, or delete it.`;
  // `TestAdds`, `tsetAdds`, `addsTest` and `adds` all become `testAdds`.
  const rest = name.replace(/^[#_]*([Tt]est|TEST|(tset|tets|tes|tst)(?=[A-Z]))?|Test$/g, "");
  const better = name.startsWith("test") ? name : `test${rest.charAt(0).toUpperCase()}${rest.slice(1)}`;
  if (kind !== "method") return `${never} it is a field. Write it as a method: ${better}() { ... }`;
  if (isStatic)
    return `${never} it is static. Take "static" away${better === name ? "" : `, and rename it ${better}`}.`;
  const small = /^test/i.test(name) ? " in small letters" : "";
  return `${never} its name does not start with "test"${small}. Rename it ${better}.`;
}

/** For a class that has test methods and no parent. */
export function whyClassIsNotRun({ name }: ClassOutline): string {
  const cure = `Write "export class ${name} extends TestCase", with TestCase imported from "${LIBRARY}".`;
  return `${name} does not extend TestCase, so its tests never run. ${cure}`;
}
