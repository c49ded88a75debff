// Node's `url`: the browser's own classes, and the way between a file's path and its address.

import { argumentError, requireType } from "./host.ts";
import { path } from "./path.ts";

function fileURLToPath(address: string | URL): string {
  if (!(address instanceof URL)) requireType(address, "string", "path");
  if (!URL.canParse(address)) throw argumentError("Invalid URL", "ERR_INVALID_URL");
  const { protocol, hostname, pathname } = new URL(address);
  if (protocol !== "file:") throw argumentError("The URL must be of scheme file", "ERR_INVALID_URL_SCHEME");
  if (hostname !== "" && hostname !== "localhost")
    throw argumentError('File URL host must be "localhost" or empty on linux', "ERR_INVALID_FILE_URL_HOST");
  if (/%2f/i.test(pathname))
    throw argumentError("File URL path must not include encoded / characters", "ERR_INVALID_FILE_URL_PATH");
  return decodeURIComponent(pathname);
}

function pathToFileURL(file: string): URL {
  const whole = path.resolve(file);
  const slash = file.endsWith("/") && whole !== "/" ? "/" : "";
  return new URL(`file://${encodeURI(whole).replace(/[?#]/g, encodeURIComponent)}${slash}`);
}

export const url = { URL, URLSearchParams, fileURLToPath, pathToFileURL };
