import type { EventData, Frame } from '@nativescript/core';

/** Gives a Frame its first page: the family of colours that its id names. */
export function showFamily(args: EventData, canClose: boolean): void {
  const frame = args.object as Frame;
  if (frame.currentPage || !frame.navigationQueueIsEmpty()) return;
  frame.navigate({ moduleName: 'navigation/family-page', context: { family: frame.id, canClose } });
}
