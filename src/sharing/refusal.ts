/** Why a link or a file cannot be opened: a headline, and what to do about it. */
export class Refusal extends Error {
  readonly title: string;
  readonly detail: string;

  constructor(title: string, detail: string) {
    super(`${title}. ${detail}`);
    this.title = title;
    this.detail = detail;
  }
}

/** Whether the data came by link or by file, as a refusal words it. */
export type Carrier = "link" | "file";

export function incomplete(carrier: Carrier): Refusal {
  return new Refusal(`This ${carrier} is incomplete`, "Its end is missing. Copy all of it, or ask for it again.");
}

export function damaged(carrier: Carrier, cause = "It has been changed on its way here."): Refusal {
  return new Refusal(`This ${carrier} is damaged`, `${cause} Ask for it again.`);
}

export function overLimit(carrier: Carrier, limit: string): Refusal {
  return new Refusal(`This ${carrier} holds too much`, limit);
}

export function tooNew(carrier: Carrier, format: number): Refusal {
  return new Refusal(
    `This ${carrier} needs a newer Greenbar`,
    `It is in format ${format}, which is newer than this site. Update the page, or open it where it was made.`,
  );
}
