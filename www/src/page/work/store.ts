// The one copy of the work, and who is told when it changes.
import { BLANK, type Work } from "./work.js";

type Listener = (work: Work, before: Work) => void;

const listeners = new Set<Listener>();
let current = BLANK;

export const work = (): Work => current;

export function update(change: Partial<Work>): void {
  const before = current;
  if (Object.entries(change).every(([name, value]) => before[name as keyof Work] === value)) return;
  current = { ...before, ...change };
  for (const listener of listeners) listener(current, before);
}

/** The listener is told of each change, until the signal aborts. */
export function subscribe(listener: Listener, signal?: AbortSignal): void {
  if (!signal?.aborted) listeners.add(listener);
  signal?.addEventListener("abort", () => listeners.delete(listener));
}
