import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { isLoopback } from "../../classroom/protocol.ts";
import { counted, slugOf } from "../../reports/wording.ts";
import { FILE_ENDING, fileTextOf } from "../../sharing/greenbar-file.ts";
import { fragmentOf } from "../../sharing/link.ts";
import { type Parcel, readParcel } from "../../sharing/parcel.ts";
import { Refusal } from "../../sharing/refusal.ts";
import { Address } from "../base/address.ts";
import { chapterHref } from "../base/route.ts";
import { saveAs } from "../base/save-as.ts";
import { useService } from "../base/services.ts";
import { CopyField } from "../ui/copy-field.tsx";
import { QR_CHARACTERS, QrCode } from "../ui/qr-code.tsx";

/** Several chat programs cut a message here. */
const CHAT_CHARACTERS = 2000;
/** Firefox opens no longer address. */
export const BROWSER_CHARACTERS = 1_000_000;

/** The fragment for a parcel, or why no one could open it. A chapter that the site has needs only its address. */
function pack(parcel: Parcel): { fragment: string; isPlain?: boolean } | Refusal {
  if (!parcel.code && parcel.material?.is === "listed")
    return { fragment: chapterHref(parcel.material.id), isPlain: true };
  try {
    return { fragment: fragmentOf(readParcel(parcel, "link")) };
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

function frameOf(site: string, fragment: string): string {
  const source = `${site}?embed${fragment}`.replaceAll("&", "&amp;");
  return `<iframe src="${source}" title="Greenbar" width="100%" height="560" style="border: 1px solid #ccc"></iframe>`;
}

/** The ways to send a parcel: a link, its QR code, a frame for another page, and a file. `name` names the file. */
export function Handout({ parcel, name }: { parcel: Parcel; name: string }): JSX.Element {
  const address = useService(Address);
  const packed = useMemo(() => pack(parcel), [parcel]);
  if (packed instanceof Refusal) {
    return (
      <p class="refusal" role="alert">
        This cannot be sent. {packed.detail}
      </p>
    );
  }
  const link = address.site + packed.fragment;
  const [opens, suitsChat] = [link.length <= BROWSER_CHARACTERS, link.length <= CHAT_CHARACTERS];
  const download = (): void => saveAs(slugOf(name, "work") + FILE_ENDING, fileTextOf(parcel));
  return (
    <div class="handout">
      <div class="stack-of">
        {opens && <CopyField label="Link" text={link} />}
        <p>
          <strong>{counted(link.length, "character")}.</strong> {suitsChat && "It fits in a chat message."}
          {!suitsChat &&
            `That is too long for ${opens ? "some chat programs" : "a browser"}, so send the file instead.`}
        </p>
        {isLoopback(link) && (
          <p class="quiet">This site's address works only on this computer. The file opens on any Greenbar.</p>
        )}
        {!packed.isPlain && (
          <div class="row">
            <button type="button" class={`button ${suitsChat ? "" : "primary"}`} onClick={download}>
              Download as a file
            </button>
          </div>
        )}
        {opens && parcel.kind === "work" && (
          <details class="fold">
            <summary>Embed it in a page</summary>
            <CopyField label="Embed code" text={frameOf(address.site, packed.fragment)} />
          </details>
        )}
      </div>
      {link.length <= QR_CHARACTERS && <QrCode text={link} />}
    </div>
  );
}
