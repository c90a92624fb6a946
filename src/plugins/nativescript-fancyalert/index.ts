/** The web implementation of nativescript-fancyalert. */
import { Dialogs } from '@nativescript/core';
import { named } from '../_shared/enums.ts';
import { refusedCall } from '../_shared/ignored.ts';
import { unhonoured } from '../_shared/unhonoured.ts';

export class TNSFancyAlertButton {
  label = '';
  action?: (text?: string) => void;

  constructor(model?: object) {
    Object.assign(this, model);
  }
}

/** Only iOS has the last three. */
async function show(
  title: string,
  message?: string,
  closeText?: string,
  seconds?: number,
  _width?: number,
  buttons?: TNSFancyAlertButton[],
): Promise<void> {
  if (seconds) unhonoured("A fancy alert's duration", 'It stays until it is closed.');
  if (!buttons?.length) return Dialogs.alert({ title, message, okButtonText: closeText || 'Ok' });
  const chosen = await Dialogs.action({
    title,
    message,
    cancelButtonText: closeText,
    actions: buttons.map(({ label }) => label),
  });
  buttons.find(({ label }) => label === chosen)?.action?.();
}

export const TNSFancyAlert = {
  SUPPORTED_TYPES: named('SUCCESS ERROR NOTICE WARNING INFO EDIT WAITING QUESTION'),
  SHOW_ANIMATION_TYPES: named(
    'FadeIn SlideInFromBottom SlideInFromTop SlideInFromLeft SlideInFromRight SlideInFromCenter SlideInToCenter',
  ),
  HIDE_ANIMATION_TYPES: named(
    'FadeOut SlideOutToBottom SlideOutToTop SlideOutToLeft SlideOutToRight SlideOutToCenter SlideOutFromCenter',
  ),
  BACKGROUND_TYPES: named('Shadow Blur Transparent'),
  ...Object.fromEntries(
    'Success Error Notice Warning Info Edit Waiting Question ColorDialog'
      .split(' ')
      .map((kind) => [`show${kind}`, show]),
  ),
  showCustomImage: (_image: string, _color: string, ...texts: Parameters<typeof show>): Promise<void> =>
    show(...texts),

  showCustomButtons: (
    buttons: TNSFancyAlertButton[],
    _image: unknown,
    _color: string,
    title: string,
    message?: string,
    closeText?: string,
  ): Promise<void> => show(title, message, closeText, 0, 0, buttons),

  async showTextField(
    _hint: string,
    defaultText: string,
    button: TNSFancyAlertButton,
    _image: unknown,
    _color: string,
    title: string,
    message?: string,
    cancelButtonText?: string,
  ): Promise<void> {
    const { result, text } = await Dialogs.prompt({
      title,
      message,
      defaultText,
      okButtonText: button.label,
      cancelButtonText,
    });
    if (result) button.action?.(text);
  },
  ...Object.fromEntries(
    ['Switch', 'CustomView', 'CustomButtonTimer', 'CustomTextAttributes'].map((kind) => [
      `show${kind}`,
      refusedCall(`TNSFancyAlert.show${kind}`),
    ]),
  ),
};
