// `npm run bench` runs every benchmark, and `npm run bench -- load scale` just those.
// docs/performance.md gives the methods.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";

const NAMES = ["loop", "profile", "load", "command", "scale", "soak", "mutants", "coach", "marks", "classroom"];

const wanted = process.argv.length > 2 ? process.argv.slice(2) : NAMES;
const unknown = wanted.find((name) => !NAMES.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from ${NAMES.join(", ")}.`);
  process.exit(2);
}
console.log(`${cpus().length} cores, Node ${process.versions.node}. Times are medians, with the quartiles.`);
for (const name of wanted) execFileSync(process.execPath, [`bench/${name}.mjs`], { stdio: "inherit" });
