import { signal } from "@preact/signals";
import { readLocal } from "../../storage/local.ts";

export const MEMBERSHIP = "class-membership";

/** Whether this browser has joined a class. Until then, none of the classroom's code is loaded. */
export const hasJoined = signal(readLocal(MEMBERSHIP) !== undefined);
