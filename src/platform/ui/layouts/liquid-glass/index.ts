/** LiquidGlass. As on Android, it is a plain layout: the material exists on iOS alone. */
export { LiquidGlassCommon as LiquidGlass } from '@nativescript/core/ui/layouts/liquid-glass/liquid-glass-common';
