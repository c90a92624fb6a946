/** The one map: Leaflet, on the tiles that the settings name. */
import { ContentView } from '@nativescript/core';
import {
  type CircleMarker,
  circleMarker,
  type LatLngTuple,
  type Map as LeafletMap,
  map as createMap,
  type TileLayer,
  tileLayer,
} from 'leaflet';
import { createElement } from '../../../engine/dom.ts';
import { DragPriority, registerDrag } from '../../../engine/gestures/index.ts';
import { hasBox, whenShownAgain } from '../../../engine/shown-again.ts';
import { limitOf } from '../../../platform/ui/core/view/box.ts';
import { elementOf } from '../../../platform/ui/core/view/element.ts';
import 'leaflet/dist/leaflet.css';
import './map.css';

export {
  circle,
  circleMarker,
  control,
  divIcon,
  geoJSON,
  layerGroup,
  marker,
  polygon,
  polyline,
  tileLayer,
} from 'leaflet';
export type {
  LatLng,
  LatLngTuple,
  Layer,
  Path as LeafletPath,
  LeafletMouseEvent,
  Map as LeafletMap,
  Marker as LeafletMarker,
} from 'leaflet';

const OPEN_STREET_MAP = {
  url: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
  attribution: '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors',
};
const MOST_TILE_ZOOM = 19;

export abstract class TiledMap extends ContentView {
  /** It is there from the start, so that an app can add to it at any time. */
  readonly leaflet: LeafletMap;
  private readonly container = createElement('div', '');
  private readonly tiles: TileLayer;
  private isReady = false;
  protected userDot?: CircleMarker;
  private watch?: number;

  constructor() {
    super();
    const { url, attribution } = __NSWEB_SETTINGS__.mapTiles ?? OPEN_STREET_MAP;
    this.leaflet = createMap(this.container, {
      center: [0, 0],
      zoom: 1,
      zoomSnap: 0,
      zoomControl: false,
      trackResize: false,
      maxZoom: 22,
      // So that markers are still there after a pan across the date line.
      worldCopyJump: true,
    });
    this.tiles = tileLayer(url ?? OPEN_STREET_MAP.url, {
      attribution: url ? attribution : OPEN_STREET_MAP.attribution,
      maxZoom: 22,
      maxNativeZoom: MOST_TILE_ZOOM,
      // Below any tiles that the app adds.
      zIndex: 0,
    });
    // The stylesheet gives `visibility` a transition, so that this tells when a hidden tab is shown.
    this.container.addEventListener('transitionend', () => this.fetchTilesIfSeen());
    this.leaflet.attributionControl.setPrefix(false);
    this.container.style.position = 'absolute';
    this.container.ariaLabel = 'Map';
    this.container.role = 'application';
    // Leaflet follows the finger by itself; this keeps a drawer or a pager from doing so too.
    registerDrag(this.container, {
      axis: 'any',
      priority: DragPriority.pan,
      isShared: true,
      canStart: () => this.leaflet.dragging.enabled(),
    });
  }

  /** Called once, when the map first has a size. */
  protected abstract onReady(): void;

  override initNativeView(): void {
    super.initNativeView();
    elementOf(this)!.classList.add('ns-map');
    elementOf(this)!.prepend(this.container);
  }

  override disposeNativeView(): void {
    this.showUser(false);
    super.disposeNativeView();
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const all = (spec: number): number => (limitOf(spec) < Infinity ? limitOf(spec) : 0);
    this._setContentSize(all(widthSpec), all(heightSpec), widthSpec, heightSpec);
  }

  /** Leaflet reads the DOM, which must wait until the pass is over. */
  override _onSizeChanged(): void {
    queueMicrotask(() => {
      const centre = this.leaflet.getCenter();
      this.leaflet.invalidateSize({ pan: false }).setView(centre, undefined, { animate: false });
      this.fetchTilesIfSeen();
      if (this.isReady) return;
      this.isReady = true;
      this.onReady();
    });
  }

  /** The tiles' server learns where the map is, so it is not asked for one that the user has never seen. */
  private fetchTilesIfSeen(): void {
    if (this.container.checkVisibility({ visibilityProperty: true })) this.tiles.addTo(this.leaflet);
    else if (!hasBox(this.container)) whenShownAgain(this.container, () => this.fetchTilesIfSeen());
  }

  allowGestures(canScroll: boolean, canZoom: boolean): void {
    const { dragging, keyboard, touchZoom, doubleClickZoom, scrollWheelZoom } = this.leaflet;
    for (const handler of [dragging, keyboard]) handler[canScroll ? 'enable' : 'disable']();
    for (const handler of [touchZoom, doubleClickZoom, scrollWheelZoom])
      handler[canZoom ? 'enable' : 'disable']();
  }

  showUser(isShown: boolean, onMove?: (at: LatLngTuple) => void): void {
    if (this.watch !== undefined) navigator.geolocation.clearWatch(this.watch);
    this.userDot?.remove();
    this.watch = !isShown
      ? undefined
      : navigator.geolocation.watchPosition(({ coords: { latitude, longitude } }) => {
          this.userDot ??= circleMarker([0, 0], {
            radius: 8,
            color: 'white',
            fillColor: '#1a73e8',
            fillOpacity: 1,
            interactive: false,
          });
          this.userDot.setLatLng([latitude, longitude]).addTo(this.leaflet);
          onMove?.([latitude, longitude]);
        });
  }
}
