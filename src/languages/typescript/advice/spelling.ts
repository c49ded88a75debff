// Finds the name that a mistyped one was meant to be.

/** The other name that differs from `typed` only in case, or by a slip or two of the fingers. */
export function nearest(typed: string, names: Iterable<string>): string | undefined {
  // Short names are all near each other: `pop` is no misspelling of `top`.
  let allowed = typed.length < 4 ? 0 : typed.length < 9 ? 1 : 2;
  let best: string | undefined;
  for (const name of names) {
    if (name === typed || Math.abs(name.length - typed.length) > allowed) continue;
    const slips = slipsBetween(typed.toLowerCase(), name.toLowerCase(), allowed);
    if (slips > allowed) continue;
    best = name;
    allowed = slips - 1;
  }
  return best;
}

/** How many letters must be added, dropped, changed or swapped. Past `most`, it gives some larger number. */
function slipsBetween(a: string, b: string, most: number): number {
  if (a === b) return 0;
  if (most <= 0) return 1;
  let same = 0;
  while (a[same] === b[same]) same++;
  const after = (inA: number, inB: number): number => slipsBetween(a.slice(same + inA), b.slice(same + inB), most - 1);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return 1 + Math.min(after(1, 0), after(0, 1), after(1, 1), isSwap ? after(2, 2) : most);
}
