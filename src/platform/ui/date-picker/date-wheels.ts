/** A date as wheels in the locale's order, and with `showTime` the time too. */
import { DRAWS_ANDROID } from '../../look/look.ts';
import {
  createWheel,
  createWheelsElement,
  type Face,
  range,
  twoDigits,
  wheelsSize,
} from '../list-picker/wheels.ts';
import { hourLabels } from '../time-picker/time-wheels.ts';
import { type DateSource, daysIn, type Part, partsOf, yearsOf } from './date-source.ts';

export function dateWheels(source: DateSource): Face {
  const inLocaleOrder = new Intl.DateTimeFormat()
    .formatToParts()
    .flatMap(({ type }) => (type === 'year' || type === 'month' || type === 'day' ? [type] : []));
  const firstValue = (part: Part): number =>
    part === 'year' ? yearsOf(source)[0] : Number(part === 'month' || part === 'day');
  const parts: Part[] = source.showTime ? [...inLocaleOrder, 'hour', 'minute'] : inLocaleOrder;
  const wheels = new Map(
    parts.map((part) => [
      part,
      createWheel(
        part[0].toUpperCase() + part.slice(1),
        (row) => source.chooseDate({ [part]: firstValue(part) + row }),
        part !== 'year',
      ),
    ]),
  );
  const monthName = new Intl.DateTimeFormat(undefined, {
    month: DRAWS_ANDROID || source.showTime ? 'short' : 'long',
  });
  return {
    element: createWheelsElement([...wheels.values()]),
    size: wheelsSize({ width: 80 * parts.length + 8, height: 212 }, 300),
    draw() {
      const now = partsOf(source.date);
      const labels: Partial<Record<Part, () => string[]>> = {
        year: () => range(...yearsOf(source)).map(String),
        month: () => range(0, 11).map((month) => monthName.format(new Date(2000, month))),
        day: () => range(1, daysIn(now)).map(DRAWS_ANDROID ? twoDigits : String),
        hour: hourLabels,
        minute: () => range(0, 59).map(twoDigits),
      };
      for (const [part, wheel] of wheels) wheel.show(labels[part]!(), now[part] - firstValue(part));
    },
  };
}
