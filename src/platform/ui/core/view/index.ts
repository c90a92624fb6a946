/** Core's `ui/core/view`. */
export * from '@nativescript/core/ui/core/view/view-common';
export * from '@nativescript/core/ui/core/properties';
export { View } from './view.ts';
export { ContainerView, CustomLayoutView } from './container.ts';
