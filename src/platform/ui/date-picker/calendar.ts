/** A month of days to choose from: Android's under its coloured header, or iOS's. Either can list the years. */
import { createElement } from '../../../engine/dom.ts';
import { DRAWS_ANDROID } from '../../look/look.ts';
import { type Face, range } from '../list-picker/wheels.ts';
import { createChoice } from './choice.ts';
import { type DateSource, daysIn, formatDate, partsOf, yearsOf } from './date-source.ts';
import './calendar.css';

const SIZE_DIP = DRAWS_ANDROID ? { width: 347, height: 429 } : { width: 320, height: 324 };
/** The day of January 2023, which began on a Sunday, for each weekday. */
const weekday = (day: number): Date => new Date(2023, 0, 1 + day);

/** Sunday is 0. Firefox does not tell it. */
function firstWeekday(): number {
  const locale: Intl.Locale & { getWeekInfo?(): { firstDay: number } } = new Intl.Locale(navigator.language);
  return (locale.getWeekInfo?.().firstDay ?? 0) % 7;
}

export function calendar(source: DateSource): Face {
  const element = createElement('div', 'ns-month-picker');
  /** The first of the month on show, which may be another than the date's. */
  let month = new Date(NaN);
  let drawnDate = NaN;
  let showsYears = false;

  const turn = (months: number): void => {
    month = new Date(month.getFullYear(), month.getMonth() + months);
    draw();
  };
  const listYears = (isOn: boolean): void => {
    showsYears = isOn;
    draw();
    const chosen = grid.querySelector<HTMLElement>('[aria-pressed=true]');
    if (isOn && chosen) grid.scrollTop = chosen.offsetTop - (grid.clientHeight - chosen.offsetHeight) / 2;
  };
  const year = createChoice('', () => listYears(true));
  const day = createChoice('', () => listYears(false));
  const title = createChoice('', () => listYears(!showsYears), 'ns-month-title');
  const previous = Object.assign(
    createChoice('', () => turn(-1), 'ns-previous'),
    { ariaLabel: 'Previous month' },
  );
  const next = Object.assign(
    createChoice('', () => turn(1), 'ns-next'),
    { ariaLabel: 'Next month' },
  );
  if (DRAWS_ANDROID) element.appendChild(createElement('div', 'ns-date-header')).append(year, day);
  element.appendChild(createElement('div', 'ns-month-bar')).append(previous, title, next);
  const grid = element.appendChild(createElement('div', ''));

  /** Whether any moment from `start` until `end` is within the limits. */
  const isOffered = (start: Date, end: Date): boolean =>
    +end > +(source.minDate ?? -Infinity) && +start <= +(source.maxDate ?? Infinity);

  function days(): HTMLElement[] {
    const first = firstWeekday();
    const names = range(first, first + 6).map((each) => {
      const textContent = formatDate(weekday(each), { weekday: DRAWS_ANDROID ? 'narrow' : 'short' });
      return Object.assign(createElement('span', ''), { textContent, ariaHidden: 'true' });
    });
    const shown = partsOf(month);
    const buttons = range(1, daysIn(shown)).map((number) => {
      const [date, after] = [number, number + 1].map((each) => new Date(shown.year, shown.month - 1, each));
      const choose = (): void => source.chooseDate({ year: shown.year, month: shown.month, day: number });
      return Object.assign(createChoice(String(number), choose), {
        ariaLabel: formatDate(date, { dateStyle: 'long' }),
        ariaPressed: String(date.toDateString() === source.date.toDateString()),
        ariaCurrent: date.toDateString() === new Date().toDateString() ? 'date' : null,
        disabled: !isOffered(date, after),
      });
    });
    buttons[0].style.gridColumnStart = String(((month.getDay() - first + 7) % 7) + 1);
    return [...names, ...buttons];
  }

  function years(): HTMLElement[] {
    return range(...yearsOf(source)).map((each) => {
      const choose = (): void => {
        source.chooseDate({ year: each });
        listYears(false);
      };
      return Object.assign(createChoice(String(each), choose), {
        ariaPressed: String(each === source.date.getFullYear()),
      });
    });
  }

  function draw(): void {
    const { date } = source;
    if (+date !== drawnDate) month = new Date(date.getFullYear(), date.getMonth());
    drawnDate = +date;
    year.textContent = String(date.getFullYear());
    day.textContent = formatDate(date, { weekday: 'short', month: 'short', day: 'numeric' });
    title.textContent = formatDate(month, { month: 'long', year: 'numeric' });
    [year.ariaPressed, day.ariaPressed] = [String(showsYears), String(!showsYears)];
    previous.disabled = +month <= +(source.minDate ?? -Infinity);
    next.disabled = +new Date(month.getFullYear(), month.getMonth() + 1) > +(source.maxDate ?? Infinity);
    const hadFocus = grid.contains(document.activeElement);
    grid.className = showsYears ? 'ns-years' : 'ns-days';
    grid.replaceChildren(...(showsYears ? years() : days()));
    if (hadFocus) grid.querySelector<HTMLElement>('[aria-pressed=true]')?.focus({ preventScroll: true });
  }

  return { element, size: SIZE_DIP, draw };
}
