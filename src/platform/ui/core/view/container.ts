/** The bases of views that hold other views. */
import { View } from './view.ts';

export class ContainerView extends View {}

export class CustomLayoutView extends ContainerView {
  /** Core's layouts call this before they work out their own size. */
  override onMeasure(_widthSpec: number, _heightSpec: number): void {}
}
