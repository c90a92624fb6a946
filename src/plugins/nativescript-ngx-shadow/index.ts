/** The web implementation of nativescript-ngx-shadow: the `shadow` directive. The plugin is from before Ivy, so its apps have the compiler. */
import type { View } from '@nativescript/core';
import { Shadow, type ShadowData } from '../_shared/surface/shadow.ts';

export { Elevation, Shadow, ShapeEnum } from '../_shared/surface/shadow.ts';

type Decorator = (options: object) => (type: object) => void;

const { Directive, ElementRef, NgModule } = require('@angular/core') as {
  Directive: Decorator;
  NgModule: Decorator;
  ElementRef: object;
};

const INPUTS =
  'shadow elevation shape bgcolor cornerRadius pressedElevation translationZ pressedTranslationZ forcePressAnimation maskToBounds shadowColor shadowOffset shadowOpacity shadowRadius useShadowPath rasterize';

export class NativeShadowDirective {
  static ctorParameters = (): object[] => [{ type: ElementRef }];
  declare shadow?: ShadowData | number | string;
  declare elevation?: number;

  constructor(private readonly host: { nativeElement: View }) {}

  ngOnChanges(): void {
    const { shadow } = this;
    Shadow.apply(this.host.nativeElement, {
      ...this,
      ...(typeof shadow === 'object' ? shadow : { elevation: shadow || this.elevation }),
    });
  }
}
Directive({ selector: '[shadow]', inputs: INPUTS.split(' '), standalone: false })(NativeShadowDirective);

export class NgShadowModule {}
NgModule({ declarations: [NativeShadowDirective], exports: [NativeShadowDirective] })(NgShadowModule);
