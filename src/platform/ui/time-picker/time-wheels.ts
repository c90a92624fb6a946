/** A time as wheels. A device has a third for the half of the day, which the classic drawing writes beside the hour. */
import { createElement } from '../../../engine/dom.ts';
import { DRAWS_CLASSIC } from '../../look/look.ts';
import {
  createWheel,
  createWheelsElement,
  type Face,
  range,
  twoDigits,
  wheelsSize,
} from '../list-picker/wheels.ts';
import { dayHalves, type TimeSource } from './time-source.ts';

export function hourLabels(): string[] {
  const format = new Intl.DateTimeFormat(undefined, { hour: 'numeric' });
  return range(0, 23).map((hour) => format.format(new Date(2000, 0, 1, hour)));
}

export function timeWheels(source: TimeSource): Face {
  const halves = DRAWS_CLASSIC ? undefined : dayHalves();
  const setHour = (hour: number): void => source.chooseTime(hour, source.time.getMinutes());
  const hour = createWheel('Hour', setHour, true);
  const minute = createWheel(
    'Minute',
    (row) => source.chooseTime(source.time.getHours(), row * source.minuteInterval),
    true,
  );
  const half = halves && createWheel('AM or PM', (row) => setHour((source.time.getHours() % 12) + 12 * row));
  const element = createWheelsElement(half ? [hour, minute, half] : [hour, minute]);
  hour.element.after(
    Object.assign(createElement('span', 'ns-colon'), { textContent: ':', ariaHidden: 'true' }),
  );
  // The hours run through the whole day, so that passing twelve changes its half, as on a device.
  const hours = DRAWS_CLASSIC
    ? hourLabels()
    : range(0, 23).map((each) => (halves ? String(each % 12 || 12) : twoDigits(each)));
  return {
    element,
    size: wheelsSize({ width: half ? 240 : 160, height: 212 }, 200),
    draw() {
      const { time, minuteInterval } = source;
      hour.show(hours, time.getHours());
      minute.show(
        range(0, 59, minuteInterval).map(twoDigits),
        Math.floor(time.getMinutes() / minuteInterval),
      );
      if (halves) half?.show(halves, Number(time.getHours() >= 12));
    },
  };
}
