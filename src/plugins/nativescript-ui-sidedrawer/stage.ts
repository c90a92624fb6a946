/** A drawer's elements: their moves, the drags that scrub those, and the focus, Back and Escape while it is open. */
import { track } from '../../engine/activity.ts';
import { ASIDE_CLASS, type BackTarget, offerBack, withdrawBack } from '../../engine/back/back-stack.ts';
import { createElement } from '../../engine/dom.ts';
import { confineFocus } from '../../engine/focus-scope.ts';
import { type Axis, type Drag, DragPriority, registerDrag } from '../../engine/gestures/index.ts';
import { onOwnClick } from '../../engine/layer.ts';
import { completes, EDGE_WIDTH_DIP } from '../../engine/release.ts';
import { Timeline } from '../../engine/timeline.ts';
import type { DrawerMoves } from './transitions.ts';
import './drawer.css';

const MOVE_MS = 320;

/** For each side, the axis of the drawer's moves and the way in which it opens. */
const SIDES = {
  left: { axis: 'x', way: 1 },
  right: { axis: 'x', way: -1 },
  top: { axis: 'y', way: 1 },
  bottom: { axis: 'y', way: -1 },
} as const;

export type Side = keyof typeof SIDES;

export interface StageOwner {
  moves(): DrawerMoves;
  allowsDrag(): boolean;
  /** The user wants it open or closed. The owner answers by calling `setOpen`, or refuses by not doing so. */
  ask(isOpen: boolean): void;
  onPan(): void;
  onRest(): void;
}

export class Stage {
  readonly element = createElement('div', 'ns-view ns-drawer');
  readonly main = createElement('div', 'ns-drawer-main');
  readonly panel = createElement('div', `ns-drawer-panel ${ASIDE_CLASS}`);
  isOpen = false;
  private readonly scrim = createElement('div', 'ns-drawer-scrim');
  private readonly backTarget: BackTarget;
  private readonly stopDrags: (() => void)[];
  private side: Side = 'left';
  private sizeDip = 0;
  /** There is none while the drawer is closed and still. */
  private timeline?: Timeline;
  private releaseFocus?: () => void;

  constructor(private readonly owner: StageOwner) {
    const close = (): void => owner.ask(false);
    Object.assign(this.panel, { role: 'dialog', ariaLabel: 'Menu', inert: true });
    this.element.append(this.main, this.scrim, this.panel);
    onOwnClick(this.scrim, close);
    this.backTarget = { element: this.panel, steps: () => 1, goBack: close, dismiss: close };
    this.stopDrags = (['x', 'y'] as const).flatMap((axis) => [
      this.watch(axis, true),
      this.watch(axis, false),
    ]);
  }

  place(side: Side, sizeDip: number): void {
    const { axis, way } = SIDES[side];
    const { style } = this.element;
    this.side = this.panel.dataset.side = side;
    this.sizeDip = sizeDip;
    this.panel.style.width = axis === 'x' ? `${sizeDip}px` : '';
    this.panel.style.height = axis === 'y' ? `${sizeDip}px` : '';
    for (const each of ['x', 'y'])
      style.setProperty(`--ns-drawer-${each}`, `${each === axis ? way * sizeDip : 0}px`);
  }

  /** What the user can reach changes at once; the panel follows. */
  setOpen(isOpen: boolean): void {
    this.isOpen = isOpen;
    this.glide();
    this.releaseFocus?.();
    this.panel.inert = !isOpen;
    this.panel.classList.toggle(ASIDE_CLASS, !isOpen);
    this.releaseFocus = isOpen ? confineFocus(this.panel, [this.main]) : undefined;
    (isOpen ? offerBack : withdrawBack)(this.backTarget);
  }

  dispose(): void {
    for (const stop of this.stopDrags) stop();
    if (this.isOpen) this.setOpen(false);
    this.strike();
  }

  private stage(): Timeline {
    if (this.timeline) return this.timeline;
    const { panel, main, isBeneath } = this.owner.moves();
    this.element.dataset.panel = isBeneath ? 'beneath' : 'above';
    return (this.timeline = new Timeline([
      [this.scrim, [{ opacity: 0 }, { opacity: 1 }]],
      [this.scrim, isBeneath ? main : []],
      [this.main, main],
      [this.panel, panel],
    ]));
  }

  private strike(): void {
    this.timeline?.cancel();
    this.timeline = undefined;
    delete this.element.dataset.panel;
  }

  private glide(): void {
    const rest = (hasEnded: boolean): void => {
      if (!hasEnded) return;
      if (!this.isOpen) this.strike();
      this.owner.onRest();
    };
    void track(this.stage().glide(Number(this.isOpen), MOVE_MS).then(rest).catch(reportError));
  }

  /** A drag that opens starts at the edge, whatever scrolls there. One that closes starts anywhere. */
  private watch(axis: Axis, opens: boolean): () => void {
    let from = 0;
    const inward = (x: number, y: number): number => (axis === 'x' ? x : y) * SIDES[this.side].way;
    const ahead = (x: number, y: number): number => inward(x, y) * (opens ? 1 : -1);
    const release = (speed: number): void => {
      const { progress } = this.stage();
      if (this.isOpen !== opens && completes(opens ? progress : 1 - progress, speed)) this.owner.ask(opens);
      this.glide();
    };
    return registerDrag(this.element, {
      axis,
      priority: DragPriority.drawer,
      yieldsToScrollers: opens ? 'none' : 'inner',
      canStart: (drag) =>
        axis === SIDES[this.side].axis &&
        this.isOpen !== opens &&
        this.owner.allowsDrag() &&
        ahead(drag.dx, drag.dy) > 0 &&
        (!opens || this.distanceFromEdge(drag) <= EDGE_WIDTH_DIP),
      onStart: () => void (from = this.stage().progress),
      onMove: ({ dx, dy }) => {
        this.stage().seek(from + inward(dx, dy) / this.sizeDip);
        this.owner.onPan();
      },
      onEnd: ({ velocityX, velocityY }) => release(ahead(velocityX, velocityY)),
      onCancel: () => release(-Infinity),
    });
  }

  private distanceFromEdge({ startX, startY }: Drag): number {
    const edge = this.element.getBoundingClientRect()[this.side];
    return Math.abs((SIDES[this.side].axis === 'x' ? startX : startY) - edge);
  }
}
