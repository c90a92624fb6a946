/** Reads a series' items as points. */
import { Observable } from '@nativescript/core';
import { type CartesianAxis, type ChartSeries, DateTimeCategoricalAxis, type PaletteEntry } from './parts.ts';

export interface Plot {
  series: ChartSeries;
  items: unknown[];
  palette: PaletteEntry[];
  selectedPalette: PaletteEntry[];
  across?: CartesianAxis;
  up?: CartesianAxis;
}

/** On an axis of dates, the category is a time. A range has two values. */
export interface Point {
  category: string | number;
  value: number | [number, number];
}

export const isRound = ({ series }: Plot): boolean => /pie|doughnut/.test(series.drawing.type);

/** The plugin writes a date in markup as `dd/MM/yyyy`. */
export function timeOf(date: unknown): number {
  const [, day, month, year] = /^(\d\d?)\/(\d\d?)\/(\d{4})$/.exec(String(date)) ?? [];
  return (year ? new Date(Number(year), Number(month) - 1, Number(day)) : new Date(date as string)).getTime();
}

export function pointsOf(plot: Plot, categories: CartesianAxis | undefined): Point[] {
  const { series, items } = plot;
  return items.map((item, index) => {
    /** The value of the item's field that the series names in one of its properties. */
    const field = (property: string): unknown => {
      const name = series.get(property) as string | undefined;
      if (!name) return undefined;
      return item instanceof Observable ? item.get(name) : (item as Record<string, unknown>)[name];
    };
    const number = (property: string): number => Number(field(property));
    if (series.drawing.type === 'scatter')
      return { category: number('xProperty'), value: number('yProperty') };
    const category = field(isRound(plot) ? 'legendLabel' : 'categoryProperty') ?? index + 1;
    const time = categories instanceof DateTimeCategoricalAxis ? timeOf(category) : NaN;
    return {
      category: Number.isNaN(time) ? String(category) : time,
      value:
        'lowPropertyName' in series
          ? [number('lowPropertyName'), number('highPropertyName')]
          : number('valueProperty'),
    };
  });
}

/** Each value becomes its share, in per cent, of all the values of its category. */
export function asShares(lists: Point[][]): void {
  const totals = new Map<Point['category'], number>();
  for (const { category, value } of lists.flat())
    totals.set(category, (totals.get(category) ?? 0) + Math.abs(Number(value) || 0));
  for (const point of lists.flat())
    point.value = (100 * Number(point.value)) / (totals.get(point.category) || 1);
}
