import type { EventData } from '@nativescript/core';
import { showFamily } from './frames';

export function onFrameLoaded(args: EventData): void {
  showFamily(args, true);
}
