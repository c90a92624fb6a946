/** A parent's side of the locks on databases: it holds each that it has lent, until the worker gives it back or ends. */
import { type Holder, lockWatchers, releaseLocks, takeLock } from '../file-system/locks.ts';
import type { Gate } from './gate.ts';
import type { LockNews, LockRequest } from './messages.ts';

export interface Lending {
  hear(request: LockRequest): void;
  end(): void;
}

export function lending(send: (news: LockNews) => void, gate: Gate): Lending {
  const wanted = new Set<string>();
  const inUse = new Set<string>();
  const recalled = new Set<string>();
  const holder: Holder = {
    recall(path) {
      if (!recalled.has(path)) send({ recall: path });
      recalled.add(path);
    },
  };

  function lend(): void {
    for (const path of wanted) {
      if (!takeLock(path, holder)) continue;
      wanted.delete(path);
      recalled.delete(path);
      send({ lend: path });
    }
    lockWatchers[wanted.size > 0 ? 'add' : 'delete'](lend);
  }

  return {
    hear(request) {
      if ('borrow' in request) {
        wanted.add(request.borrow);
        return lend();
      }
      if ('inUse' in request) inUse.add(request.inUse);
      else {
        inUse.delete(request.giveBack);
        releaseLocks(holder, request.giveBack);
      }
      gate.setOpen(inUse.size > 0);
    },
    end() {
      lockWatchers.delete(lend);
      releaseLocks(holder);
    },
  };
}
