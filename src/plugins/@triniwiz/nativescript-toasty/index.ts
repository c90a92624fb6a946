/** The web implementation of @triniwiz/nativescript-toasty. */
import { Length } from '@nativescript/core';
import { IS_IOS_LOOK } from '../../../platform/look/look.ts';
import { SCALE } from '../../../platform/platform/screen/index.ts';
import type { AnyColor } from '../../_shared/colors.ts';
import { lowerCased, named } from '../../_shared/enums.ts';
import { LONG_MS, SHORT_MS, showToast, type Toast } from '../../_shared/toast/toast.ts';
import { unhonouredOptions } from '../../_shared/unhonoured.ts';

export const ToastDuration = lowerCased('SHORT LONG');
export const ToastPosition = named(
  'BOTTOM BOTTOM_LEFT BOTTOM_RIGHT CENTER CENTER_LEFT CENTER_RIGHT TOP TOP_LEFT TOP_RIGHT',
  (name) => name.toLowerCase().replace(/_(.)/, (_, letter: string) => letter.toUpperCase()),
);

type Offset = Parameters<typeof Length.toDevicePixels>[0];

export class Toasty {
  text = '';
  duration?: string;
  position?: string;
  textColor: AnyColor;
  backgroundColor: AnyColor;
  xAxisOffset?: Offset;
  yAxisOffset?: Offset;
  tapToDismiss?: boolean;
  android?: { onShown?(): void; onHidden?(): void };
  private shown?: Toast;

  /** The first releases took these options one by one. */
  constructor(
    options: string | Partial<Toasty>,
    duration?: string,
    position?: string,
    textColor?: AnyColor,
    backgroundColor?: AnyColor,
  ) {
    Object.assign(
      this,
      typeof options === 'object'
        ? options
        : { text: options, duration, position, textColor, backgroundColor },
    );
  }

  get width(): number {
    return this.shown?.element.offsetWidth ?? 0;
  }

  get height(): number {
    return this.shown?.element.offsetHeight ?? 0;
  }

  show(): void {
    if (!this.text) throw new Error('Toasty Text is not set.');
    if (IS_IOS_LOOK) unhonouredOptions('Toasty', this, 'ios anchorView');
    const dips = (offset: Offset = 0): number => Length.toDevicePixels(offset, 0) / SCALE;
    this.shown = showToast({
      text: this.text,
      durationMs: this.duration === ToastDuration.LONG ? LONG_MS : SHORT_MS,
      place: /top|center|bottom/i.test(this.position ?? '') ? this.position : undefined,
      offset: { x: dips(this.xAxisOffset), y: dips(this.yAxisOffset) },
      color: this.textColor,
      background: this.backgroundColor,
      onTap: this.tapToDismiss ? () => this.cancel() : undefined,
    });
    this.android?.onShown?.();
    void this.shown.ended.then(() => this.android?.onHidden?.());
  }

  cancel(): void {
    this.shown?.end();
  }

  setToastPosition(position: string): this {
    return Object.assign(this, { position });
  }

  setToastDuration(duration: string): this {
    return Object.assign(this, { duration });
  }

  setTextColor(textColor: AnyColor): this {
    return Object.assign(this, { textColor });
  }

  setBackgroundColor(backgroundColor: AnyColor): this {
    return Object.assign(this, { backgroundColor });
  }
}
