/** Android's clock: the time in a coloured header, over a dial that sets the hour and then the minute. */
import { createElement } from '../../../engine/dom.ts';
import { createChoice } from '../date-picker/choice.ts';
import { type Face, range, twoDigits } from '../list-picker/wheels.ts';
import { dayHalves, type TimeSource } from './time-source.ts';
import './clock.css';

const SIZE_DIP = { width: 296, height: 388 };
const RING_DIP = { outer: 90, inner: 54 };

export function clock(source: TimeSource): Face {
  const element = createElement('div', 'ns-clock');
  const header = element.appendChild(createElement('div', 'ns-clock-header'));
  const dial = element.appendChild(createElement('div', 'ns-dial'));
  const halves = dayHalves();
  let showsMinutes = false;

  const show = (minutes: boolean): void => {
    showsMinutes = minutes;
    draw();
  };
  /** `turn` is from twelve o'clock, as a share of the circle. */
  const point = (turn: number, isInner: boolean): void => {
    const [hour, minute] = [source.time.getHours(), source.time.getMinutes()];
    const step = source.minuteInterval;
    const isLate = halves ? hour >= 12 : isInner;
    if (showsMinutes) source.chooseTime(hour, (Math.round((turn * 60) / step) * step) % 60);
    else source.chooseTime((Math.round(turn * 12) % 12) + (isLate ? 12 : 0), minute);
  };
  const follow = ({ clientX, clientY }: PointerEvent): void => {
    const { left, top, width, height } = dial.getBoundingClientRect();
    const [x, y] = [clientX - left - width / 2, clientY - top - height / 2];
    const isInner = Math.hypot(x, y) < (RING_DIP.outer + RING_DIP.inner) / 2;
    point((Math.atan2(x, -y) / (2 * Math.PI) + 1) % 1, isInner);
  };
  dial.addEventListener('pointerdown', (event) => {
    dial.setPointerCapture(event.pointerId);
    follow(event);
  });
  dial.addEventListener('pointermove', (event) => dial.hasPointerCapture(event.pointerId) && follow(event));
  dial.addEventListener('pointerup', () => show(true));
  dial.addEventListener('keydown', (event) => {
    const step = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const [hour, minute] = [source.time.getHours(), source.time.getMinutes()];
    if (showsMinutes) source.chooseTime(hour, (minute + step * source.minuteInterval + 60) % 60);
    else source.chooseTime((hour + step + 24) % 24, minute);
  });

  const parts = [false, true].map((minutes) => createChoice('', () => show(minutes)));
  const halfButtons = (halves ?? []).map((text, half) =>
    createChoice(text, () =>
      source.chooseTime((source.time.getHours() % 12) + 12 * half, source.time.getMinutes()),
    ),
  );
  header.append(parts[0], ':', parts[1]);
  header.appendChild(createElement('div', '')).append(...halfButtons);
  Object.assign(dial, { role: 'slider', tabIndex: 0, ariaValueMin: '0' });

  function mark(text: string, turn: number, ring: number, className = ''): HTMLElement {
    const node = Object.assign(createElement('span', className), { textContent: text });
    node.style.setProperty('--turn', `${turn}turn`);
    node.style.setProperty('--ring', `${ring}px`);
    return node;
  }

  function draw(): void {
    const [hour, minute] = [source.time.getHours(), source.time.getMinutes()];
    const hourText = (each: number): string => (halves ? String(each % 12 || 12) : twoDigits(each));
    const ringOf = (each: number): number =>
      RING_DIP[!showsMinutes && !halves && each >= 12 ? 'inner' : 'outer'];
    parts[0].textContent = hourText(hour);
    parts[1].textContent = twoDigits(minute);
    parts.forEach((part, at) => (part.ariaPressed = String(at === Number(showsMinutes))));
    halfButtons.forEach((button, half) => (button.ariaPressed = String(half === Number(hour >= 12))));
    const [value, round] = showsMinutes ? [minute, 60] : [halves ? hour % 12 : hour, 12];
    const values = showsMinutes ? range(0, 55, 5) : range(0, halves ? 11 : 23);
    dial.replaceChildren(
      mark('', value / round, ringOf(value), 'ns-hand'),
      ...values.map((each) =>
        mark(
          showsMinutes ? twoDigits(each) : hourText(each),
          each / round,
          ringOf(each),
          each === value ? 'ns-chosen' : '',
        ),
      ),
    );
    Object.assign(dial, {
      ariaLabel: showsMinutes ? 'Minute' : 'Hour',
      ariaValueMax: showsMinutes ? 59 : 23,
      ariaValueNow: showsMinutes ? minute : hour,
    });
  }

  return { element, size: SIZE_DIP, draw };
}
