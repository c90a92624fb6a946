/** Turns a chart's description into Chart.js's configuration. */
import { Observable } from '@nativescript/core';
import { cssColor } from '../_shared/colors.ts';
import { formatDate } from '../_shared/date-pattern.ts';
import {
  CategoricalAxis,
  type CartesianAxis,
  type ChartSeries,
  DateTimeCategoricalAxis,
  LogarithmicAxis,
  type PaletteEntry,
  type RadLegendView,
} from './parts.ts';

const COLORS = ['#1e88e5', '#43a047', '#fb8c00', '#e53935', '#8e24aa', '#00acc1', '#fdd835', '#6d4c41'];

export interface Plot {
  series: ChartSeries;
  items: unknown[];
  palette: PaletteEntry[];
}

export interface Description {
  plots: Plot[];
  across?: CartesianAxis;
  up?: CartesianAxis;
  legend?: RadLegendView;
  textColor: string;
}

const isRound = ({ series }: Plot): boolean => /pie|doughnut/.test(series.drawing.type);

/** The value of the item's field that the series names in one of its properties. */
function fieldOf(item: unknown, series: ChartSeries, property: string): unknown {
  const name = series.get(property) as string | undefined;
  if (!name) return undefined;
  return item instanceof Observable ? item.get(name) : (item as Record<string, unknown>)[name];
}

function scaleOf(axis: CartesianAxis | undefined, stacked: boolean, color: string): object {
  const limit = (value?: number): number | undefined =>
    axis instanceof CategoricalAxis || !Number.isFinite(Number(value ?? NaN)) ? undefined : Number(value);
  return {
    ...(axis instanceof LogarithmicAxis && { type: 'logarithmic' }),
    stacked,
    display: !axis?.hidden,
    min: limit(axis?.minimum),
    max: limit(axis?.maximum),
    grid: { color: 'rgb(128 128 128 / 0.2)' },
    ticks: {
      stepSize: axis?.majorStep,
      color: cssColor(axis?.labelTextColor) || color,
      font: { size: axis?.labelSize ?? 12 },
    },
  };
}

export function configure({ plots, across, up, legend, textColor }: Description): {
  type: string;
  data: { labels: string[]; datasets: object[] };
  options: object;
} {
  const isSideways = up instanceof CategoricalAxis && !(across instanceof CategoricalAxis);
  const categories = isSideways ? up : across;
  const labelOf = (plot: Plot, item: unknown, index: number): string => {
    const label = fieldOf(item, plot.series, isRound(plot) ? 'legendLabel' : 'categoryProperty') ?? index + 1;
    const date = new Date(label as string);
    return categories instanceof DateTimeCategoricalAxis && !Number.isNaN(date.getTime())
      ? formatDate(date, categories.dateFormat ?? 'dd/MM/yyyy')
      : String(label);
  };
  const labels =
    plots.length === 1
      ? plots[0].items.map((item, index) => labelOf(plots[0], item, index))
      : [...new Set(plots.flatMap((plot) => plot.items.map((item, index) => labelOf(plot, item, index))))];
  const datasets = plots.map((plot, at) => {
    const { series, items, palette } = plot;
    const number = (item: unknown, property: string): number => Number(fieldOf(item, series, property));
    const valueOf = (item: unknown): unknown => {
      if (series.drawing.type === 'scatter')
        return { x: number(item, 'xProperty'), y: number(item, 'yProperty') };
      return 'lowPropertyName' in series
        ? [number(item, 'lowPropertyName'), number(item, 'highPropertyName')]
        : number(item, 'valueProperty');
    };
    const byLabel = new Map(items.map((item, index) => [labelOf(plot, item, index), valueOf(item)]));
    const fillAt = (index: number, otherwise: number): string =>
      cssColor(
        series.fillColors?.[index] ?? series.fillColor ?? palette[index % palette.length]?.fillColor,
      ) || COLORS[otherwise % COLORS.length];
    return {
      ...series.drawing,
      label: series.legendTitle ?? series.seriesName ?? '',
      data:
        plots.length === 1 || series.drawing.type === 'scatter'
          ? items.map(valueOf)
          : labels.map((label) => byLabel.get(label) ?? null),
      backgroundColor: isRound(plot) ? items.map((_, index) => fillAt(index, index)) : fillAt(0, at),
      borderColor:
        cssColor(series.strokeColor ?? palette[0]?.strokeColor) ||
        (isRound(plot) ? 'transparent' : fillAt(0, at)),
      borderWidth: series.strokeWidth ?? 2,
      spanGaps: true,
      ...(series.innerRadiusFactor && { cutout: `${series.innerRadiusFactor * 100}%` }),
    };
  });
  const isStacked = plots.some(({ series }) => series.stackMode?.startsWith('Stack'));
  const position = /^(left|right|top|bottom)$/i.exec(legend?.position ?? '')?.[0].toLowerCase() ?? 'bottom';
  return {
    type: plots[0]?.series.drawing.type ?? 'line',
    data: { labels, datasets },
    options: {
      responsive: false,
      animation: false,
      maintainAspectRatio: false,
      color: textColor,
      indexAxis: isSideways ? 'y' : 'x',
      scales: plots.some(isRound)
        ? {}
        : { x: scaleOf(across, isStacked, textColor), y: scaleOf(up, isStacked, textColor) },
      plugins: {
        legend: {
          display: !!legend,
          position,
          title: { display: !!legend?.title, text: legend?.title, color: textColor },
        },
      },
    },
  };
}
