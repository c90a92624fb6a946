/** Tells when a list has come near enough to its end to ask for more items. */
import type { Rows } from './rows.ts';

export class LoadMore {
  /** The length of the list when it last asked. It asks again once that changes, or the end has been left. */
  private askedAt = -1;

  rearm(): void {
    this.askedAt = -1;
  }

  /** True once each time that one of the last `threshold` rows comes on screen. */
  isDue(rows: Rows, threshold: number, length = rows.count): boolean {
    const isNear = (rows.visible().at(-1) ?? -Infinity) >= rows.count - threshold;
    const isDue = isNear && this.askedAt !== length;
    this.askedAt = isNear ? length : -1;
    return isDue;
  }
}
