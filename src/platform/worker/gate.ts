/**
 * On a device a statement has ended when its call returns, whether or not the app waits for its answer. So what the app
 * tells another thread afterwards waits, in order, for the statements before it.
 */
import { unanswered } from '../file-system/locks.ts';

export class Gate {
  private held?: Promise<unknown>;
  private isOpen = false;
  private readonly openers = new Set<() => void>();

  get wouldHold(): boolean {
    return !!this.held || (unanswered.size > 0 && !this.isOpen);
  }

  pass(work: () => void): void {
    if (!this.wouldHold) return work();
    const done = (this.held = Promise.all([this.held, this.isOpen || this.whenAnsweredOrOpen()])
      .then(work)
      .catch(reportError)
      .then(() => void (this.held === done && (this.held = undefined))));
  }

  /** For while the statements wait for the other thread's transaction, which may itself be waiting for a message. */
  setOpen(isOpen: boolean): void {
    this.isOpen = isOpen;
    if (isOpen) for (const open of this.openers) open();
  }

  private whenAnsweredOrOpen(): Promise<void> {
    return new Promise((resolve) => {
      const open = (): void => {
        this.openers.delete(open);
        resolve();
      };
      this.openers.add(open);
      void Promise.all(unanswered.keys()).then(open);
    });
  }
}
