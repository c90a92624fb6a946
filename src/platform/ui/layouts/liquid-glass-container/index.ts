/** LiquidGlassContainer. As on Android, it is a plain layout: the material exists on iOS alone. */
export { LiquidGlassContainerCommon as LiquidGlassContainer } from '@nativescript/core/ui/layouts/liquid-glass-container/liquid-glass-container-common';
