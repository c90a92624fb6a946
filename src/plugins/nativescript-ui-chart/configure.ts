/** Turns a chart's description into Chart.js's configuration. */
import { sprintf } from 'sprintf-js';
import { cssColor } from '../_shared/colors.ts';
import { formatDate } from '../_shared/date-pattern.ts';
import type { Chart } from '../_shared/libraries/chart.ts';
import {
  CategoricalAxis,
  type CartesianAxis,
  DateTimeCategoricalAxis,
  DateTimeContinuousAxis,
  LogarithmicAxis,
  type RadCartesianChartGrid,
  type RadLegendView,
  type Trackball,
} from './parts.ts';
import { asShares, isRound, type Plot, type Point, pointsOf, timeOf } from './points.ts';

const COLORS = ['#1e88e5', '#43a047', '#fb8c00', '#e53935', '#8e24aa', '#00acc1', '#fdd835', '#6d4c41'];
const TEXT_COLOR = 'gray';
const GRID_COLOR = 'rgb(128 128 128 / 0.3)';
const DOT_DIP = 4;
const TOUCH_DIP = 12;
const LABEL_DIP = 16;
const SELECTED_SLICE_DIP = 20;

export interface Description {
  plots: Plot[];
  legend?: RadLegendView;
  grid?: RadCartesianChartGrid;
  trackball?: Trackball;
  isSelected(plot: Plot, index: number): boolean;
  /** The text that the trackball shows for a point. */
  trackballText(plot: Plot, index: number, usual: string): string;
}

/** A format is printf's, such as `%.2f`. One that is not gives the value as it is. */
function formatted(value: unknown, format?: string): string {
  try {
    return format ? sprintf(format, value) : String(value);
  } catch {
    return String(value);
  }
}

function labelOf(category: Point['category'], axis?: CartesianAxis): string {
  const isTime = axis instanceof DateTimeCategoricalAxis && typeof category === 'number';
  return isTime ? formatDate(new Date(category), axis.dateFormat ?? 'dd/MM/yyyy') : String(category);
}

function scaleOf(
  axis: CartesianAxis | undefined,
  way: 'horizontal' | 'vertical',
  grid?: RadCartesianChartGrid,
): Record<string, object | string | number | boolean | undefined> {
  const isTime = axis instanceof DateTimeContinuousAxis;
  const limit = (given: unknown): number | undefined => {
    const value =
      isTime && given ? timeOf(given) : Number(axis instanceof CategoricalAxis ? NaN : (given ?? NaN));
    return Number.isFinite(value) ? value : undefined;
  };
  const text = isTime
    ? (value: number) => labelOf(value, axis)
    : (value: number) => formatted(value, axis!.labelFormat);
  // An axis's own grid lines cross it.
  const lines = way === 'horizontal' ? 'vertical' : 'horizontal';
  return {
    axis: way === 'horizontal' ? 'x' : 'y',
    position: (way === 'horizontal'
      ? (axis?.verticalLocation ?? 'bottom')
      : (axis?.horizontalLocation ?? 'left')
    ).toLowerCase(),
    display: !axis?.hidden,
    min: limit(axis?.minimum),
    max: limit(axis?.maximum),
    grid: {
      drawOnChartArea: !!grid?.[`${lines}LinesVisible`],
      color: cssColor(grid?.[`${lines}StrokeColor`]) || GRID_COLOR,
      lineWidth: grid?.[`${lines}StrokeWidth`] ?? 1,
    },
    ticks: {
      stepSize: (!isTime && axis?.majorStep) || undefined,
      color: cssColor(axis?.labelTextColor) || TEXT_COLOR,
      font: { size: axis?.labelSize ?? 12 },
      ...((isTime || (axis?.labelFormat && !(axis instanceof CategoricalAxis))) && { callback: text }),
    },
  };
}

/** A plugin of Chart.js that writes the values of the series that ask for it. */
function pointLabels(plots: Plot[], points: Point[][]): object {
  const afterDatasetsDraw = (chart: Chart): void => {
    for (const [at, { series }] of plots.entries()) {
      if (!series.showLabels) continue;
      const { textColor, textSize = 12, textFormat } = series.labelStyle ?? {};
      const fillStyle = cssColor(textColor) || (isRound(plots[at]) ? 'white' : TEXT_COLOR);
      Object.assign(chart.ctx, {
        fillStyle,
        font: `${textSize}px sans-serif`,
        textAlign: 'center',
        textBaseline: 'bottom',
      });
      for (const [index, element] of chart.getDatasetMeta(at).data.entries()) {
        const { x, y } = element.tooltipPosition(true);
        chart.ctx.fillText(formatted(points[at][index].value, textFormat), x ?? 0, (y ?? 0) - 2);
      }
    }
  };
  return { id: 'point-labels', afterDatasetsDraw };
}

type LegendItem = { datasetIndex?: number };

const isStacked = ({ series }: Plot): boolean => !!series.stackMode?.startsWith('Stack');

export function configure({ plots, legend, grid, trackball, isSelected, trackballText }: Description): {
  labels: string[];
  config: object;
} {
  const [first] = plots;
  const isSideways = first?.up instanceof CategoricalAxis && !(first.across instanceof CategoricalAxis);
  const [categorySide, valueSide] = isSideways ? (['up', 'across'] as const) : (['across', 'up'] as const);
  const [categoryWay, valueWay] = isSideways
    ? (['vertical', 'horizontal'] as const)
    : (['horizontal', 'vertical'] as const);
  const [categoryKey, valueKey] = isSideways ? ['y', 'x'] : ['x', 'y'];
  const categoryAxis = first?.[categorySide];
  const points = plots.map((plot) => pointsOf(plot, categoryAxis));
  const isShares = plots.some(({ series }) => series.stackMode === 'Stack100');
  const stacked = plots.some(isStacked);
  if (isShares) asShares(points.filter((_, at) => plots[at].series.stackMode === 'Stack100'));

  const all = points.flat().map(({ category }) => category);
  const categories = plots.some(isRound) ? all : [...new Set(all)];
  const isNumeric = all.every((category) => typeof category === 'number');
  if (isNumeric) categories.sort((a, b) => Number(a) - Number(b));
  const isContinuous =
    isNumeric && (categoryAxis instanceof DateTimeContinuousAxis || first?.series.drawing.type === 'scatter');
  // Two categories may have one label, so each is known to Chart.js by its place.
  const places = new Map(categories.map((category, index) => [category, String(index)]));
  const labels = categories.map((category) => labelOf(category, categoryAxis));
  const valueAxes = [...new Set(plots.map((plot) => plot[valueSide]))];

  const datasets = plots.map((plot, at) => {
    const { series, palette, selectedPalette } = plot;
    const isByItem = isRound(plot) || series.paletteMode === 'Item';
    const fillAt = (index: number, isChosen = isSelected(plot, index)): string => {
      const nth = isByItem ? index : 0;
      const chosen = isChosen ? selectedPalette[nth % selectedPalette.length]?.fillColor : undefined;
      const own =
        chosen ?? series.fillColors?.[nth] ?? series.fillColor ?? palette[nth % palette.length]?.fillColor;
      return cssColor(own) || COLORS[(isByItem ? index : at) % COLORS.length];
    };
    const placed = points[at].map(({ category, value }) => ({
      [categoryKey]: isContinuous ? category : places.get(category),
      [valueKey]: value,
    }));
    const isLine = series.drawing.type === 'line';
    return {
      ...series.drawing,
      label: series.legendTitle ?? series.seriesName ?? '',
      data: isRound(plot) ? points[at].map(({ value }) => value) : placed,
      [`${valueKey}AxisID`]: `value${valueAxes.indexOf(plot[valueSide])}`,
      backgroundColor: isLine ? fillAt(0, false) : placed.map((_, index) => fillAt(index)),
      borderColor:
        cssColor(series.strokeColor ?? palette[0]?.strokeColor) ||
        (isRound(plot) ? 'transparent' : fillAt(0, false)),
      stack: isStacked(plot) ? series.drawing.type : `own${at}`,
      // A line lies on top of bars, and has no dots but where it is selected.
      order: isLine ? -1 : 0,
      ...(isLine &&
        series.drawing.showLine !== false && {
          pointHitRadius: TOUCH_DIP,
          pointRadius: placed.map((_, index) =>
            isSelected(plot, index) || placed.length === 1 ? DOT_DIP : 0,
          ),
        }),
      borderWidth: series.strokeWidth ?? 2,
      ...(isRound(plot) && {
        offset: placed.map((_, index) => (isSelected(plot, index) ? SELECTED_SLICE_DIP : 0)),
      }),
      ...(series.innerRadiusFactor && { cutout: `${series.innerRadiusFactor * 100}%` }),
    };
  });
  const valueScales = valueAxes.map((axis, index) => {
    const scale = scaleOf(axis, valueWay, index === 0 ? grid : undefined);
    const shares = isShares && {
      max: 100,
      ticks: { ...(scale.ticks as object), callback: (value: number) => `${value}%` },
    };
    return [
      `value${index}`,
      { ...scale, ...shares, stacked, type: axis instanceof LogarithmicAxis ? 'logarithmic' : 'linear' },
    ];
  });
  const scale = scaleOf(categoryAxis, categoryWay, grid);
  const named = {
    type: 'category',
    ticks: { ...(scale.ticks as object), callback: (place: number) => labels[place] },
  };
  const categoryScale = {
    ...scale,
    stacked,
    ...(isContinuous
      ? { type: 'linear', bounds: categoryAxis instanceof DateTimeContinuousAxis ? 'data' : 'ticks' }
      : named),
  };
  const position = /^(left|right|top|bottom)$/i.exec(legend?.position ?? '')?.[0].toLowerCase() ?? 'bottom';
  const label = ({
    datasetIndex,
    dataIndex,
    formattedValue,
  }: {
    datasetIndex: number;
    dataIndex: number;
    formattedValue: string;
  }): string => trackballText(plots[datasetIndex], dataIndex, formattedValue);
  const options = {
    responsive: false,
    animation: false,
    maintainAspectRatio: false,
    color: TEXT_COLOR,
    layout: { padding: { top: plots.some(({ series }) => series.showLabels) ? LABEL_DIP : 0 } },
    indexAxis: categoryKey,
    scales: plots.some(isRound) ? {} : { [categoryKey]: categoryScale, ...Object.fromEntries(valueScales) },
    plugins: {
      legend: {
        display: !!legend,
        labels: { sort: (a: LegendItem, b: LegendItem) => (a.datasetIndex ?? 0) - (b.datasetIndex ?? 0) },
        position,
        onClick: null,
        title: { display: !!legend?.title, text: legend?.title, color: TEXT_COLOR },
      },
      tooltip: {
        enabled: !!trackball,
        intersect: false,
        mode: trackball?.snapMode === 'AllClosestPoints' ? 'index' : 'nearest',
        callbacks: { label, title: () => '' },
      },
    },
  };
  const data = {
    labels: plots.some(isRound) ? labels : isContinuous ? undefined : [...places.values()],
    datasets,
  };
  return {
    labels,
    config: {
      type: first?.series.drawing.type ?? 'line',
      data,
      options,
      plugins: [pointLabels(plots, points)],
    },
  };
}
