/** The web implementation of nativescript-ui-chart, drawn by Chart.js. */
import { CSSType } from '@nativescript/core';
import { track } from '../../engine/activity.ts';
import { createElement } from '../../engine/dom.ts';
import { limitOf, pixels } from '../../platform/ui/core/view/box.ts';
import { elementOf } from '../../platform/ui/core/view/element.ts';
import { type Chart, type ChartConfiguration, loadChart } from '../_shared/libraries/chart.ts';
import { describedBy, PartOwner } from '../_shared/parts.ts';
import { defineEvents, emit } from '../_shared/properties.ts';
import { configure, type Plot } from './configure.ts';
import type { CartesianAxis, ChartSeries, Palette, PaletteEntry, RadLegendView } from './parts.ts';

export * from './parts.ts';

/** Its size where nothing gives it one. */
const SIZE_DIP = 240;

export class RadChartBase extends PartOwner {
  declare series: unknown;
  declare palettes: unknown;
  declare legend?: RadLegendView;
  declare horizontalAxis?: CartesianAxis;
  declare verticalAxis?: CartesianAxis;
  private readonly canvas = Object.assign(createElement('canvas', ''), { role: 'img' });
  private chart?: Chart;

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
    const palettes = this.listOf<Palette>(this.palettes).filter(
      ({ seriesState }) => seriesState !== 'Selected',
    );
    const plots = this.listOf<ChartSeries>(this.series).map((series): Plot => ({
      series,
      items: this.listOf(series.items),
      palette: this.listOf<PaletteEntry>(
        palettes.find(({ seriesName }) => seriesName === series.seriesName)?.entries,
      ),
    }));
    const axis = (name: 'horizontalAxis' | 'verticalAxis'): CartesianAxis | undefined =>
      this.adopt(this[name] ?? plots.find(({ series }) => series[name])?.series[name]);
    const config = configure({
      plots,
      across: axis('horizontalAxis'),
      up: axis('verticalAxis'),
      legend: this.adopt(this.legend),
      textColor: 'gray',
    });
    const onClick = (_event: unknown, [point]: { index: number; datasetIndex: number }[]): void => {
      if (!point) return;
      const { series, items } = plots[point.datasetIndex];
      for (const eventName of ['pointSelected', 'seriesSelected'])
        emit(this, eventName, { series, pointIndex: point.index, pointData: items[point.index] });
    };
    // A canvas says nothing to a screen reader.
    this.canvas.ariaLabel = `Chart: ${config.data.labels.slice(0, 20).join(', ')}`;
    void track(
      loadChart().then((Library) => {
        const { width, height } = this.getActualSize();
        if (!this.isLoaded || !width) return;
        this.chart?.destroy();
        elementOf(this)!.append(Object.assign(this.canvas, { width, height }));
        this.chart = new Library(this.canvas, {
          ...config,
          options: { ...config.options, onClick },
        } as unknown as ChartConfiguration);
      }),
    );
  }
}

export class RadCartesianChart extends RadChartBase {}
export class RadPieChart extends RadChartBase {}
CSSType('RadCartesianChart')(RadCartesianChart);
CSSType('RadPieChart')(RadPieChart);

defineEvents(RadChartBase, 'seriesSelected seriesDeselected pointSelected pointDeselected');
describedBy(RadChartBase, 'series palettes legend horizontalAxis verticalAxis');
