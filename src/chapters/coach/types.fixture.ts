// The editor's type checker. It reads the library's declarations, which the build writes.
import { fileURLToPath } from "node:url";
import { createTypeChecker } from "../../cli/type-checker.ts";

export const checkTypes = createTypeChecker(fileURLToPath(new URL("../../../lib/types", import.meta.url)));
