import { type EventData, fromObject, type Page, type View } from '@nativescript/core';

export function onNavigatingTo(args: EventData): void {
  (args.object as Page).bindingContext ??= fromObject({ volume: 50, changes: 0, guests: 4 });
}

export function onVolumeChange(args: EventData): void {
  const model = (args.object as View).bindingContext;
  model.set('changes', model.changes + 1);
}

export function onPreset(args: EventData): void {
  (args.object as View).bindingContext.set('volume', 95);
}
