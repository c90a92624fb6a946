/** The native object of a view, which is what `view.android` and `view.ios` give. */
import { ViewBase } from '@nativescript/core/ui/core/view-base';
import { LOOK } from '../../platform/look/look.ts';
import { elementOf, viewOf } from '../../platform/ui/core/view/element.ts';
import { behind, sides } from './registry.ts';

/** `make` gives the object of the class that the view has on a device. A view has one only while it has its element. */
export function giveViews(side: 'android' | 'ios', make: (view: ViewBase) => object): void {
  const objects = new WeakMap<Element, object>();
  const objectOf = (view: unknown): object | undefined => {
    const element = view instanceof ViewBase ? elementOf(view) : undefined;
    if (element && !objects.has(element)) objects.set(element, make(view as ViewBase));
    return element && objects.get(element);
  };
  sides[side].push(objectOf);
  if (side === LOOK)
    behind.element = (element, member) => [objectOf(viewOf(element))].find((each) => each && member in each);
  if (side === __NSWEB_PLATFORM__)
    Object.defineProperty(ViewBase.prototype, side, {
      configurable: true,
      get(this: ViewBase) {
        return objectOf(this);
      },
    });
}
