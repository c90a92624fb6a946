/** SegmentedBar: a group of radio buttons in one row. */
import { Color } from '@nativescript/core/color';
import * as common from '@nativescript/core/ui/segmented-bar/segmented-bar-common';
import { colorProperty, fontInternalProperty } from '@nativescript/core/ui/styling/style-properties';
import { createElement } from '../../../engine/dom.ts';
import { textWidth } from '../../../engine/text/font-metrics.ts';
import { DRAWS_ANDROID, IS_IOS_LOOK } from '../../look/look.ts';
import { pixels } from '../core/view/box.ts';
import { isEnabledProperty } from '../core/view/index.ts';
import { tint } from '../styling/control-colors.ts';
import { fontCss } from '../styling/font.ts';
import './segmented-bar.css';

export * from '@nativescript/core/ui/segmented-bar/segmented-bar-common';

const HEIGHT_DIP = IS_IOS_LOOK ? 32 : DRAWS_ANDROID ? 56 : 40;
const SEGMENT_PADDING_DIP = 28;
/** Both out of 255. */
const PALE_BRIGHTNESS = 220;
const PALE_TONE_ALPHA = 80;

export class SegmentedBarItem extends common.SegmentedBarItemBase {
  _update(): void {
    if (this.parent instanceof SegmentedBar) this.parent._drawSegments();
  }
}

export class SegmentedBar extends common.SegmentedBarBase {
  declare nativeViewProtected: HTMLElement;

  private get font(): string {
    return fontCss(this.style.fontInternal, { size: IS_IOS_LOOK ? 13 : 14, weight: 500 });
  }

  override createNativeView(): HTMLElement {
    return Object.assign(createElement('div', 'ns-view ns-segmented-bar'), { role: 'radiogroup' });
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const { font, items } = this;
    const widest = Math.max(
      0,
      ...(items ?? []).map(({ title }) => textWidth(DRAWS_ANDROID ? title.toUpperCase() : title, font)),
    );
    this.nativeViewProtected.style.font = font;
    this._setContentSize(
      pixels((widest + SEGMENT_PADDING_DIP) * (items?.length ?? 0)),
      pixels(HEIGHT_DIP),
      widthSpec,
      heightSpec,
    );
  }

  _drawSegments(): void {
    const segments = (this.items ?? []).map(({ title }, index) => {
      const radio = Object.assign(createElement('input', ''), {
        type: 'radio',
        name: `ns-${this._domId}`,
        checked: index === this.selectedIndex,
        disabled: !this.isEnabled,
      });
      radio.addEventListener('change', () => (this.selectedIndex = index));
      const segment = createElement('label', '');
      segment.append(radio, title);
      return segment;
    });
    this.nativeViewProtected?.replaceChildren(...segments);
    this.requestLayout();
  }

  [common.itemsProperty.setNative](): void {
    common.selectedIndexProperty.coerce(this);
    this._drawSegments();
  }

  [common.selectedIndexProperty.setNative](selected: number): void {
    this.nativeViewProtected
      .querySelectorAll('input')
      .forEach((radio, index) => (radio.checked = index === selected));
  }

  [isEnabledProperty.setNative](): void {
    this._drawSegments();
  }

  [fontInternalProperty.setNative](): void {
    this.requestLayout();
  }

  [colorProperty.setNative](color: Color | undefined): void {
    tint(this, 'title', color);
    // The look's own tint is pale, and so would hide pale text.
    tint(
      this,
      'selected-tone',
      color && color.getBrightness() > PALE_BRIGHTNESS ? color.setAlpha(PALE_TONE_ALPHA) : undefined,
    );
  }

  // Core's defaults for these two, blue and black, are not what either platform shows.
  [common.selectedBackgroundColorProperty.setNative](color: Color): void {
    const own = color === common.selectedBackgroundColorProperty.defaultValue ? undefined : color;
    tint(this, 'selected', own);
    if (DRAWS_ANDROID && __NSWEB_WIDGETS__.fillsSegments)
      this.nativeViewProtected.classList.toggle('ns-filled', !!own);
    tint(
      this,
      'on-selected',
      own && own.a > PALE_TONE_ALPHA ? new Color(own.isDark() ? 'white' : 'black') : undefined,
    );
  }

  [common.selectedTextColorProperty.setNative](color: Color): void {
    tint(this, 'selected-title', color === common.selectedTextColorProperty.defaultValue ? undefined : color);
  }
}
