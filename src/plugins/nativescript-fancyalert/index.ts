/** The web implementation of nativescript-fancyalert. */
import { Dialogs } from '@nativescript/core';
import { named } from '../_shared/enums.ts';

export class TNSFancyAlertButton {
  label = '';
  action?: () => void;

  constructor(model?: object) {
    Object.assign(this, model);
  }
}

function show(title: string, message?: string, okButtonText?: string): Promise<void> {
  return Dialogs.alert({ title, message, okButtonText: okButtonText || 'Ok' });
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

  async showCustomButtons(
    buttons: TNSFancyAlertButton[],
    _image: unknown,
    _color: string,
    title: string,
    message?: string,
    cancelButtonText?: string,
  ): Promise<void> {
    const chosen = await Dialogs.action({
      title,
      message,
      cancelButtonText,
      actions: buttons.map(({ label }) => label),
    });
    buttons.find(({ label }) => label === chosen)?.action?.();
  },
};
