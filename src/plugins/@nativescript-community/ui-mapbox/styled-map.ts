/** The sources, layers and images that an app adds to a Mapbox map's style. */
import { ImageSource } from '@nativescript/core';
import type { Feature, GeoJSON } from 'geojson';
import { track } from '../../../engine/activity.ts';
import type { Picture } from '../../../platform/image-source/picture.ts';
import { type Layer, layerGroup, TiledMap } from '../../_shared/map/map-view.ts';
import { addressOf } from '../../_shared/media/address.ts';
import { pictureOf } from '../../_shared/surface/surface.ts';
import { unhonouredOptions } from '../../_shared/unhonoured.ts';
import { featuresIn, type LayerStyle, passes, type Scene, type Source, StyleLayer } from './style-layer.ts';

export type Place = { lat: number; lng: number };
type GivenSource = Omit<Source, 'data'> & { data?: GeoJSON | string; url?: string };
type Query = { point?: Place; layers?: string[]; filter?: LayerStyle['filter'] };
type ClickListener = (features: Feature[]) => void;

async function dataOf({ type, url, data = url }: GivenSource): Promise<GeoJSON | undefined> {
  if (type !== 'geojson' || typeof data !== 'string') return data as GeoJSON | undefined;
  if (data.trimStart().startsWith('{')) return JSON.parse(data) as GeoJSON;
  const response = await fetch(addressOf(data));
  if (!response.ok) throw new Error(`${data} could not be fetched (status ${response.status}).`);
  return response.json() as Promise<GeoJSON>;
}

export abstract class StyledMap extends TiledMap {
  private readonly sources = new Map<string, Source>();
  private readonly layers: StyleLayer[] = [];
  private readonly images = new Map<string, Picture>();
  private readonly drawing = layerGroup().addTo(this.leaflet);
  private clickListeners: { id: string; listener: ClickListener }[] = [];
  private styled: Promise<Scene['spec'] | undefined> = Promise.resolve(undefined);
  private isStale = false;

  constructor() {
    super();
    this.leaflet.on(
      'zoomend',
      () => /"(min|max)?zoom"|"stops"/.test(JSON.stringify(this.layers.map(styleOf))) && this.restyle(),
    );
    this.leaflet.on('click', async ({ latlng: point }) => {
      for (const { id, listener } of this.clickListeners) {
        const features = await this.queryRenderedFeatures({ point, layers: [id] });
        if (features.length > 0) listener(features);
      }
    });
  }

  async addSource(id: string, given: GivenSource): Promise<void> {
    if (this.sources.has(id)) return Promise.reject(`Source exists: ${id}`);
    unhonouredOptions('a Mapbox source', given, 'cluster');
    // It is known at once, so that a layer can name it while its data is fetched.
    this.sources.set(id, { ...given, data: undefined });
    await this.updateSource(id, given);
  }

  async updateSource(id: string, given: GivenSource): Promise<void> {
    const source = this.sources.get(id);
    if (!source) return Promise.reject(`Source does not exist: ${id}`);
    source.data = await track(dataOf({ ...given, type: source.type }));
    this.restyle();
  }

  async removeSource(id: string): Promise<void> {
    this.sources.delete(id);
    this.restyle();
  }

  async addLayer({ source, ...style }: LayerStyle, belowId?: string): Promise<void> {
    if (!style.id || !source) throw new Error('A Mapbox layer needs an id and a source.');
    const sourceId = typeof source === 'string' ? source : `${style.id}_source`;
    const below = this.layers.findIndex(({ id }) => id === belowId);
    const layer = new StyleLayer({ ...style, source: sourceId }, () => this.restyle());
    this.layers.splice(below < 0 ? this.layers.length : below, 0, layer);
    if (typeof source !== 'string') await this.addSource(sourceId, source);
    this.restyle();
    await this.styled;
  }

  async removeLayer(id: string): Promise<void> {
    const index = this.layers.findIndex((layer) => layer.id === id);
    if (index >= 0) this.layers.splice(index, 1);
    this.restyle();
  }

  getLayers = async (): Promise<StyleLayer[]> => [...this.layers];
  getLayer = async (id: string): Promise<StyleLayer | null> =>
    this.layers.find((layer) => layer.id === id) ?? null;

  async addLinePoint(id: string, point: number[], sourceId = `${id}_source`): Promise<void> {
    const line = featuresIn(this.sources.get(sourceId)?.data).find(
      ({ geometry }) => geometry.type === 'LineString',
    )?.geometry;
    if (line?.type !== 'LineString') throw new Error(`The source "${sourceId}" has no line.`);
    this.sources.get(sourceId)!.data = { ...line, coordinates: [...line.coordinates, point] };
    this.restyle();
  }

  async addImage(id: string, image: unknown): Promise<void> {
    const picture = pictureOf(
      typeof image === 'string' ? image.replace(/^(?![~/]|\w+:)/, '~/') : image,
      this,
    );
    if (!picture)
      throw new Error(`The image "${id}" does not exist. Add it to the app, or correct the name.`);
    this.images.set(id, picture);
    this.restyle();
  }

  async removeImage(id: string): Promise<void> {
    this.images.delete(id);
    this.restyle();
  }

  async getImage(id: string): Promise<ImageSource | null> {
    return this.images.has(id) ? new ImageSource(this.images.get(id)) : null;
  }

  /** The plugin has only clicks. */
  onMapEvent(eventName: string, id: string, listener: ClickListener): void {
    if (eventName === 'click') this.clickListeners.push({ id, listener });
  }

  offMapEvent(_eventName: string, id: string): void {
    this.clickListeners = this.clickListeners.filter((each) => each.id !== id);
  }

  async queryRenderedFeatures({ point, layers, filter }: Query): Promise<Feature[]> {
    const spec = await this.styled;
    const { left, top } = this.leaflet.getContainer().getBoundingClientRect();
    const at = point && this.leaflet.latLngToContainerPoint(point);
    const under = at && document.elementsFromPoint(left + at.x, top + at.y);
    const isHit = (part: Layer & { getElement?(): Element }): boolean =>
      !under || under.some((element) => part.getElement?.()?.contains(element));
    const features = this.layers
      .filter(({ id }) => !layers || layers.includes(id))
      .flatMap(({ _parts }) =>
        [..._parts].flatMap(([part, feature]) => (feature && isHit(part) ? feature : [])),
      );
    return spec
      ? [...new Set(features)].reverse().filter(passes({ spec, zoom: this.styleZoom }, filter))
      : [];
  }

  async querySourceFeatures(id: string, { filter }: Query = {}): Promise<Feature[]> {
    const spec = await import('@maplibre/maplibre-gl-style-spec');
    return featuresIn(this.sources.get(id)?.data).filter(passes({ spec, zoom: this.styleZoom }, filter));
  }

  private get styleZoom(): number {
    return this.leaflet.getZoom() - 1;
  }

  /** Draws every layer afresh, once for a run of changes. */
  private restyle(): void {
    if (this.isStale) return;
    this.isStale = true;
    const draw = (spec: Scene['spec']): Scene['spec'] => {
      this.isStale = false;
      this.drawing.clearLayers();
      for (const layer of this.layers) {
        const source = this.sources.get(layer._style.source as string) ?? { type: 'geojson' };
        layer._draw({ spec, source, zoom: this.styleZoom, images: this.images });
        for (const part of layer._parts.keys()) this.drawing.addLayer(part);
      }
      return spec;
    };
    this.styled = track(import('@maplibre/maplibre-gl-style-spec').then(draw));
  }
}

const styleOf = ({ _style }: StyleLayer): LayerStyle => _style;
