/** A family of colours. The context says which, and may have a `pick` callback to take the one that is chosen. */
import { type EventData, Frame, type Page, type View } from '@nativescript/core';
import { FAMILIES } from './swatches';

export function onNavigatingTo(args: EventData): void {
  const page = args.object as Page;
  const { family, canClose } = page.navigationContext ?? {};
  page.bindingContext = { family, canClose, swatches: FAMILIES[family] };
}

export function onChoose(args: EventData): void {
  const { page, bindingContext: swatch } = args.object as View;
  const { pick } = page.navigationContext;
  if (pick) pick(swatch);
  else page.frame.navigate({ moduleName: 'navigation/swatch-page', bindingContext: swatch });
}

export function onClose(args: EventData): void {
  const { page } = args.object as View;
  if (page.navigationContext.pick) page.closeModal();
  else Frame.getFrameById('main').goBack();
}
