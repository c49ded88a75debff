import type { JSX } from "preact";
import type { Remark } from "../../insight/wording.ts";
import { placeText } from "../../reports/wording.ts";
import type { Workspace } from "../desk/workspace.ts";
import { withCodeSpans } from "../ui/code-spans.tsx";

const SHOWN = 100;

/** Things to look at, each with a way to its line. Text between backticks is code. */
export function PlaceList({ remarks, workspace }: { remarks: readonly Remark[]; workspace: Workspace }): JSX.Element {
  return (
    <ul class="remarks">
      {remarks.slice(0, SHOWN).map(({ location, text }) => (
        <li>
          <button type="button" class="link place-link" onClick={() => workspace.goTo(location)}>
            {placeText(location)}
          </button>{" "}
          {withCodeSpans(text)}
        </li>
      ))}
      {remarks.length > SHOWN && (
        <li class="quiet">And {remarks.length - SHOWN} more, which are marked in the code.</li>
      )}
    </ul>
  );
}
