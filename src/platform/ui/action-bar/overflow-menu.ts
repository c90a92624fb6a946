/** Android's menu of the items that are not on the bar. */
import { createElement } from '../../../engine/dom.ts';
import { Layer } from '../../../engine/layer.ts';
import type { ActionItem } from './action-item.ts';

/** What a phone has room for, the menu's own button included. */
const SLOTS = 3;
const ENTRANCE = {
  keyframes: [
    { opacity: 0, transform: 'scale(0.8)' },
    { opacity: 1, transform: 'none' },
  ],
  durationMs: 150,
};

export function overflowOf(items: ActionItem[]): ActionItem[] {
  const at = (position: string): ActionItem[] =>
    items.filter((item) => !item.actionView && item.android.position === position);
  const [popup, ifRoom] = [at('popup'), at('actionBarIfRoom')];
  if (popup.length === 0 && items.length <= SLOTS) return [];
  const room = SLOTS - 1 - (items.length - popup.length - ifRoom.length);
  const hidden = [...popup, ...ifRoom.slice(Math.max(room, 0))];
  return items.filter((item) => hidden.includes(item));
}

export function openOverflowMenu(anchor: HTMLElement, items: ActionItem[]): Layer {
  const menu = createElement('div', 'ns-menu');
  const { top, left, right } = anchor.getBoundingClientRect();
  const side = anchor.matches(':dir(rtl)') ? 'left' : 'right';
  const room = document.body.getBoundingClientRect();
  menu.role = 'menu';
  menu.style.top = `${top - room.top + 8}px`;
  menu.style[side] = `${side === 'left' ? left - room.left : room.right - right}px`;
  menu.style.transformOrigin = `top ${side}`;

  const entries = items.map((item) => {
    const entry = menu.appendChild(createElement('button', ''));
    entry.role = 'menuitem';
    entry.textContent = item.text;
    entry.addEventListener('click', () => {
      void layer.close();
      item._raiseTap();
    });
    return entry;
  });
  menu.addEventListener('keydown', ({ key, target }) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[key];
    const index = entries.indexOf(target as HTMLButtonElement);
    if (step) entries.at((Math.max(index, step < 0 ? 0 : -1) + step) % entries.length)!.focus();
  });
  const layer = new Layer(menu, { entrance: ENTRANCE, onDismiss: () => void layer.close(), isSystem: true });
  return layer;
}
