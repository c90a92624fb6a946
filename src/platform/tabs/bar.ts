/** The row of tabs of a TabView or a TabStrip. */
import type { Color, CoreTypes, Font } from '@nativescript/core';
import { createElement, setAttribute } from '../../engine/dom.ts';
import { moveFocus } from '../../engine/focus-scope.ts';
import { setRipple } from '../../engine/ripple.ts';
import { IS_IOS_LOOK } from '../look/look.ts';
import { drawFace, type Icon } from '../ui/icon/icon.ts';
import { colorCss } from '../ui/styling/css-values.ts';
import { fontCss } from '../ui/styling/font.ts';
import { getTransformedText } from '../ui/text-base/transform-text.ts';
import './tabs.css';

/** A `strip` underlines its tab and may scroll; a `navigation` bar is the one at the foot of an app. */
export type BarKind = 'strip' | 'navigation';

export interface Tab {
  button: HTMLElement;
  pane: HTMLElement | undefined;
  title: unknown;
  textTransform: CoreTypes.TextTransformType;
  font: Font | undefined;
  icon: Icon | undefined;
  color?: Color;
  iconColor?: Color;
}

const HEIGHT_DIP = {
  strip: { plain: 48, stacked: 64 },
  navigation: IS_IOS_LOOK ? { plain: 50, stacked: 54 } : { plain: 56, stacked: 72 },
};
const UNDER_ICON_FONT_DIP = IS_IOS_LOOK ? 10 : 12;
const FONT_DIP = 14;

let lastId = 0;

export function createTabButton(): HTMLButtonElement {
  const button = createElement('button', 'ns-tab');
  if (!IS_IOS_LOOK) setRipple(button);
  return Object.assign(button, { type: 'button', role: 'tab', id: `ns-tab-${++lastId}` });
}

function drawTab({ button, pane, icon, ...tab }: Tab, kind: BarKind): void {
  const size = icon && kind === 'navigation' ? UNDER_ICON_FONT_DIP : FONT_DIP;
  drawFace(button, icon, getTransformedText(String(tab.title ?? ''), tab.textTransform));
  button.style.font = fontCss(tab.font, { size, weight: 500 });
  button.style.color = colorCss(tab.color);
  button.style.setProperty('--ns-tab-icon', colorCss(tab.iconColor));
  if (pane) pane.id = `${button.id}-pane`;
  pane?.setAttribute('aria-labelledby', button.id);
  setAttribute(button, 'aria-controls', pane?.id);
}

export class TabBar {
  readonly element = Object.assign(createElement('div', 'ns-view ns-tab-bar'), { role: 'tablist' });
  private buttons: HTMLElement[] = [];
  private revealed?: HTMLElement;

  constructor(onPress: (index: number) => void) {
    this.element.addEventListener('click', ({ target }) => {
      const index = this.buttons.findIndex((button) => button.contains(target as Node));
      if (index >= 0) onPress(index);
    });
    this.element.addEventListener('keydown', (event) => this.onKey(event));
  }

  /** Returns the bar's height in dips. */
  draw(tabs: Tab[], selectedIndex: number, kind: BarKind): number {
    const buttons = (this.buttons = tabs.map(({ button }) => button));
    const { children, dataset } = this.element;
    if (children.length !== buttons.length || buttons.some((button, index) => children[index] !== button))
      this.element.replaceChildren(...buttons);
    dataset.kind = kind;
    tabs.forEach((tab, index) => {
      drawTab(tab, kind);
      tab.button.ariaSelected = String(index === selectedIndex);
      tab.button.tabIndex = index === selectedIndex ? 0 : -1;
    });
    if (kind === 'strip') this.reveal(buttons[selectedIndex]);
    if (tabs.length === 0) return 0;
    return HEIGHT_DIP[kind][tabs.some(({ icon, title }) => icon && title) ? 'stacked' : 'plain'];
  }

  /** A frame later, since a layout pass must not read the DOM. */
  private reveal(button: HTMLElement | undefined): void {
    if (!button || button === this.revealed) return;
    this.revealed = button;
    requestAnimationFrame(() =>
      this.element.scrollTo({
        left: button.offsetLeft - (this.element.clientWidth - button.offsetWidth) / 2,
      }),
    );
  }

  /** The arrows move the focus alone, since a tab may be an action, or costly to load. Enter and Space select. */
  private onKey(event: KeyboardEvent): void {
    if (event.altKey || event.metaKey || event.ctrlKey) return;
    const usable = this.buttons.filter((button) => !button.matches(':disabled') && button.checkVisibility());
    const from = usable.indexOf(event.target as HTMLElement);
    const right = getComputedStyle(this.element).direction === 'rtl' ? -1 : 1;
    const to = { ArrowRight: from + right, ArrowLeft: from - right, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const button = usable.at(to % usable.length);
    moveFocus(button);
    this.reveal(button);
  }
}
