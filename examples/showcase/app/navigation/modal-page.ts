import { Dialogs, type EventData, Frame, fromObject, type Page, type View } from '@nativescript/core';
import { FAMILIES, type Swatch } from './swatches';

export function onNavigatingTo(args: EventData): void {
  (args.object as Page).bindingContext = fromObject({ swatch: FAMILIES.Cool[0] });
}

function pickColour({ page }: View, fullscreen: boolean): void {
  const frame = new Frame();
  const pick = (swatch: Swatch): void => frame.closeModal(swatch);
  frame.navigate({
    moduleName: 'navigation/family-page',
    context: { family: 'Earth', canClose: true, pick },
  });
  page.showModal(frame, {
    context: undefined,
    fullscreen,
    closeCallback: (swatch?: Swatch) => swatch && page.bindingContext.set('swatch', swatch),
  });
}

export function onPick(args: EventData): void {
  pickColour(args.object as View, false);
}

export function onPickFullScreen(args: EventData): void {
  pickColour(args.object as View, true);
}

export async function onRename(args: EventData): Promise<void> {
  const model = (args.object as View).bindingContext;
  const { result, text } = await Dialogs.prompt({
    title: 'Name this colour',
    defaultText: model.swatch.name,
    okButtonText: 'Save',
    cancelButtonText: 'Cancel',
  });
  if (result && text.trim()) model.set('swatch', { ...model.swatch, name: text.trim() });
}
