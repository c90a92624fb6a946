/** Lets a Switch's thumb be slid. It shows the side that it is nearer to, and the value changes on release. */
import { type Drag, DragPriority, registerDrag } from '../../../engine/gestures/index.ts';

/** Half of the thumb's way. */
const HALFWAY_DIP = 10;

export function letSlide(button: HTMLElement, view: { checked: boolean }): void {
  const isOn = ({ dx }: Drag): boolean =>
    Math.abs(dx) < HALFWAY_DIP ? !!view.checked : dx > 0 !== button.matches(':dir(rtl)');
  const show = (isChecked: boolean): void => void (button.ariaChecked = String(!!isChecked));
  registerDrag(button, {
    axis: 'x',
    priority: DragPriority.control,
    canStart: () => !button.matches(':disabled'),
    onMove: (drag) => show(isOn(drag)),
    onEnd(drag) {
      view.checked = isOn(drag);
      show(view.checked);
    },
    onCancel: () => show(view.checked),
  });
}
