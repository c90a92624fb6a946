/** The right to write the app's databases, which one tab has at a time: a Web Lock, handed over when another asks. */
import { track } from '../../engine/activity.ts';
import { APP_PREFIX, wholeStorage } from '../storage/own-items.ts';
import { askForTurn, noteMissed } from './keeper.ts';
import { borrowFrom, holders, type Lender, tellWatchers, unanswered } from './locks.ts';
import { isSafe, openStore } from './store.ts';

const NAME = `${APP_PREFIX}writer`;
const ASK_AGAIN_MS = 100;
/** The longest that the app's start waits for another tab's transaction. */
const START_PATIENCE_MS = 1500;
/** The longest wait for the journal of a tab that has gone. One that crashed never signs off. */
const SIGN_OFF_PATIENCE_MS = 1000;
const SIGN_OFF_POLL_MS = 10;

let isHeld = false;
let isWanted = false;
let granted: Promise<void> | undefined;
let ready: Promise<void> | undefined;
let release: (() => void) | undefined;
let tabs: BroadcastChannel;

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(wholeStorage());
  } catch {
    // Where it is blocked there is no journal to wait for.
    return undefined;
  }
}

/**
 * A tab's `localStorage` reaches the others in order, but may do so after its lock. So a holder keeps an item there,
 * and removes it last: once that is seen to be gone, so is all of that tab's journal seen.
 */
async function catchUp(): Promise<void> {
  const end = performance.now() + SIGN_OFF_PATIENCE_MS;
  while (withStorage((storage) => storage.getItem(NAME)) && performance.now() < end)
    await pause(SIGN_OFF_POLL_MS);
  withStorage((storage) => storage.setItem(NAME, '1'));
  await openStore();
  await askForTurn();
}

function ask(): void {
  if (ready) return;
  tabs.postMessage(0);
  const asking = setInterval(() => tabs.postMessage(0), ASK_AGAIN_MS);
  granted = new Promise<void>((resolve) => {
    const hold = (): Promise<void> => new Promise((end) => ((release = end), resolve()));
    // Where the browser refuses locks it refuses storage too, which the first write reports.
    navigator.locks.request(NAME, hold).catch(() => resolve());
  }).then(() => clearInterval(asking));
  const turn = (ready = granted
    .then(() => track(catchUp()))
    .then(() => {
      // The page may have been put away meanwhile.
      if (ready !== turn) return;
      isHeld = true;
      isWanted = false;
      tellWatchers();
    }));
}

function letGo(): void {
  if (!release) return;
  withStorage((storage) => storage.removeItem(NAME));
  release();
  isHeld = false;
  release = ready = undefined;
}

function handOverIfFree(): void {
  if (!isHeld || !isWanted) return;
  for (const [path, holder] of holders) holder.recall(path);
  if (holders.size > 0) return;
  isHeld = false;
  // What has come to wait meanwhile then asks for it back.
  void askForTurn().then(letGo).then(tellWatchers);
}

function offer(): void {
  isWanted = true;
  handOverIfFree();
}

function followPageLife(): void {
  // The tab that is in use gets the lock before it needs it, so that its statements run at once, as on a device.
  for (const type of ['focus', 'pointerdown', 'keydown', 'pageshow'])
    addEventListener(type, ask, { capture: true });
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden) ask();
    // iOS stops a hidden tab with no event, and it could then not hand over.
    else if (CSS.supports('-webkit-touch-callout', 'none')) setTimeout(offer);
  });
  document.addEventListener('freeze', () => holders.size === 0 && isSafe() && letGo());
  addEventListener('beforeunload', (event) => {
    // For what the app will write in `suspend`.
    ask();
    if (!isHeld && unanswered.size > 0) event.preventDefault();
  });
  const leave = ({ persisted }: PageTransitionEvent): void => {
    if (!persisted && !isHeld) for (const path of unanswered.values()) noteMissed(path);
    // A page that may come back to its transaction keeps the lock.
    if (!persisted || holders.size === 0) letGo();
  };
  // Added as the event begins, it comes after the app's `suspend` and `exit`.
  addEventListener('pagehide', () => addEventListener('pagehide', leave, { once: true }), { capture: true });
}

function lendFromTabs(): Lender {
  tabs = new BroadcastChannel(NAME);
  tabs.onmessage = offer;
  followPageLife();
  ask();
  return { hasLent: () => isHeld, ask, onFree: handOverIfFree };
}

/** Resolves when this tab can write at once, or has waited long enough. A page that is not secure has no locks. */
export function joinTabs(): Promise<void> {
  if (!globalThis.document || !navigator.locks) return Promise.resolve();
  borrowFrom(lendFromTabs);
  return Promise.race([granted?.then(() => true), pause(START_PATIENCE_MS)]).then((isGranted) =>
    isGranted ? ready : undefined,
  );
}
