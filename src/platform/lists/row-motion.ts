/** Shows a change of the items as movement: rows come, go, and slide to their new places. */
import { motionDuration } from '../../engine/motion.ts';
import type { Frame } from '../../engine/virtual/scroll-port.ts';
import { px } from '../ui/core/view/box.ts';
import type { Row } from './row.ts';
import type { RowFeature } from './row-source.ts';
import type { Rows } from './rows.ts';

const MOTION_MS = 220;
const EASING = 'cubic-bezier(0.2, 0, 0, 1)';

/** How a row looks before it has come, and after it has gone. Without one, it comes or goes at once. */
export interface Effects {
  enter?: Keyframe;
  exit?: Keyframe;
}

interface Change extends Effects {
  /** Where the rows were, from the start of the viewport. */
  before: Map<Row, { item: unknown; frame: Frame }>;
  added: Set<unknown>;
  ghosts: Map<HTMLElement, Frame>;
}

export class RowMotion implements RowFeature {
  private change?: Change;
  private readonly running = new Map<Row, Animation>();

  constructor(private readonly rows: Rows) {}

  /** Call before the rows hear of a change. */
  expect(effects: Effects = {}, added: unknown[] = []): void {
    const { cells, window } = this.rows.scroller;
    if (motionDuration(MOTION_MS) === 0 || !this.rows.list.isLoaded) return;
    if (!this.change) {
      this.change = { ...effects, before: new Map(), added: new Set(), ghosts: new Map() };
      for (const row of cells.all()) {
        if (!row.frame) continue;
        const frame = { ...row.frame, start: row.frame.start - window.offset };
        this.change.before.set(row, { item: row.item, frame });
      }
    }
    for (const item of added) this.change.added.add(item);
  }

  /** A copy leaves in the row's place, so that the row is free for another item and nothing can act on the old one. */
  onRemove(row: Row): void {
    const frame = this.change?.before.get(row)?.frame;
    if (!frame || !this.change?.exit) return;
    const ghost = row.element.cloneNode(true) as HTMLElement;
    ghost.inert = true;
    ghost.ariaHidden = 'true';
    this.change.ghosts.set(ghost, frame);
  }

  onVacate(row: Row): void {
    this.stop(row);
  }

  onUpdated(): void {
    const { change } = this;
    if (!change) return;
    this.change = undefined;
    const { cells, window, port } = this.rows.scroller;
    for (const [ghost, frame] of change.ghosts) {
      port.place(ghost, { ...frame, start: frame.start + window.offset });
      port.sheet.prepend(ghost);
      const leaving = ghost.animate([change.exit!], {
        duration: MOTION_MS,
        easing: EASING,
        fill: 'forwards',
      });
      leaving.onfinish = leaving.oncancel = () => ghost.remove();
    }
    for (const row of cells.all()) {
      const before = change.before.get(row);
      if (!row.frame || row.element.classList.contains('ns-row-lifted')) continue;
      if (before && before.item === row.item) {
        const along = before.frame.start - (row.frame.start - window.offset);
        this.slide(row, along, before.frame.crossStart - row.frame.crossStart);
      } else if (change.enter && change.added.has(row.item)) this.play(row, change.enter);
    }
  }

  /** Brings the row to its place from a distance, in device pixels. */
  slide(row: Row, along: number, across: number): void {
    if (along || across) this.play(row, { translate: this.translation(along, across) });
  }

  /** A distance along and across the list, as a CSS `translate`. */
  translation(along: number, across: number): string {
    const { sign, axis } = this.rows.scroller.port;
    return axis.isHorizontal
      ? `${px(along * sign)} ${px(across)}`
      : `${px(axis.isRtl ? -across : across)} ${px(along * sign)}`;
  }

  stop(row: Row): void {
    this.running.get(row)?.cancel();
    this.running.delete(row);
  }

  private play(row: Row, from: Keyframe): void {
    this.stop(row);
    const timing = { duration: motionDuration(MOTION_MS), easing: EASING };
    this.running.set(row, row.element.animate([{ ...from, offset: 0 }], timing));
  }
}
