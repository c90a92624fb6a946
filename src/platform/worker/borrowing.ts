/** A worker's side of the locks on databases, which it borrows from its parent and gives back when it is idle. */
import { holders, type Lender, tellWatchers } from '../file-system/locks.ts';
import type { LockNews, LockRequest } from './messages.ts';

/** Longer than the wait between two commits of a loop. */
const IDLE_MS = 50;

export interface Borrowing extends Lender {
  hear(news: LockNews): void;
  /** Those that no transaction is using. */
  giveBack(): void;
}

export function borrowing(send: (request: LockRequest) => void): Borrowing {
  const asked = new Set<string>();
  const lent = new Set<string>();
  let isRecalled = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function giveBack(): void {
    for (const path of lent) {
      if (holders.has(path)) continue;
      lent.delete(path);
      send({ giveBack: path });
    }
    isRecalled &&= lent.size > 0;
  }
  function giveBackIfIdle(): void {
    clearTimeout(timer);
    timer = setTimeout(giveBack, IDLE_MS);
  }

  return {
    giveBack,
    hasLent: (path) => lent.has(path),
    ask(path) {
      if (!asked.has(path)) send({ borrow: path });
      asked.add(path);
    },
    onFree: () => (isRecalled ? giveBack() : giveBackIfIdle()),
    hear(news) {
      if ('lend' in news) {
        asked.delete(news.lend);
        lent.add(news.lend);
        tellWatchers();
        return giveBackIfIdle();
      }
      isRecalled = true;
      for (const [path, holder] of holders) holder.recall(path);
      giveBack();
      if (lent.has(news.recall)) send({ inUse: news.recall });
    },
  };
}
