/**
 * Keeps one entry in the browser's history for each Back that the app can answer.
 * One entry pushed again after every Back would not do: browsers skip entries that no touch led to.
 */
import { track } from '../activity.ts';

/** Browsers keep 50 entries, and the first must stay in reach. A deeper app has its entries topped up. */
const MAX_DEPTH = 40;
/** Browsers refuse a flood of history calls for a few seconds. */
const RETRY_MS = 5000;

export interface MirroredApp {
  /** How many Backs the app can answer now. */
  depth(): number;
  /** Returns false if there was nothing to go back from. `isShown`: the browser has played the move itself. */
  back(isShown: boolean): boolean;
  /** The user went forward by so many entries, to one with this hash. */
  forward(steps: number, hash: string, isShown: boolean): void;
  /** The user changed the address's hash. */
  visit(hash: string): void;
  /** Whether the app is on its way somewhere, and the history should wait for it. */
  isBusy(): boolean;
}

interface EntryState {
  nswebDepth?: number;
  /** The hashes of the entries before this one. */
  nswebTrail?: string[];
}

function entryDepth(): number | undefined {
  return (history.state as EntryState | null)?.nswebDepth;
}

export function entryTrail(): string[] {
  return (history.state as EntryState | null)?.nswebTrail ?? [];
}

let goesByKey = false;

/** A frame within the page has navigated. Its entries lie among the app's, and `history.go` would count them. */
export function noteFramedHistory(): void {
  goesByKey = true;
}

function goBy(steps: number): void {
  const own = goesByKey && globalThis.navigation?.currentEntry;
  const goal = own && navigation.entries()[own.index + steps];
  if (goal) navigation.traverseTo(goal.key).finished?.catch(() => {});
  else history.go(steps);
}

export class HistoryMirror {
  /** The hash that the current entry is to have. Undefined leaves the address alone. */
  hash?: string;
  /** After a reload this is deeper than the app, and the first `sync` unwinds it. */
  private depth = entryDepth() ?? 0;
  private readonly hashes = [...entryTrail()];
  private journey?: { to: number; leavesSite: boolean; end: () => void };
  private retry?: ReturnType<typeof setTimeout>;

  constructor(private readonly app: MirroredApp) {
    this.write('replaceState', this.depth);
    addEventListener('popstate', (event) => this.onArrival(!!event.hasUAVisualTransition));
  }

  sync(): void {
    // Going back takes time, and an entry pushed meanwhile would be lost.
    if (this.journey || this.app.isBusy()) return;
    const wanted = Math.min(this.app.depth(), MAX_DEPTH);
    if (wanted < this.depth) return this.travel(wanted, false);
    while (this.depth < wanted) {
      if (!this.write('pushState', this.depth + 1)) return this.syncLater();
      this.depth++;
    }
    if (this.hash !== undefined && this.address() !== location.href) this.write('replaceState', this.depth);
  }

  private address(): string {
    const url = new URL(location.href);
    if (this.hash !== undefined) url.hash = this.hash;
    return url.href;
  }

  private write(method: 'pushState' | 'replaceState', depth: number): boolean {
    try {
      history[method]({ nswebDepth: depth, nswebTrail: this.hashes.slice(0, depth) }, '', this.address());
      this.hashes[depth] = location.hash.slice(1);
    } catch {
      // Safari throws where others ignore the call; the answer below covers both.
    }
    return entryDepth() === depth;
  }

  private travel(to: number, leavesSite: boolean): void {
    void track(new Promise<void>((end) => (this.journey = { to, leavesSite, end })));
    this.syncLater();
    goBy(to - this.depth);
  }

  private syncLater(): void {
    clearTimeout(this.retry);
    this.retry = setTimeout(() => {
      // A busy page may not have heard of its arrival yet. Steps taken twice would lead out of the app.
      goesByKey ||= !!this.journey;
      this.endJourney();
      this.sync();
    }, RETRY_MS);
  }

  private endJourney(): void {
    clearTimeout(this.retry);
    this.journey?.end();
    this.journey = undefined;
  }

  private onArrival(isShown: boolean): void {
    const { journey } = this;
    const expected = journey?.to ?? this.depth;
    const arrived = entryDepth();
    this.endJourney();
    // A browser now shows the title that this entry last had, and hears of the document's only when that changes.
    const { title } = document;
    for (const each of ['', title]) document.title = each;
    this.depth = arrived ?? this.depth + 1;

    if (arrived === undefined) {
      const typed = location.hash;
      this.write('replaceState', this.depth);
      this.app.visit(typed);
    }
    if (journey?.leavesSite) return history.back();
    for (let presses = expected - this.depth; presses > 0; presses--) {
      if (!this.app.back(isShown)) return this.depth > 0 ? this.travel(0, true) : history.back();
    }
    if (arrived !== undefined && arrived > expected)
      this.app.forward(arrived - expected, location.hash, isShown);
    // This undoes a Forward that the app had no answer to.
    this.sync();
  }
}
