/** Core's `ui/core/control-state-change`: tells when an element is pressed, or has the keyboard's focus. */
import { type Contact, watchContacts } from '../../../../engine/gestures/index.ts';

type Watcher = (control: HTMLElement, report: (isOn: boolean) => void, signal: AbortSignal) => void;

function isOver(control: HTMLElement, { x, y }: Contact): boolean {
  const { left, top, right, bottom } = control.getBoundingClientRect();
  return x >= left && x <= right && y >= top && y <= bottom;
}

const highlighted: Watcher = (control, report, signal) => {
  const pressing = new Set<Contact | 'key'>();
  const set = (source: Contact | 'key', isOn: boolean): void => {
    if (isOn && !control.matches(':disabled')) pressing.add(source);
    else pressing.delete(source);
    report(pressing.size > 0);
  };
  const release = (contact: Contact): void => set(contact, false);
  const unwatch = watchContacts(control, {
    down: (contact) => set(contact, true),
    // A finger that has become a drag presses nothing.
    move: (contact) => set(contact, !contact.isSpent && (!contact.hasMoved || isOver(control, contact))),
    up: release,
    cancel: release,
  });
  signal.addEventListener('abort', unwatch);
  control.addEventListener('keydown', ({ key }) => set('key', key === ' ' || key === 'Enter'), { signal });
  for (const type of ['keyup', 'blur']) control.addEventListener(type, () => set('key', false), { signal });
};

/** A tap focuses a button in a browser but not on a phone, so only the keyboard's focus counts. */
const focus: Watcher = (control, report, signal) => {
  control.addEventListener('focus', () => report(control.matches(':focus-visible')), { signal });
  control.addEventListener('blur', () => report(false), { signal });
};

const WATCHERS: Record<string, Watcher | undefined> = { highlighted, focus };

export class ControlStateChangeListener {
  private watching?: AbortController;
  private readonly current = new Set<string>();

  constructor(
    private readonly control: HTMLElement,
    private readonly states: string[],
    private readonly callback: (state: string, isOn: boolean) => void,
  ) {}

  start(): void {
    if (this.watching) return;
    const { signal } = (this.watching = new AbortController());
    for (const state of this.states) {
      const watch = WATCHERS[state];
      if (!watch) throw new Error(`A control has no state "${state}" on the web. Use highlighted or focus.`);
      watch(this.control, (isOn) => this.set(state, isOn), signal);
    }
  }

  stop(): void {
    this.watching?.abort();
    this.watching = undefined;
    for (const state of this.current) this.set(state, false);
  }

  private set(state: string, isOn: boolean): void {
    if (isOn === this.current.has(state)) return;
    if (isOn) this.current.add(state);
    else this.current.delete(state);
    this.callback(state, isOn);
  }
}
