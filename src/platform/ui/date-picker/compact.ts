/** iOS's compact pickers: a grey button with the date or the time, which opens a popover to change it. */
import { createElement } from '../../../engine/dom.ts';
import { Layer } from '../../../engine/layer.ts';
import type { Face } from '../list-picker/wheels.ts';
import type { TimeSource } from '../time-picker/time-source.ts';
import { timeWheels } from '../time-picker/time-wheels.ts';
import { createChoice } from './choice.ts';
import { formatDate } from './date-source.ts';
import './compact.css';

/** UIDatePickerStyle. */
export const IosStyle = { automatic: 0, wheels: 1, compact: 2, inline: 3 };

export interface Pill {
  name: 'Date' | 'Time';
  text(): string;
  createFace(): Face;
}

const PILL_DIP = { Date: { width: 127, height: 34.33 }, Time: { width: 89, height: 36 } };
const GAP_DIP = 6;
const MARGIN_DIP = 8;
const TIME_POPOVER_WIDTH_DIP = 232;
const ENTRANCE = {
  keyframes: [
    { opacity: 0, transform: 'scale(0.7)' },
    { opacity: 1, transform: 'none' },
  ],
  durationMs: 200,
};

export function iosStyleOf(picker: { iosPreferredDatePickerStyle: number }): number {
  const usual = __NSWEB_WIDGETS__.hasCompactPickers ? IosStyle.compact : IosStyle.wheels;
  return Number(picker.iosPreferredDatePickerStyle) || usual;
}

export function timePill(source: TimeSource): Pill {
  return {
    name: 'Time',
    text: () => formatDate(source.time, { timeStyle: 'short' }).replace(/\s/g, ' '),
    createFace: () => timeWheels(source),
  };
}

/** Beneath the button if there is room, and else above it. */
function openPopover(button: HTMLElement, name: Pill['name'], face: Face, onClose: () => void): void {
  const room = document.body.getBoundingClientRect();
  const anchor = button.getBoundingClientRect();
  const { height } = face.size;
  const width = name === 'Time' ? TIME_POPOVER_WIDTH_DIP : face.size.width;
  const fitsBelow = anchor.bottom + GAP_DIP + height <= room.bottom - MARGIN_DIP;
  const top = (fitsBelow ? anchor.bottom + GAP_DIP : anchor.top - GAP_DIP - height) - room.top;
  const left = Math.min(anchor.right, room.right - MARGIN_DIP) - width - room.left;
  const panel = Object.assign(createElement('div', 'ns-picker ns-picker-popover'), {
    role: 'dialog',
    ariaLabel: name,
  });
  Object.assign(panel.style, {
    top: `${Math.max(top, MARGIN_DIP)}px`,
    left: `${Math.max(left, MARGIN_DIP)}px`,
    width: `${width}px`,
    height: `${height}px`,
    transformOrigin: fitsBelow ? 'top right' : 'bottom right',
  });
  panel.append(face.element);
  const onDismiss = (): void => {
    void layer.close();
    onClose();
  };
  const layer = new Layer(panel, { entrance: ENTRANCE, onDismiss, isSystem: true });
}

export function compact(pills: Pill[]): Face {
  const element = createElement('div', 'ns-pills');
  let open: Face | undefined;
  const buttons = pills.map(({ name, createFace }) => {
    const button = createChoice('', () => {
      open = createFace();
      open.draw();
      button.ariaExpanded = 'true';
      openPopover(button, name, open, () => {
        open = undefined;
        button.ariaExpanded = 'false';
      });
    });
    button.style.height = `${PILL_DIP[name].height}px`;
    button.dataset.part = name;
    return Object.assign(button, { ariaHasPopup: 'dialog', ariaExpanded: 'false' });
  });
  element.append(...buttons);
  const sizes = pills.map(({ name }) => PILL_DIP[name]);
  return {
    element,
    size: {
      width: sizes.reduce((sum, { width }) => sum + width + GAP_DIP, -GAP_DIP),
      height: Math.max(...sizes.map(({ height }) => height)),
      isGreedy: true,
    },
    draw() {
      pills.forEach((pill, at) => (buttons[at].textContent = pill.text()));
      open?.draw();
    },
  };
}
