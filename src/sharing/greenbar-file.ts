// A `.greenbar` file is JSON: a parcel or a backup, with its format in front.
import { BACKUP_FORMAT, type Backup, readBackup } from "./backup.ts";
import { PARCEL_FORMAT, type Parcel, readParcel } from "./parcel.ts";
import { damaged, incomplete, Refusal, tooNew } from "./refusal.ts";
import { formatFor } from "./schemas.ts";

export const FILE_ENDING = ".greenbar";

const newestFormat = (kind: unknown): number => (kind === "backup" ? BACKUP_FORMAT : PARCEL_FORMAT);

export function fileTextOf(content: Parcel | Backup): string {
  const carriers = content.kind === "backup" ? content.stores.shelf : [content];
  const format = formatFor(...carriers);
  return `${JSON.stringify({ format, ...content })}\n`;
}

export function readFileText(text: string): Parcel | Backup {
  const { format, ...content } = parse(text);
  if (typeof format !== "number") throw notOurs();
  if (format > newestFormat(content.kind)) throw tooNew("file", format);
  return content.kind === "backup" ? readBackup(content) : readParcel(content, "file");
}

function notOurs(): Refusal {
  return new Refusal("This is not a Greenbar file", "Share, Hand in and the backup each make one.");
}

function parse(text: string): Record<string, unknown> {
  if (!/^\s*\{/.test(text)) throw notOurs();
  try {
    return JSON.parse(text);
  } catch {
    throw /\}\s*$/.test(text) ? damaged("file") : incomplete("file");
  }
}
