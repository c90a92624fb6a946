/** What describes a chart: its series, axes, palettes and legend. */
import type { AnyColor } from '../_shared/colors.ts';
import { named } from '../_shared/enums.ts';
import { describedBy, Part } from '../_shared/parts.ts';
import { amount, flag } from '../_shared/properties.ts';
import { unhonouredProperties } from '../_shared/unhonoured.ts';

export const ChartSeriesStackMode = named('None Stack Stack100');
export const ChartFontStyle = named('Normal Bold Italic BoldItalic');
export const ChartSeriesSelectionMode = named('None NotSet Series DataPoint DataPointMultiple');
export const ChartSelectionMode = named('Single Multiple None');
export const ChartTrackballSnapMode = named('ClosestPoint AllClosestPoints');
export const ChartLegendPosition = named('Left Right Top Bottom Floating');
export const ChartLegendOffsetOrigin = named('TopLeft TopRight BottomLeft BottomRight');
export const ChartPaletteSeriesState = named('Normal Selected');
export const ChartSeriesPaletteMode = named('Series Item');
export const ChartAnnotationZPosition = named('BelowSeries AboveSeries');
export const ChartAxisHorizontalLocation = named('Left Right');
export const ChartAxisVerticalLocation = named('Top Bottom');
export const ChartAxisLabelFitMode = named('None Multiline Rotate');
export const ChartAxisLabelLayoutMode = named('Outer Inner');
export const ChartAxisLabelVisibility = named('Visible Clip Hidden');
export const ChartAxisPlotMode = named('BetweenTicks OnTicks');
export const ChartAxisDateTimeComponent = named('Second Minute Hour Day Week Month Year');

// Their names before version 4.
export {
  ChartFontStyle as FontStyles,
  ChartPaletteSeriesState as PaletteEntryUseState,
  ChartSeriesStackMode as SeriesStackMode,
};

export class CartesianAxis extends Part {
  declare minimum?: number | string | Date;
  declare maximum?: number | string | Date;
  declare majorStep?: number;
  declare hidden: boolean;
  declare labelTextColor: AnyColor;
  declare labelSize?: number;
  declare dateFormat?: string;
  declare labelFormat?: string;
  declare horizontalLocation?: string;
  declare verticalLocation?: string;
}

export class CategoricalAxis extends CartesianAxis {}
export class LinearAxis extends CartesianAxis {}
export class LogarithmicAxis extends LinearAxis {}
export class DateTimeCategoricalAxis extends CategoricalAxis {}
export class DateTimeContinuousAxis extends DateTimeCategoricalAxis {}

export class ChartSeries extends Part {
  /** What Chart.js draws it as. */
  readonly drawing: { type: string; [option: string]: unknown } = { type: 'line' };
  declare items: unknown;
  declare legendTitle?: string;
  declare seriesName?: string;
  declare stackMode?: string;
  declare showLabels: boolean;
  declare labelStyle?: PointLabelStyle;
  declare selectionMode?: string;
  declare paletteMode?: string;
  declare horizontalAxis?: CartesianAxis;
  declare verticalAxis?: CartesianAxis;
  declare fillColor: AnyColor;
  declare strokeColor: AnyColor;
  declare fillColors?: AnyColor[];
  declare strokeWidth?: number;
  declare innerRadiusFactor?: number;
}

function drawnAs(drawing: ChartSeries['drawing']): typeof ChartSeries {
  return class extends ChartSeries {
    override readonly drawing = drawing;
  };
}

const SMOOTH = 0.4;

export class LineSeries extends ChartSeries {}
export class SplineSeries extends drawnAs({ type: 'line', tension: SMOOTH }) {}
export class AreaSeries extends drawnAs({ type: 'line', fill: true }) {}
export class SplineAreaSeries extends drawnAs({ type: 'line', fill: true, tension: SMOOTH }) {}
export class BarSeries extends drawnAs({ type: 'bar' }) {}
export class RangeBarSeries extends BarSeries {}
export class OhlcSeries extends BarSeries {}
export class CandlestickSeries extends OhlcSeries {}
export class ScatterSeries extends drawnAs({ type: 'scatter' }) {}
export class ScatterBubbleSeries extends ScatterSeries {}
export class BubbleSeries extends drawnAs({ type: 'line', showLine: false }) {}
export class PieSeries extends drawnAs({ type: 'pie' }) {}
export class DonutSeries extends drawnAs({ type: 'doughnut' }) {}

export class PaletteEntry extends Part {
  declare fillColor: AnyColor;
  declare strokeColor: AnyColor;
}

export class Palette extends Part {
  declare entries: unknown;
  declare seriesName?: string;
  declare seriesState?: string;
}

export class RadLegendView extends Part {
  declare position?: string;
  declare title?: string;
}

export class RadCartesianChartGrid extends Part {
  declare horizontalLinesVisible: boolean;
  declare verticalLinesVisible: boolean;
  declare horizontalStrokeColor: AnyColor;
  declare verticalStrokeColor: AnyColor;
  declare horizontalStrokeWidth?: number;
  declare verticalStrokeWidth?: number;
}

export class Trackball extends Part {
  declare snapMode?: string;
}

export class PointLabelStyle extends Part {
  declare textColor: AnyColor;
  declare textSize?: number;
  declare textFormat?: string;
}

export class CartesianChartAnnotation extends Part {}
export class ChartGridLineAnnotation extends CartesianChartAnnotation {}
export class ChartPlotBandAnnotation extends CartesianChartAnnotation {}
export { ChartSeries as CartesianSeries, ChartSeries as CategoricalSeries };

describedBy(
  CartesianAxis,
  'minimum maximum labelTextColor dateFormat labelFormat horizontalLocation verticalLocation',
  {
    majorStep: amount(),
    labelSize: amount(),
    hidden: flag(),
  },
);
describedBy(
  ChartSeries,
  'items labelStyle selectionMode paletteMode legendTitle seriesName stackMode horizontalAxis verticalAxis fillColor strokeColor fillColors categoryProperty valueProperty legendLabel xProperty yProperty',
  { showLabels: flag(), strokeWidth: amount(), innerRadiusFactor: amount() },
);
describedBy(PaletteEntry, 'fillColor strokeColor');
describedBy(Palette, 'entries seriesName seriesState');
describedBy(RadLegendView, 'position title');
describedBy(RadCartesianChartGrid, 'horizontalStrokeColor verticalStrokeColor', {
  horizontalLinesVisible: flag(true),
  verticalLinesVisible: flag(),
  horizontalStrokeWidth: amount(),
  verticalStrokeWidth: amount(),
});
describedBy(Trackball, 'snapMode');
describedBy(PointLabelStyle, 'textColor textFormat', { textSize: amount() });
unhonouredProperties(CartesianAxis, 'CartesianAxis', 'allowZoom allowPan');
unhonouredProperties(
  RadCartesianChartGrid,
  'RadCartesianChartGrid',
  'horizontalStripLinesVisible verticalStripLinesVisible',
);
unhonouredProperties(ChartSeries, 'ChartSeries', 'bubbleSizeProperty startAngle endAngle');
