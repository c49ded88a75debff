// A link's fragment is `#/link/<format>/<length>/<checksum>/<data>`. The data is a parcel's JSON,
// deflated, and spelled in letters and digits, since chat and Markdown make much of any other sign.
import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { hashesOf } from "../workspace/fingerprint.ts";
import { LIMITS } from "../workspace/limits.ts";
import { DICTIONARY } from "./link-dictionary.ts";
import { OVER_THE_LIMIT, PARCEL_FORMAT, type Parcel, readParcel } from "./parcel.ts";
import { damaged, incomplete, overLimit, Refusal, tooNew } from "./refusal.ts";
import { formatFor } from "./schemas.ts";

/** JSON spends up to six characters on one. The workspace's own limits are checked once it is read. */
const MAX_JSON_BYTES = 7 * LIMITS.workspaceBytes;
/** Deflate gives at most about 1,000 bytes for one, so this bounds how far unpacking can overshoot. */
const CHUNK_BYTES = 1024;

/** Base64's two signs are spelled with `z` and a digit, and so is `z` itself. */
const ESCAPED = "z+/";

function spell(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true))
    .replace(/=+$/, "")
    .replace(/[z+/]/g, (sign) => `z${ESCAPED.indexOf(sign)}`);
}

function unspell(data: string): Uint8Array {
  return strToU8(atob(data.replace(/z(.)/g, (_, digit) => ESCAPED[digit] ?? "?")), true);
}

/** The part of an address from its `#` on. */
export function fragmentOf(parcel: Parcel): string {
  return `#/link/${spellPayload(parcel, formatFor(parcel))}`;
}

/** Any JSON as `<format>/<length>/<checksum>/<data>`. */
export function spellPayload(content: object, format: number): string {
  const data = spell(deflateSync(strToU8(JSON.stringify(content)), { level: 9, dictionary: strToU8(DICTIONARY) }));
  return `${format}/${data.length.toString(36)}/${hashesOf(data)[0]}/${data}`;
}

/** Reads what follows `#/link/`. Anything but the very parcel that was sent throws a Refusal. */
export function readLink(payload: string): Parcel {
  return readPayload(payload, PARCEL_FORMAT, (data, format) => {
    const parcel = readParcel(data, "link");
    // The checksum does not cover the format.
    if (formatFor(parcel) !== format) throw damaged("link");
    return parcel;
  });
}

/** Undoes `spellPayload`, and has `check` look at the JSON. It throws a Refusal. */
export function readPayload<T>(payload: string, newestFormat: number, check: (data: unknown, format: number) => T): T {
  // Mail breaks long lines, and a sentence may end right after the link.
  const [format = "", length = "", checksum, ...rest] = payload.replace(/\s|%(20|0A|0D)/gi, "").split("/");
  if (/^\d+$/.test(format) && Number(format) > newestFormat) throw tooNew("link", Number(format));
  const expected = Number.parseInt(length, 36);
  const data = rest.join("/").slice(0, expected);
  if (rest.length === 0 || data.length < expected) throw incomplete("link");
  if (!/^[1-9]$/.test(format) || hashesOf(data)[0] !== checksum) throw damaged("link");
  try {
    return check(JSON.parse(unpack(unspell(data))), Number(format));
  } catch (error) {
    throw error instanceof Refusal ? error : damaged("link");
  }
}

function unpack(bytes: Uint8Array): string {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let [text, size] = ["", 0];
  const inflate = new Inflate({ dictionary: strToU8(DICTIONARY) }, (chunk, isLast) => {
    size += chunk.length;
    if (size > MAX_JSON_BYTES) throw overLimit("link", OVER_THE_LIMIT);
    text += decoder.decode(chunk, { stream: !isLast });
  });
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    inflate.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
  }
  return text;
}
