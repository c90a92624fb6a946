/** Tells what a Frame's history will be once its queue has run. */

export interface Entry {
  entry: { clearHistory?: boolean; backstackVisible?: boolean };
}

export interface Queued<E extends Entry> {
  kind: 'forward' | 'back' | 'replace';
  /** Missing from a plain `goBack` until its turn comes. */
  entry?: E;
}

/** Oldest first, and last the one in front. */
export function entriesAfter<E extends Entry>(history: E[], shown: E | undefined, queue: Queued<E>[]): E[] {
  const stack = [...history];
  let current = shown;
  for (const { kind, entry } of queue) {
    // A navigation stays in the queue while its last events are delivered.
    if (entry && entry === shown && current === shown) continue;
    if (kind === 'back') {
      const index = entry ? stack.indexOf(entry) : stack.length - 1;
      if (index >= 0) current = stack.splice(index)[0];
      continue;
    }
    if (kind === 'forward' && entry!.entry.clearHistory) stack.length = 0;
    else if (kind === 'forward' && current && (current.entry.backstackVisible ?? true)) stack.push(current);
    current = entry;
  }
  return current ? [...stack, current] : stack;
}
