/** One column of a picker: rows that scroll and snap, with the chosen one in the middle. */
import { createElement } from './dom.ts';
import './wheel.css';

export const WHEEL_ROW_PX = 36;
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
  ) {
    const { element } = this;
    Object.assign(element, { role: 'spinbutton', ariaLabel: name, ariaValueMin: '0', tabIndex: 0 });
    element.style.setProperty('--row', `${WHEEL_ROW_PX}px`);
    const chooseCentred = (): void => {
      if (element.clientHeight > 0) this.choose(Math.round(element.scrollTop / WHEEL_ROW_PX));
    };
    element.addEventListener('scrollend', chooseCentred);
    element.addEventListener('scroll', () => {
      if ('onscrollend' in window) return;
      clearTimeout(this.restTimer);
      this.restTimer = self.setTimeout(chooseCentred, REST_MS);
    });
    element.addEventListener('click', ({ target }) => {
      if (target !== element) this.choose([...element.children].indexOf(target as Element));
    });
    element.addEventListener('keydown', (event) => {
      if (!(event.key in KEY_STEPS)) return;
      event.preventDefault();
      this.choose(this.index + KEY_STEPS[event.key]);
    });
    // An element that is hidden or not yet placed cannot be scrolled, so catch up when it gets a size.
    new ResizeObserver(() => this.scrollToChosen()).observe(element);
  }

  show(labels: string[], index: number): void {
    const { element } = this;
    if (labels.length !== this.labels.length || labels.some((label, row) => label !== this.labels[row])) {
      element.replaceChildren(
        ...labels.map((label) => Object.assign(createElement('div', ''), { textContent: label })),
      );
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

  private choose(wanted: number): void {
    const index = Math.min(Math.max(wanted, 0), this.labels.length - 1);
    if (index !== this.index) this.onChoose(index);
  }

  private scrollToChosen(): void {
    this.element.scrollTop = this.index * WHEEL_ROW_PX;
  }
}
