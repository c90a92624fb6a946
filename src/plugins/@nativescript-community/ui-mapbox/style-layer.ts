/** A layer of a Mapbox style, drawn by Leaflet. MapLibre's library reads its filter and its expressions. */
import type * as Spec from '@maplibre/maplibre-gl-style-spec';
import type { Feature, GeoJSON } from 'geojson';
import { createElement } from '../../../engine/dom.ts';
import type { Picture } from '../../../platform/image-source/picture.ts';
import {
  circleMarker,
  divIcon,
  geoJSON,
  type LatLng,
  type Layer,
  marker,
  tileLayer,
} from '../../_shared/map/map-view.ts';
import { unhonoured } from '../../_shared/unhonoured.ts';

export interface Source {
  type: string;
  data?: GeoJSON;
  tiles?: string[];
  scheme?: string;
  maxzoom?: number;
}

export interface LayerStyle {
  id: string;
  type: string;
  source: string | Source;
  filter?: Spec.FilterSpecification;
  minzoom?: number;
  maxzoom?: number;
  paint?: Record<string, unknown>;
  layout?: Record<string, unknown>;
}

/** What a layer is drawn with. */
export interface Scene {
  spec: typeof Spec;
  zoom: number;
  source: Source;
  images: Map<string, Picture>;
}

const GEOMETRIES: Record<string, RegExp | undefined> = {
  fill: /Polygon/,
  line: /LineString|Polygon/,
  circle: /Point/,
  symbol: /Point/,
};

export function featuresIn(data?: GeoJSON): Feature[] {
  if (!data) return [];
  if (data.type === 'FeatureCollection') return data.features;
  return [data.type === 'Feature' ? data : { type: 'Feature', geometry: data, properties: {} }];
}

/** As the library takes a feature. */
function subjectOf({ id, geometry, properties }: Feature): Spec.Feature {
  return { id, type: geometry.type.replace('Multi', '') as 'Point', properties: properties ?? {} };
}

export function passes(
  { spec, zoom }: Pick<Scene, 'spec' | 'zoom'>,
  filter?: Spec.FilterSpecification,
): (feature: Feature) => boolean {
  const compiled = spec.featureFilter(filter);
  return (feature) => !!feature.geometry && compiled.filter({ zoom }, subjectOf(feature));
}

export class StyleLayer {
  readonly id: string;
  /** What it is drawn as now, with the feature behind each part. */
  readonly _parts = new Map<Layer, Feature | undefined>();
  private readonly values: Record<string, unknown>;

  constructor(
    readonly _style: LayerStyle,
    private readonly onChange: () => void,
  ) {
    this.id = _style.id;
    this.values = { ..._style.paint, ..._style.layout };
  }

  type = (): string => this._style.type;
  visibility = (): boolean => this.values.visibility !== 'none';
  show = (): void => this.setProperty('visibility', 'visible');
  hide = (): void => this.setProperty('visibility', 'none');
  getFilter = (): unknown => this._style.filter;
  getProperty = (name: string): unknown => this.values[name];

  setFilter(filter: Spec.FilterSpecification): void {
    this._style.filter = filter;
    this.onChange();
  }

  setProperty(name: string, value: unknown): void {
    this.values[name] = value;
    this.onChange();
  }

  _draw(scene: Scene): void {
    const { type, filter, minzoom = 0, maxzoom = Infinity } = this._style;
    const { source, zoom } = scene;
    this._parts.clear();
    if (!this.visibility() || zoom < minzoom || zoom >= maxzoom) return;
    const valueOf = this.reader(scene);
    if (type === 'raster' && source.tiles) {
      const options = { tms: source.scheme === 'tms', maxZoom: 22, maxNativeZoom: source.maxzoom };
      return void this._parts.set(
        tileLayer(source.tiles[0], { ...options, opacity: Number(valueOf('raster-opacity')) }),
        undefined,
      );
    }
    if (!GEOMETRIES[type] || source.type !== 'geojson')
      return unhonoured(`A Mapbox ${type} layer on a ${source.type} source`, 'It is not drawn.');
    for (const feature of featuresIn(source.data).filter(passes(scene, filter))) {
      if (!GEOMETRIES[type].test(feature.geometry.type)) continue;
      const value = (name: string): unknown => valueOf(name, feature);
      const pointToLayer = (_point: Feature, at: LatLng): Layer =>
        type === 'symbol'
          ? symbolAt(at, value, scene)
          : circleMarker(at, { radius: Number(value('circle-radius')) });
      for (const part of leavesOf(geoJSON(feature, { pointToLayer, style: pathStyle(type, value) })))
        this._parts.set(part, feature);
    }
  }

  /** Gives a property's value for a feature, or the style's default. */
  private reader({ spec, zoom }: Scene): (name: string, feature?: Feature) => unknown {
    const { type } = this._style;
    const known = { ...spec.latest[`paint_${type}`], ...spec.latest[`layout_${type}`] };
    const compiled = new Map<string, Spec.StylePropertyExpression>();
    return (name, feature) => {
      const given = this.values[name];
      if (given === undefined || typeof given !== 'object')
        return withFields(given ?? known[name].default, feature);
      if (!compiled.has(name)) compiled.set(name, spec.normalizePropertyExpression(given, known[name]));
      return compiled.get(name)!.evaluate({ zoom }, feature && subjectOf(feature));
    };
  }
}

/** A text may name a feature's properties, as `{title}` does. */
function withFields(value: unknown, feature?: Feature): unknown {
  if (typeof value !== 'string') return value;
  return value.replace(/\{([^{}]+)\}/g, (_, name: string) => String(feature?.properties?.[name] ?? ''));
}

function leavesOf(layer: Layer & { getLayers?(): Layer[] }): Layer[] {
  return layer.getLayers?.().flatMap(leavesOf) ?? [layer];
}

function pathStyle(type: string, value: (name: string) => unknown): object {
  if (type === 'symbol') return {};
  const [color, opacity] = [String(value(`${type}-color`)), Number(value(`${type}-opacity`))];
  if (type === 'line') {
    const weight = Number(value('line-width'));
    const dashArray = (value('line-dasharray') as number[] | undefined)
      ?.map((length) => length * weight)
      .join(' ');
    return {
      color,
      opacity,
      weight,
      dashArray,
      fill: false,
      lineCap: value('line-cap'),
      lineJoin: value('line-join'),
    };
  }
  const outline = value(type === 'fill' ? 'fill-outline-color' : 'circle-stroke-color');
  const weight = type === 'fill' ? Number(!!outline) : Number(value('circle-stroke-width'));
  return { fillColor: color, fillOpacity: opacity, color: String(outline), weight, stroke: weight > 0 };
}

function symbolAt(at: LatLng, value: (name: string) => unknown, { images }: Scene): Layer {
  const html = createElement('div', 'ns-map-symbol');
  const picture = images.get(String(value('icon-image')));
  if (picture) {
    const icon = html.appendChild(Object.assign(createElement('img', ''), { src: picture.url, alt: '' }));
    icon.style.zoom = String(Number(value('icon-size')) / picture.density);
  }
  html.append(String(value('text-field') ?? ''));
  Object.assign(html.style, { color: String(value('text-color')), fontSize: `${value('text-size')}px` });
  return marker(at, {
    icon: divIcon({ html, className: '', iconSize: [0, 0] }),
    keyboard: false,
    bubblingMouseEvents: true,
  });
}
