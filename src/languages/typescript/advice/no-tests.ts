// Where no test was found, this names the class or the method that was meant to be one.
import type { Problem } from "../../../reports/run-report.ts";
import type { ClassOutline } from "../compile/module.ts";
import type { LinkedModule } from "../link/module-graph.ts";
import { LIBRARY } from "../link/resolve.ts";
import { isTestMethod, needsCaller, whyClassIsNotRun, whyMemberIsNotRun } from "../link/unrun-tests.ts";
import { importLine, type Project } from "./project.ts";

type Reason = Pick<Problem, "message" | "location">;

/** The general problem of a file or a run with no tests, made into one for each cause. Without a cause, it stays. */
export function explainNoTests(problem: Problem, project: Project): Problem[] {
  const file = problem.location?.file;
  const opening = file ? `${file} has no tests.` : "There are no tests.";
  if (!problem.message.startsWith(opening)) return [problem];
  const reasons = project.modules
    .filter(({ path }) => !file || path === file)
    .flatMap((module) => {
      const inClasses = module.classes.flatMap((outline) => reasonsIn(outline, module, project));
      return inClasses.length > 0 ? inClasses : looseTests(module, project);
    });
  if (reasons.length === 0) return [problem];
  return reasons.map(({ message, location }) => ({ kind: "empty", message: `${opening} ${message}`, location }));
}

function reasonsIn(outline: ClassOutline, module: LinkedModule, project: Project): Reason[] {
  const { name, location, members, parents, isExported, isAbstract } = outline;
  const ofClass = (message: string): Reason[] => [{ message, location }];
  if (!project.testClasses.has(outline)) {
    if (parents.includes("TestCase") && module.freeNames.includes("TestCase")) {
      return ofClass(
        `TestCase is not imported. Add this line at the top of ${module.path}: ${importLine("TestCase", LIBRARY)}`,
      );
    }
    const isMeantToRun = /Tests?$/.test(name) || members.some((member) => /^test([A-Z_\d]|$)/.test(member.name));
    // A class that extends a TestCase of the user's own is run by their own program.
    return isMeantToRun && !parents.includes("TestCase") ? ofClass(whyClassIsNotRun(outline)) : [];
  }
  if (project.membersOf(outline).some(isTestMethod)) {
    if (project.classes.some((other) => other.parents.includes(name))) return [];
    if (isAbstract) return ofClass(`${name} is abstract, so its tests never run. Take "abstract" away.`);
    return isExported ? [] : ofClass(`${name} is not exported. Put "export" before "class ${name}".`);
  }
  const uncalled = members.filter((member) => needsCaller(member) && !module.mentions.includes(member.name));
  const likeliest = uncalled.filter((member) => member.asserts || /test/i.test(member.name));
  const alsoExport = isExported ? "" : ` Also put "export" before "class ${name}".`;
  return (likeliest.length > 0 ? likeliest : uncalled.slice(0, 1)).map((member) => ({
    message: whyMemberIsNotRun(member) + alsoExport,
    location: member.location,
  }));
}

/** Functions that are named as tests, as they would be in Python or Go. */
function looseTests({ path }: LinkedModule, project: Project): Reason[] {
  return project
    .tokens(path)
    .filter(({ text, inside, previous }) => !inside && previous?.text === "function" && /^test[A-Z_\d]/.test(text))
    .map(({ text, line, column }) => ({
      message: `${text} is a function, so it never runs. Make it a method of an exported class that extends TestCase.`,
      location: { file: path, line, column },
    }));
}
