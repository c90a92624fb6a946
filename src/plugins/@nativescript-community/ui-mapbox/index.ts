/** The web implementation of @nativescript-community/ui-mapbox. */
import { Frame } from '@nativescript/core';
import { viewport } from '../../../platform/platform/screen/index.ts';
import { Surface } from '../../../platform/ui/core/view/surface.ts';
import { elementOf } from '../../../platform/ui/core/view/element.ts';
import { lowerCased, numbered } from '../../_shared/enums.ts';
import { fieldsOf } from '../../_shared/members.ts';
import { MapboxView, type Settings } from './view.ts';

export { MapboxView, MapboxView as MapboxViewBase };
export { StyleLayer as Layer } from './style-layer.ts';
export const MapStyle = lowerCased(
  'DARK OUTDOORS LIGHT SATELLITE SATELLITE_STREETS STREETS HYBRID EMERALD TRAFFIC_DAY TRAFFIC_NIGHT',
);
export const ControlPosition = numbered('TOP_LEFT TOP_RIGHT BOTTOM_LEFT BOTTOM_RIGHT');

type Method = (...args: unknown[]) => unknown;
type ShowOptions = Settings & {
  margins?: Partial<Record<'left' | 'right' | 'top' | 'bottom', number>>;
  onMapReady?(view: MapboxView): void;
};

/** A map that code lays over the page. It has every method of the view. */
export class Mapbox extends MapboxView {
  private surface?: Surface;

  async show(options: ShowOptions): Promise<object> {
    const { top = 0, right = 0, bottom = 0, left = 0 } = options.margins ?? {};
    this.surface?.dispose();
    this.surface = new Surface(
      Object.assign(this, { config: options, margin: `${top} ${right} ${bottom} ${left}` }),
      viewport,
    );
    const ready = new Promise((resolve) => this.once('mapReady', resolve));
    this.surface.mount(elementOf(Frame.topmost() ?? this)?.closest('.ns-window') ?? document.body);
    await ready;
    options.onMapReady?.(this);
    return {};
  }

  async hide(): Promise<void> {
    this.visibility = 'hidden';
  }

  async unhide(): Promise<void> {
    this.visibility = 'visible';
  }

  override async destroy(): Promise<void> {
    this.surface?.dispose();
    this.surface = undefined;
  }
}

let shared: Mapbox | undefined;

// Before version 3 these were the module's own functions, all on one map.
export const {
  show,
  hide,
  unhide,
  destroy,
  setMapStyle,
  addMarkers,
  removeMarkers,
  setCenter,
  getCenter,
  setZoomLevel,
  getZoomLevel,
  setTilt,
  getTilt,
  addPolygon,
  addPolyline,
  removePolylines,
  animateCamera,
  getViewport,
  setViewport,
  requestFineLocationPermission,
  hasFineLocationPermission,
  downloadOfflineRegion,
  listOfflineRegions,
  deleteOfflineRegion,
  addGeoJsonClustered,
} = new Proxy<Record<string, Method>>(
  {},
  {
    get:
      (_none, name: string): Method =>
      (...args) =>
        fieldsOf<Method>((shared ??= new Mapbox()))[name](...args),
  },
);
