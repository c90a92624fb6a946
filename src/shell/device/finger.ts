/** Lets the mouse drag and fling whatever scrolls, as a finger does. */
import { track } from '../../engine/activity.ts';
import { type Drag, registerDrag, treatMouseAsFinger } from '../../engine/gestures/arbiter.ts';
import { scrollRoom } from '../../engine/gestures/direction.ts';
import { watchContacts } from '../../engine/gestures/input.ts';
import './finger.css';

/** A fling loses 63% of its speed in this time, as on iOS. */
const FLING_DECAY_MS = 325;
const REST_SPEED_DIP_PER_MS = 0.03;
/** Below every other: scrolling gets the drags that nothing else wants. */
const PRIORITY = 0;

/** One drag of one scroller, and the fling that follows. */
class Scroll {
  isFlinging = false;
  private readonly isX: boolean;
  private travelled: number;
  /** Offsets are whole pixels, and a slow fling moves less than one a frame. */
  private remainder = 0;

  constructor(
    private readonly scroller: HTMLElement,
    { dx, dy }: Drag,
  ) {
    this.isX = Math.abs(dx) > Math.abs(dy);
    this.travelled = this.isX ? dx : dy;
    // It would snap back after every step.
    scroller.style.scrollSnapType = 'none';
  }

  follow({ dx, dy }: Drag): void {
    const travelled = this.isX ? dx : dy;
    this.moveBy(travelled - this.travelled);
    this.travelled = travelled;
  }

  async fling({ velocityX, velocityY }: Drag): Promise<void> {
    let speed = this.isX ? velocityX : velocityY;
    let before = performance.now();
    this.isFlinging = true;
    while (this.isFlinging && Math.abs(speed) > REST_SPEED_DIP_PER_MS && this.hasRoom(speed)) {
      await new Promise(requestAnimationFrame);
      const now = performance.now();
      const kept = Math.exp((before - now) / FLING_DECAY_MS);
      if (this.isFlinging) this.moveBy(speed * FLING_DECAY_MS * (1 - kept));
      speed *= kept;
      before = now;
    }
    if (this.isFlinging) this.stop();
  }

  stop(): void {
    this.isFlinging = false;
    this.scroller.style.scrollSnapType = '';
  }

  private hasRoom(speed: number): boolean {
    return scrollRoom(this.scroller, this.isX ? speed : 0, this.isX ? 0 : speed).ahead >= 1;
  }

  /** By steps and not to a place, since a list moves its offset as it learns its rows' sizes. */
  private moveBy(dips: number): void {
    const whole = Math.trunc(dips + this.remainder);
    this.remainder += dips - whole;
    this.scroller.scrollBy({ [this.isX ? 'left' : 'top']: -whole, behavior: 'instant' });
  }
}

/** The innermost that can move that way, else the innermost that can move along that axis. */
function scrollerFor({ target, dx, dy }: Drag): HTMLElement | undefined {
  const around: HTMLElement[] = [];
  for (let each: Element | null = target; each; each = each.parentElement)
    if (each instanceof HTMLElement && scrollRoom(each, dx, dy).total >= 1) around.push(each);
  return around.find((each) => scrollRoom(each, dx, dy).ahead >= 1) ?? around[0];
}

export function dragWithMouse(): void {
  const page = document.documentElement;
  let scroll: Scroll | undefined;
  page.classList.add('ns-finger');
  treatMouseAsFinger();
  registerDrag(page, {
    axis: 'any',
    priority: PRIORITY,
    yieldsToScrollers: 'none',
    canStart: (drag) => drag.pointerType === 'mouse' && !!scrollerFor(drag),
    onStart: (drag) => (scroll = new Scroll(scrollerFor(drag)!, drag)),
    onMove: (drag) => scroll!.follow(drag),
    onEnd: (drag) => void track(scroll!.fling(drag)),
    onCancel: () => scroll!.stop(),
  });
  watchContacts(page, {
    down(contact) {
      // A touch that catches a fling is no tap.
      if (scroll?.isFlinging) contact.isSpent = true;
      scroll?.stop();
      return false;
    },
  });
}
