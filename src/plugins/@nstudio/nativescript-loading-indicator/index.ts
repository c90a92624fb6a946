/** The web implementation of @nstudio/nativescript-loading-indicator. */
import { createElement } from '../../../engine/dom.ts';
import { locatePicture } from '../../../platform/image-source/picture.ts';
import { IS_IOS_LOOK } from '../../../platform/look/look.ts';
import { type AnyColor, cssColor } from '../../_shared/colors.ts';
import { numbered } from '../../_shared/enums.ts';
import { unhonouredOptions } from '../../_shared/unhonoured.ts';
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
  /** Version 2 reads most options from these. */
  android?: Options & { indeterminate?: boolean; cancelable?: boolean; cancelListener?(): void };
  ios?: Options;
}

function signOf(options: Options): Element | string {
  const { progress, customView, android } = options;
  // On Android, to give a progress is to ask for a bar.
  const hasBar = !IS_IOS_LOOK && progress !== undefined && !android?.indeterminate;
  const mode = options.mode || (hasBar ? Mode.Determinate : Mode.Indeterminate);
  if (mode === Mode.Text) return '';
  if (mode === Mode.Indeterminate)
    return Object.assign(createElement('div', 'ns-turning'), { role: 'progressbar', ariaLabel: 'Busy' });
  if (mode !== Mode.CustomView)
    return Object.assign(createElement('progress', ''), { value: progress ?? 0, ariaLabel: 'Progress' });
  const picture =
    typeof customView === 'string' &&
    locatePicture(customView.includes('/') ? customView : `res://${customView}`);
  return picture ? Object.assign(createElement('img', ''), { src: picture.url, alt: '', width: 40 }) : '';
}

export class LoadingIndicator {
  private element?: HTMLElement;

  /** Called again, it changes what is shown. */
  show(given?: Options): void {
    const options = { ...given, ...given?.[IS_IOS_LOOK ? 'ios' : 'android'] };
    unhonouredOptions('a loading indicator', options, 'view');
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
    const { cancelable, cancelListener } = (!IS_IOS_LOOK && options.android) || {};
    element.onclick = ({ target }) => {
      if (!cancelable || !cancelListener || target !== element) return;
      this.hide();
      cancelListener();
    };
    element.replaceChildren(box);
    document.body.append(element);
  }

  hide(): void {
    this.element?.remove();
  }
}
