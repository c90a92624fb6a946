/** The elements of the frame's page. */
import type { Screen } from '../link.ts';

export function byId<Type extends HTMLElement = HTMLInputElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

export const screen = byId<Screen>('screen');

/** How much smaller than life the device is drawn. */
export function zoom(): number {
  return screen.getBoundingClientRect().width / screen.offsetWidth;
}

export function textElement(tag: string, text: string): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent: text });
}
