/** The web implementation of @nstudio/nativescript-loading-indicator. */
import { createElement } from '../../../engine/dom.ts';
import { locatePicture } from '../../../platform/image-source/picture.ts';
import { type AnyColor, cssColor } from '../../_shared/colors.ts';
import { numbered } from '../../_shared/enums.ts';
import './indicator.css';

export const Mode = numbered(
  'Indeterminate Determinate DeterminateHorizontalBar AnnularDeterminate CustomView Text',
);

interface Options {
  message?: string;
  details?: string;
  color?: AnyColor;
  backgroundColor?: AnyColor;
  progress?: number;
  mode?: number;
  customView?: unknown;
  dimBackground?: boolean;
  hideBezel?: boolean;
  userInteractionEnabled?: boolean;
}

function signOf({ mode = Mode.Indeterminate, progress = 0, customView }: Options): Element | string {
  if (mode === Mode.Text) return '';
  if (mode === Mode.Indeterminate)
    return Object.assign(createElement('div', 'ns-turning'), { role: 'progressbar', ariaLabel: 'Busy' });
  if (mode !== Mode.CustomView)
    return Object.assign(createElement('progress', ''), { value: progress, ariaLabel: 'Progress' });
  const picture =
    typeof customView === 'string' &&
    locatePicture(customView.includes('/') ? customView : `res://${customView}`);
  return picture ? Object.assign(createElement('img', ''), { src: picture.url, alt: '', width: 40 }) : '';
}

export class LoadingIndicator {
  private element?: HTMLElement;

  /** Called again, it changes what is shown. */
  show(options: Options = {}): void {
    const element = (this.element ??= Object.assign(createElement('div', 'ns-loading'), { role: 'status' }));
    const box = createElement('div', '');
    box.append(signOf(options));
    for (const [tag, textContent] of [
      ['strong', options.message],
      ['small', options.details],
    ] as const)
      if (textContent) box.append(Object.assign(createElement(tag, ''), { textContent }));
    box.style.color = cssColor(options.color);
    box.style.background = options.hideBezel ? 'none' : cssColor(options.backgroundColor);
    element.classList.toggle('ns-dimming', !!options.dimBackground);
    // The option is about the indicator: one that takes no touches lets them through.
    element.style.pointerEvents = options.userInteractionEnabled === false ? 'none' : '';
    element.replaceChildren(box);
    document.body.append(element);
  }

  hide(): void {
    this.element?.remove();
  }
}
