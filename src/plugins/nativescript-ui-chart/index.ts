/** The web implementation of nativescript-ui-chart, drawn by Chart.js. */
import { CSSType } from '@nativescript/core';
import { track } from '../../engine/activity.ts';
import { createElement } from '../../engine/dom.ts';
import { limitOf, pixels } from '../../platform/ui/core/view/box.ts';
import { elementOf } from '../../platform/ui/core/view/element.ts';
import { type Chart, type ChartConfiguration, loadChart } from '../_shared/libraries/chart.ts';
import { describedBy, PartOwner } from '../_shared/parts.ts';
import { defineEvents, emit } from '../_shared/properties.ts';
import { unhonoured } from '../_shared/unhonoured.ts';
import { configure } from './configure.ts';
import type {
  CartesianAxis,
  ChartSeries,
  Palette,
  PaletteEntry,
  RadCartesianChartGrid,
  RadLegendView,
  Trackball,
} from './parts.ts';
import type { Plot } from './points.ts';

export * from './parts.ts';

/** Its size where nothing gives it one. */
const SIZE_DIP = 240;

export class RadChartBase extends PartOwner {
  declare series: unknown;
  declare palettes: unknown;
  declare legend?: RadLegendView;
  declare horizontalAxis?: CartesianAxis;
  declare verticalAxis?: CartesianAxis;
  declare grid?: RadCartesianChartGrid;
  declare trackball?: Trackball;
  declare annotations: unknown;
  declare seriesSelectionMode?: string;
  declare pointSelectionMode?: string;
  private readonly canvas = Object.assign(createElement('canvas', ''), { role: 'img' });
  private chart?: Chart;
  private drawings = 0;
  /** A selected series has no index. */
  private selection: { series: ChartSeries; index?: number }[] = [];

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const all = (spec: number): number => (limitOf(spec) < Infinity ? limitOf(spec) : pixels(SIZE_DIP));
    this._setContentSize(all(widthSpec), all(heightSpec), widthSpec, heightSpec);
  }

  override _onSizeChanged(): void {
    this.reload();
  }

  override disposeNativeView(): void {
    this.chart?.destroy();
    super.disposeNativeView();
  }

  updateChart(): void {
    this.reload();
  }

  protected rebuild(): void {
    if (this.listOf(this.annotations).length > 0) unhonoured("A chart's annotation", 'It is not drawn.');
    const plots = this.plots();
    const { labels, config } = configure({
      plots,
      legend: this.adopt(this.legend),
      grid: this.adopt(this.grid),
      trackball: this.adopt(this.trackball),
      isSelected: ({ series }, index) =>
        this.selection.some((each) => each.series === series && (each.index ?? index) === index),
      trackballText: ({ series, items }, pointIndex, content) => {
        const event = {
          eventName: 'trackBallContentRequested',
          object: this,
          series,
          pointIndex,
          pointData: items[pointIndex],
          content,
        };
        this.notify(Object.assign(event, { seriesIndex: plots.findIndex((plot) => plot.series === series) }));
        return event.content;
      },
    });
    // A canvas says nothing to a screen reader.
    this.canvas.ariaLabel = `Chart: ${labels.slice(0, 20).join(', ')}`;
    const drawing = ++this.drawings;
    const draw = (Library: typeof Chart): void => {
      const { width, height } = this.getActualSize();
      // While the library loads, an earlier drawing may get here last.
      if (drawing !== this.drawings || !this.isLoaded || !width) return;
      this.chart?.destroy();
      elementOf(this)!.append(Object.assign(this.canvas, { width, height }));
      const chart = (this.chart = new Library(this.canvas, config as ChartConfiguration));
      this.canvas.onclick = (event) => {
        const [point] = chart.getElementsAtEventForMode(event, 'nearest', { intersect: true }, true);
        if (point) this.select(plots[point.datasetIndex].series, point.index);
      };
    };
    void track(loadChart().then(draw));
  }

  private plots(): Plot[] {
    const palettes = this.listOf<Palette>(this.palettes);
    const all = this.listOf<ChartSeries>(this.series);
    return all.map((series) => {
      const entries = (isSelected: boolean): PaletteEntry[] =>
        this.listOf(
          palettes.find(
            (each) =>
              each.seriesName === series.seriesName && (each.seriesState === 'Selected') === isSelected,
          )?.entries,
        );
      const axis = (name: 'horizontalAxis' | 'verticalAxis'): CartesianAxis | undefined =>
        this.adopt(series[name] ?? this[name] ?? all.find((other) => other[name])?.[name]);
      const [across, up] = [axis('horizontalAxis'), axis('verticalAxis')];
      return {
        series,
        items: this.listOf(series.items),
        palette: entries(false),
        selectedPalette: entries(true),
        across,
        up,
      };
    });
  }

  /** A series' own mode wins over the chart's two, and by default nothing can be selected. */
  private select(series: ChartSeries, index: number): void {
    const own = /^(none|series|datapoint(multiple)?)$/i.exec(series.selectionMode ?? '')?.[0].toLowerCase();
    const ofSeries = own
      ? own === 'series' && (this.seriesSelectionMode === 'Multiple' ? 'multiple' : 'single')
      : this.seriesSelectionMode;
    const ofPoints = own
      ? own.startsWith('datapoint') && (own.slice('datapoint'.length) || 'single')
      : this.pointSelectionMode;
    for (const [mode, at] of [
      [ofSeries, undefined],
      [ofPoints, index],
    ] as const) {
      if (!mode || /^none$/i.test(mode)) continue;
      const alike = this.selection.filter((each) => (each.index === undefined) === (at === undefined));
      const same = alike.filter((each) => each.series === series && each.index === at);
      const dropped = /^single$/i.test(mode) ? alike : same;
      const added = same.length > 0 ? [] : [{ series, index: at }];
      this.selection = [...this.selection.filter((each) => !dropped.includes(each)), ...added];
      for (const each of [...added, ...dropped]) {
        const eventName = `${at === undefined ? 'series' : 'point'}${added.some((one) => one === each) ? 'Selected' : 'Deselected'}`;
        const pointData = each.index === undefined ? null : this.listOf(each.series.items)[each.index];
        emit(this, eventName, { series: each.series, pointIndex: each.index ?? null, pointData });
      }
      this.redraw();
    }
  }
}

export class RadCartesianChart extends RadChartBase {}
export class RadPieChart extends RadChartBase {}
CSSType('RadCartesianChart')(RadCartesianChart);
CSSType('RadPieChart')(RadPieChart);

defineEvents(
  RadChartBase,
  'seriesSelected seriesDeselected pointSelected pointDeselected trackballTrackedSelection trackBallContentRequested',
);
describedBy(
  RadChartBase,
  'series palettes legend horizontalAxis verticalAxis grid trackball annotations seriesSelectionMode pointSelectionMode',
);
