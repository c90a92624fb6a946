import { type EventData, fromObject, type Page } from '@nativescript/core';

export function onNavigatingTo(args: EventData): void {
  (args.object as Page).bindingContext ??= fromObject({
    query: '',
    isBusy: true,
    level: 40,
    picker: 0,
    planets: ['Mercury', 'Venus', 'Earth', 'Mars', 'Jupiter', 'Saturn', 'Uranus', 'Neptune'],
  });
}
