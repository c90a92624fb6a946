/** The web implementation of nativescript-feedback: a coloured banner. */
import { type AnyColor, cssColor } from '../_shared/colors.ts';
import { numbered } from '../_shared/enums.ts';
import { showToast, type Toast } from '../_shared/toast/toast.ts';
import { unhonouredOptions } from '../_shared/unhonoured.ts';

export const FeedbackPosition = numbered('Top Bottom');
export const FeedbackType = numbered('Success Error Warning Info Custom');

/** By type. */
const BACKGROUNDS = ['#2e7d32', '#c62828', '#b45309', '#1565c0', '#37474f'];
const DURATION_MS = 4000;

interface Options {
  title?: string;
  message?: string;
  titleColor?: AnyColor;
  titleSize?: number;
  messageColor?: AnyColor;
  messageSize?: number;
  backgroundColor?: AnyColor;
  duration?: number;
  type?: number;
  position?: number;
  onTap?(): void;
  onShow?(): void;
  onHide?(): void;
}

export class Feedback {
  private shown?: Toast;

  async show(options: Options): Promise<void> {
    unhonouredOptions('Feedback', options, 'icon titleFont messageFont');
    this.shown = showToast({
      title: options.title,
      text: options.message,
      isBar: true,
      place: options.position === FeedbackPosition.Bottom ? 'bottom' : 'top',
      durationMs: options.duration || DURATION_MS,
      color: options.messageColor ?? 'white',
      background: options.backgroundColor ?? BACKGROUNDS[options.type ?? FeedbackType.Custom],
      onTap: () => {
        void this.hide();
        options.onTap?.();
      },
    });
    const { element } = this.shown;
    const px = (size?: number): string => (size ? `${size}px` : '');
    element.style.fontSize = px(options.messageSize);
    Object.assign(element.querySelector('strong')?.style ?? {}, {
      color: cssColor(options.titleColor),
      fontSize: px(options.titleSize),
    });
    options.onShow?.();
    void this.shown.ended.then(() => options.onHide?.());
  }

  async hide(): Promise<void> {
    this.shown?.end();
  }

  success(options: Options): Promise<void> {
    return this.show({ ...options, type: FeedbackType.Success });
  }

  warning(options: Options): Promise<void> {
    return this.show({ ...options, type: FeedbackType.Warning });
  }

  error(options: Options): Promise<void> {
    return this.show({ ...options, type: FeedbackType.Error });
  }

  info(options: Options): Promise<void> {
    return this.show({ ...options, type: FeedbackType.Info });
  }
}
