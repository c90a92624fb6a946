/** Where a pager is among its pages, as a finger, a key or the app moves it. It counts in pages. */
import { track } from '../../../engine/activity.ts';
import { type Axis, DragPriority, registerDrag } from '../../../engine/gestures/index.ts';
import { motionDuration } from '../../../engine/motion.ts';
import { completes } from '../../../engine/release.ts';

const GLIDE_MS = 280;
const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

export interface TrackHost {
  readonly axis: Axis;
  /** From one page to the next, in dips. */
  readonly pitch: number;
  canStep(step: number): boolean;
  step(step: number): void;
  onMoved(): void;
  onDrag(isDragging: boolean): void;
}

export class Track {
  /** How far the pages stand from rest on the selected one. It is negative while an earlier page shows. */
  offset = 0;
  isHeld = false;
  private glides = 0;

  constructor(private readonly host: TrackHost) {}

  /** Returns the way to stop. */
  listen(element: HTMLElement): () => void {
    const { host } = this;
    const along = (x: number, y: number): number => (host.axis === 'x' ? -x : -y);
    const release = (speed: number): void => {
      this.isHeld = false;
      const step = Math.sign(this.offset);
      if (step && completes(Math.abs(this.offset), speed * step)) host.step(step);
      else this.glideFrom(this.offset);
      host.onDrag(false);
    };
    const onKey = (event: KeyboardEvent): void => {
      if (event.target !== element || !STEPS[event.key] || !host.canStep(STEPS[event.key])) return;
      event.preventDefault();
      host.step(STEPS[event.key]);
    };
    element.addEventListener('keydown', onKey);
    const stopDrags = registerDrag(element, {
      get axis() {
        return host.axis;
      },
      priority: DragPriority.pager,
      canStart: ({ dx, dy }) => host.canStep(Math.sign(along(dx, dy))),
      onStart: () => {
        this.glides++;
        this.isHeld = true;
        host.onDrag(true);
      },
      onMove: ({ dx, dy }) => {
        const pages = Math.min(Math.max(along(dx, dy) / host.pitch, -1), 1);
        this.moveTo(host.canStep(Math.sign(pages)) ? pages : 0);
      },
      onEnd: ({ velocityX, velocityY }) => release(along(velocityX, velocityY)),
      onCancel: () => release(-Math.sign(this.offset)),
    });
    return () => {
      this.glides++;
      element.removeEventListener('keydown', onKey);
      stopDrags();
    };
  }

  glideFrom(offset: number): void {
    const id = ++this.glides;
    const start = performance.now();
    const duration = offset && motionDuration(GLIDE_MS);
    const run = async (): Promise<void> => {
      for (let left = 1; left > 0 && id === this.glides; await new Promise(requestAnimationFrame)) {
        left = duration ? Math.max(1 - (performance.now() - start) / duration, 0) : 0;
        this.moveTo(offset * left ** 3);
      }
    };
    void track(run());
  }

  private moveTo(offset: number): void {
    this.offset = offset;
    this.host.onMoved();
  }
}
