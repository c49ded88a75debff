// What a teacher can do here, each with its first move.
import type { JSX } from "preact";
import { chapterHref, hrefOf } from "../base/route.ts";
import { useService } from "../base/services.ts";
import { Navigation } from "../routing/navigation.ts";

const HOW_TO_MAKE = "Write or open the starting files here. Then choose Make an exercise from the menu.";

export function ForTeachers({ firstChapterId }: { firstChapterId: string }): JSX.Element {
  const navigation = useService(Navigation);
  return (
    <ul class="teaching-ways">
      <li>
        <h3>Give a demo</h3>
        <p>Any chapter has a view for the projector, in large type. A clicker moves it on.</p>
        <a class="button" href={`?present${chapterHref(firstChapterId)}`}>
          Present a chapter
        </a>
      </li>
      <li>
        <h3>Set an exercise</h3>
        <p>A brief, starting files and tests of your own travel as one link. Learners need no account.</p>
        <button
          type="button"
          class="button"
          onClick={() => navigation.goTo({ href: hrefOf("sandbox"), notice: { text: HOW_TO_MAKE } })}
        >
          Begin an exercise
        </button>
      </li>
      <li>
        <h3>Mark a class</h3>
        <p>Drop the hand-ins, and get a row for each: who is done, and how they worked.</p>
        <a class="button" href={hrefOf("marks")}>
          Open the marks
        </a>
      </li>
      <li>
        <h3>Watch a room</h3>
        <p>One command, in a copy of Greenbar on your laptop, gives a live board of everyone's lights.</p>
        <code>npx greenbar class</code>
      </li>
    </ul>
  );
}
