/** Draws one Span of a FormattedString. */
import type { Span } from '@nativescript/core';
import { createElement } from '../../../engine/dom.ts';
import { linkElement } from '../core/view/element.ts';
import { colorCss } from '../styling/css-values.ts';
import './span-element.css';

/** Moved and not aligned, which would make the line taller than it was measured. */
const SHIFTS: Record<string, string | undefined> = { sup: '-0.4em', sub: '0.3em' };

export function createSpanElement(span: Span, text: string): HTMLElement {
  const element = createElement('span', 'ns-span');
  element.textContent = text;
  linkElement(element, span);

  // Neither of these is inherited, but a FormattedString's apply to its spans.
  const own = span.style;
  const shared = span.parent.style;
  element.style.color = colorCss(own.color);
  element.style.backgroundColor = colorCss(own.backgroundColor ?? shared.backgroundColor);
  element.style.textDecoration = own.textDecoration === 'none' ? shared.textDecoration : own.textDecoration;

  const { verticalAlignment = own.verticalAlignment } = span as { verticalAlignment?: string };
  const shift = SHIFTS[verticalAlignment];
  if (shift) Object.assign(element.style, { position: 'relative', top: shift });
  else element.style.verticalAlign = verticalAlignment;

  if (span.tappable) {
    const follow = (): void => span.notify({ eventName: 'linkTap', object: span });
    element.role = 'link';
    element.tabIndex = 0;
    element.addEventListener('click', follow);
    element.addEventListener('keydown', ({ key, repeat }) => key === 'Enter' && !repeat && follow());
  }
  return element;
}
