/** The web implementation of nativescript-vue-shadow: the `v-shadow` directive. */
import type { View } from '@nativescript/core';
import { Shadow, type ShadowData } from '../_shared/surface/shadow.ts';

export { Elevation, Shadow, ShapeEnum } from '../_shared/surface/shadow.ts';

export function install(Vue: { directive(name: string, hook: unknown): void }): void {
  Vue.directive('shadow', (element: { nativeView: View }, { value }: { value: ShadowData }) =>
    Shadow.apply(element.nativeView, value),
  );
}

export default { install };
