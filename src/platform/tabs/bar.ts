/** The row of tabs of a TabView or a TabStrip. */
import type { Color, CoreTypes, Font } from '@nativescript/core';
import { createElement, setAttribute } from '../../engine/dom.ts';
import { moveFocus } from '../../engine/focus-scope.ts';
import { setRipple } from '../../engine/ripple.ts';
import { DRAWS_ANDROID, DRAWS_IOS, IS_IOS_LOOK } from '../look/look.ts';
import { drawFace, type Icon } from '../ui/icon/icon.ts';
import { colorCss } from '../ui/styling/css-values.ts';
import { fontCss, type FontDefaults } from '../ui/styling/font.ts';
import { getTransformedText } from '../ui/text-base/transform-text.ts';
import './tabs.css';

/**
 * A `strip` underlines its tab and may scroll; a `navigation` bar is the one at the foot of an app.
 * Android's TabView has the same tabs at its foot as at its top, with no line.
 */
export type BarKind = 'strip' | 'navigation' | 'foot';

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

const STRIP_DIP = { plain: 48, stacked: DRAWS_ANDROID ? 72 : 64 };
const NAVIGATION_DIP = DRAWS_ANDROID
  ? { plain: 56, stacked: 56 }
  : DRAWS_IOS
    ? { plain: 49, stacked: 49 }
    : IS_IOS_LOOK
      ? { plain: 50, stacked: 54 }
      : { plain: 56, stacked: 72 };

function usualFont(kind: BarKind, hasIcon: boolean): FontDefaults {
  if (DRAWS_ANDROID) return { size: 12, weight: kind === 'navigation' ? 400 : 700 };
  if (kind === 'strip') return { size: 14, weight: 500 };
  if (hasIcon) return { size: IS_IOS_LOOK ? 10 : 12, weight: 500 };
  return DRAWS_IOS ? { size: __NSWEB_WIDGETS__.hasLargeTabTitles ? 17 : 10 } : { size: 14, weight: 500 };
}

let lastId = 0;

export function createTabButton(): HTMLButtonElement {
  const button = createElement('button', 'ns-tab');
  if (!IS_IOS_LOOK) setRipple(button);
  return Object.assign(button, { type: 'button', role: 'tab', id: `ns-tab-${++lastId}` });
}

function drawTab({ button, pane, icon, ...tab }: Tab, kind: BarKind): void {
  drawFace(button, icon, getTransformedText(String(tab.title ?? ''), tab.textTransform));
  button.style.font = fontCss(tab.font, usualFont(kind, !!icon));
  if (DRAWS_ANDROID)
    button.classList.toggle('ns-capitals', kind !== 'navigation' && tab.textTransform === 'initial');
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
    return (kind === 'navigation' ? NAVIGATION_DIP : STRIP_DIP)[
      tabs.some(({ icon, title }) => icon && title) ? 'stacked' : 'plain'
    ];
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
