/** Takes a virtual scroller to an item or by a distance, at once or in a glide. */
import { track } from '../activity.ts';
import { prefersReducedMotion } from '../motion.ts';
import type { Cell } from './cells.ts';
import type { Target } from './item-window.ts';
import type { VirtualScroller } from './scroller.ts';

const GLIDE_MS = 350;
/** A glide from further away than this starts with a jump, so that it does not build every row between. */
const GLIDE_VIEWPORTS = 3;
/** Up to this distance the items between are measured, so that the distance is exact. */
const EXACT_VIEWPORTS = 10;

export class Travel<C extends Cell> {
  private journey = 0;

  constructor(private readonly scroller: VirtualScroller<C>) {
    for (const type of ['wheel', 'pointerdown'])
      scroller.port.element.addEventListener(type, () => this.stop(), { passive: true });
  }

  stop(): void {
    this.journey++;
  }

  toItem(target: Target, isAnimated: boolean): void {
    const { window } = this.scroller;
    this.begin();
    const distance = this.distanceTo(target);
    if (!this.mayGlide(isAnimated)) return this.jump(target);
    const reach = window.viewport * GLIDE_VIEWPORTS;
    if (Math.abs(distance) > reach) {
      const index = target.index - Math.sign(distance) * Math.ceil(reach / window.ruler.pitch);
      this.jump({ ...target, index });
    }
    this.glide((share) => (share < 1 ? this.step(this.distanceTo(target) * share) : this.jump(target)));
  }

  by(distance: number, isAnimated: boolean): void {
    this.begin();
    if (!this.mayGlide(isAnimated)) return this.step(distance);
    const { scale } = this.scroller.port;
    this.glide((share) => {
      // A browser may round each step to a whole CSS pixel, and those errors would add up.
      const part = share < 1 ? Math.round(Math.round((distance * share) / scale) * scale) : distance;
      distance -= part;
      this.step(part);
    });
  }

  /** The alignment that shows the whole item with the least movement, if any is needed. */
  nearestAlignment(index: number, clearance = 0): number | undefined {
    if (this.distanceTo({ index, alignment: 0, clearance }) < 0) return 0;
    return this.distanceTo({ index, alignment: 1 }) > 0 ? 1 : undefined;
  }

  private begin(): void {
    this.stop();
    this.scroller.runLayout();
  }

  private mayGlide(isAnimated: boolean): boolean {
    const isShown = this.scroller.window.slots.length > 0;
    return isAnimated && isShown && !prefersReducedMotion();
  }

  private distanceTo({ index, alignment, clearance = 0 }: Target): number {
    const { window } = this.scroller;
    const { slots, ruler } = window;
    if (slots.length === 0) return index > 0 ? Infinity : 0;
    const nearest = window.slotOf(index) ?? (index < slots[0].index ? slots[0] : slots.at(-1)!);
    const start = nearest.start + (index - nearest.index) * ruler.pitch;
    return start - clearance - (window.viewport - clearance - nearest.size) * alignment - window.offset;
  }

  private jump(target: Target): void {
    this.moving(() => {
      this.scroller.window.target = { ...target };
      this.scroller.runLayout();
    });
  }

  private step(distance: number): void {
    const { viewport } = this.scroller.window;
    const isNear = Math.abs(distance) <= viewport * EXACT_VIEWPORTS;
    this.moving(() => {
      for (let left = Math.round(distance); left;) {
        const part = isNear ? Math.sign(left) * Math.min(Math.abs(left), viewport) : left;
        this.scroller.scrollBy(part);
        left -= part;
      }
    });
  }

  private moving(move: () => void): void {
    const { window, port } = this.scroller;
    const before = window.offset;
    move();
    if (window.offset !== before) port.noteMovement();
  }

  /** Calls `advance` every frame with the share of what is left that it should cover. */
  private glide(advance: (share: number) => void): void {
    const { journey } = this;
    const began = performance.now();
    const run = async (): Promise<void> => {
      for (let left = 1; left > 0;) {
        await new Promise(requestAnimationFrame);
        if (journey !== this.journey) return;
        const next = Math.max(1 - (performance.now() - began) / GLIDE_MS, 0) ** 3;
        advance(1 - next / left);
        left = next;
      }
    };
    void track(run());
  }
}
