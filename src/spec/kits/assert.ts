// Node's `assert`, as ported to browsers. The command uses Node's own. The final slash names the package.
export { default as assert } from "assert/";
