/** The element that the browser scrolls, seen along one axis and in device pixels. */
import { track } from '../activity.ts';
import { createElement } from '../dom.ts';
import { hasBox, whenShownAgain } from '../shown-again.ts';

export interface Axis {
  isHorizontal: boolean;
  isRtl: boolean;
  /** The first item is at the bottom, or at the end of the line. */
  isReversed: boolean;
}

/** An item's place on the sheet, along the axis and across it. */
export interface Frame {
  start: number;
  size: number;
  crossStart: number;
  crossSize: number;
}

export type ScrollPhase = 'start' | 'move' | 'release' | 'end';

/** With no scroll event for so long and no finger down, scrolling has ended. */
const REST_MS = 120;

export class ScrollPort {
  readonly element = createElement('div', 'ns-scroller ns-list-scroller');
  readonly sheet = this.element.appendChild(createElement('div', 'ns-list-sheet'));
  axis: Axis = { isHorizontal: false, isRtl: false, isReversed: false };
  isMoving = false;
  private isTouched = false;
  private restTimer?: ReturnType<typeof setTimeout>;
  private onQuiet?: () => void;
  private extent = -1;
  private written = 0;

  constructor(
    readonly scale: number,
    private readonly onPhase: (phase: ScrollPhase) => void,
  ) {
    this.element.addEventListener('touchstart', (event) => this.followTouch(event), { passive: true });
  }

  /** 1 if later items lie to the right or below, else -1. */
  get sign(): number {
    const { isHorizontal, isRtl, isReversed } = this.axis;
    return (isHorizontal && isRtl) === isReversed ? 1 : -1;
  }

  setAxis(axis: Axis): void {
    this.axis = axis;
    this.element.dataset.orientation = axis.isHorizontal ? 'horizontal' : 'vertical';
    this.element.classList.toggle('ns-list-reversed', axis.isReversed);
    this.sheet.style.width = this.sheet.style.height = '';
    this.extent = -1;
  }

  read(): number {
    const { scrollLeft, scrollTop } = this.element;
    return Math.round((this.axis.isHorizontal ? scrollLeft : scrollTop) * this.sign * this.scale);
  }

  write(offset: number): void {
    this.element[this.axis.isHorizontal ? 'scrollLeft' : 'scrollTop'] = (offset * this.sign) / this.scale;
    if (!hasBox(this.element)) whenShownAgain(this.element, () => this.write(this.written));
    this.written = offset;
  }

  setExtent(extent: number): void {
    if (extent === this.extent) return;
    this.extent = extent;
    this.sheet.style[this.axis.isHorizontal ? 'width' : 'height'] = `${extent / this.scale}px`;
  }

  place({ style }: HTMLElement, frame: Frame): void {
    const { isHorizontal, isReversed } = this.axis;
    const px = (length: number): string => `${length / this.scale}px`;
    const along = isReversed ? `auto ${px(frame.start)}` : `${px(frame.start)} auto`;
    const across = `${px(frame.crossStart)} auto`;
    style.insetInline = isHorizontal ? along : across;
    style.insetBlock = isHorizontal ? across : along;
    style.width = px(isHorizontal ? frame.size : frame.crossSize);
    style.height = px(isHorizontal ? frame.crossSize : frame.size);
  }

  /** Call for every movement, the user's or the program's. */
  noteMovement(): void {
    if (!this.isMoving) {
      this.isMoving = true;
      this.onPhase('start');
    }
    this.onPhase('move');
    this.awaitRest();
  }

  private awaitRest(): void {
    clearTimeout(this.restTimer);
    if (!this.onQuiet) void track(new Promise<void>((resolve) => (this.onQuiet = resolve)));
    this.restTimer = setTimeout(() => {
      this.onQuiet?.();
      this.onQuiet = undefined;
      if (this.isTouched) return;
      this.isMoving = false;
      this.onPhase('end');
    }, REST_MS);
  }

  /** Listens on the touched element itself: once its row is recycled, its events no longer bubble here. */
  private followTouch({ target }: TouchEvent): void {
    this.isTouched = true;
    const listening = new AbortController();
    const onLift = (): void => {
      listening.abort();
      this.isTouched = false;
      if (!this.isMoving) return;
      this.onPhase('release');
      this.awaitRest();
    };
    for (const type of ['touchend', 'touchcancel'])
      target?.addEventListener(type, onLift, { passive: true, signal: listening.signal });
  }
}
