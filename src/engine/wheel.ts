/** One column of a picker: rows that scroll and snap, with the chosen one in the middle. */
import { createElement } from './dom.ts';
import './wheel.css';

export interface WheelShape {
  rowPx: number;
  /** The first row follows the last, one step at a time. */
  wraps?: boolean;
  /** The rows lie on a drum of this radius, and turn away from the eye. */
  radiusPx?: number;
}

/** For browsers without `scrollend`: this long without movement means that the wheel has come to rest. */
const REST_MS = 120;
const KEY_STEPS: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -5,
  PageDown: 5,
  Home: -Infinity,
  End: Infinity,
};

export class Wheel {
  readonly element = createElement('div', 'ns-wheel');
  private labels: string[] = [];
  private index = -1;
  private restTimer?: number;

  constructor(
    name: string,
    private readonly onChoose: (index: number) => void,
    private readonly shape: WheelShape,
  ) {
    const { element } = this;
    Object.assign(element, { role: 'spinbutton', ariaLabel: name, ariaValueMin: '0', tabIndex: 0 });
    element.style.setProperty('--row', `${shape.rowPx}px`);
    const chooseCentred = (): void => {
      if (element.clientHeight > 0) this.choose(Math.round(element.scrollTop / shape.rowPx));
    };
    element.addEventListener('scrollend', chooseCentred);
    element.addEventListener('scroll', () => {
      this.curve();
      if ('onscrollend' in window) return;
      clearTimeout(this.restTimer);
      this.restTimer = self.setTimeout(chooseCentred, REST_MS);
    });
    element.addEventListener('click', ({ target, offsetY }) => {
      const row = (target as Element).closest('.ns-wheel > div');
      if (row) this.choose([...element.children].indexOf(row));
      else if (shape.wraps) this.step(offsetY < element.clientHeight / 2 ? -1 : 1);
    });
    element.addEventListener('keydown', (event) => {
      if (!(event.key in KEY_STEPS)) return;
      event.preventDefault();
      this.step(KEY_STEPS[event.key]);
    });
    // An element that is hidden or not yet placed cannot be scrolled, so catch up when it gets a size.
    new ResizeObserver(() => this.scrollToChosen()).observe(element);
  }

  show(labels: string[], index: number): void {
    const { element } = this;
    if (labels.length !== this.labels.length || labels.some((label, row) => label !== this.labels[row])) {
      element.replaceChildren(
        ...labels.map((label) => {
          const row = createElement('div', '');
          row.appendChild(createElement('span', '')).textContent = label;
          return row;
        }),
      );
      if (this.shape.wraps) Object.assign(element.dataset, { before: labels.at(-1), after: labels[0] });
    }
    this.labels = labels;
    this.index = index;
    element.querySelector('.ns-chosen')?.classList.remove('ns-chosen');
    element.children[index]?.classList.add('ns-chosen');
    Object.assign(element, {
      ariaValueNow: index,
      ariaValueMax: labels.length - 1,
      ariaValueText: labels[index] ?? '',
    });
    this.scrollToChosen();
  }

  private step(rows: number): void {
    const { length } = this.labels;
    const goesRound = this.shape.wraps && Math.abs(rows) === 1;
    this.choose(goesRound ? (this.index + rows + length) % length : this.index + rows);
  }

  /** It moves each row's text, since the browser snaps to where the row itself is drawn. */
  private curve(): void {
    const { rowPx, radiusPx } = this.shape;
    if (!radiusPx) return;
    const { scrollTop, children } = this.element;
    const reach = Math.ceil((2 * radiusPx) / rowPx);
    const middle = Math.round(scrollTop / rowPx);
    for (let row = middle - reach; row <= middle + reach; row++) {
      const distance = row * rowPx - scrollTop;
      const angle = Math.max(Math.min(distance / radiusPx, Math.PI / 2), -Math.PI / 2);
      const text = children[row]?.querySelector('span');
      if (text)
        text.style.transform = `translateY(${radiusPx * Math.sin(angle) - distance}px) scaleY(${Math.cos(angle)})`;
    }
  }

  private choose(wanted: number): void {
    const index = Math.min(Math.max(wanted, 0), this.labels.length - 1);
    if (index !== this.index) this.onChoose(index);
  }

  private scrollToChosen(): void {
    this.element.scrollTop = this.index * this.shape.rowPx;
    this.curve();
  }
}
