/** iOS's More tab. A phone's bar holds five tabs, so with more than that the fifth lists the rest. */
import { createElement } from '../../../engine/dom.ts';
import { Device } from '../../platform/device/index.ts';
import { createTabButton, type Tab } from '../../tabs/bar.ts';
import { drawFace } from '../icon/icon.ts';
import './more.css';

const MOST_TABS = { Phone: 5, Tablet: 8 };
const DOTS = [4, 12, 20].map((x) => `M${x - 1} 12a1 1 0 1 0 2 0a1 1 0 1 0-2 0`).join('');

export class MoreTab {
  readonly list = Object.assign(createElement('nav', 'ns-more'), { ariaLabel: 'More', hidden: true });
  private readonly button = createTabButton();
  /** The place of the More tab in the bar, if it is there. */
  private place?: number;
  private readonly rows: HTMLElement[] = [];

  constructor(private readonly select: (index: number) => void) {
    this.list.appendChild(createElement('h1', '')).textContent = 'More';
  }

  /** The tabs for the bar, and which of them is selected. */
  fold(tabs: Tab[], selectedIndex: number): [Tab[], number] {
    const most = MOST_TABS[Device.deviceType];
    const place = (this.place = tabs.length > most ? most - 1 : undefined);
    if (place === undefined) {
      this.close();
      return [tabs, selectedIndex];
    }
    const rest = tabs.slice(place);
    for (const row of this.rows.splice(rest.length)) row.remove();
    rest.forEach(({ icon, title }, at) => {
      const row = (this.rows[at] ??= this.list.appendChild(createElement('button', '')));
      row.onclick = (): void => {
        this.close();
        this.select(place + at);
      };
      drawFace(row, icon, String(title ?? ''));
    });
    const own: Tab = {
      ...tabs[0],
      button: this.button,
      pane: undefined,
      title: 'More',
      icon: { outline: DOTS },
    };
    return [[...tabs.slice(0, place), own], this.list.hidden ? Math.min(selectedIndex, place) : place];
  }

  press(index: number): void {
    this.list.hidden = index !== this.place;
    if (this.list.hidden) this.select(index);
  }

  close(): void {
    this.list.hidden = true;
  }
}
