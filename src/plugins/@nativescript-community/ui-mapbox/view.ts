/** Mapbox's view. Its zoom levels are one less than Leaflet's, since its tiles are twice as large. */
import { type AnyColor, cssColor } from '../../_shared/colors.ts';
import { permissionState, requestPermission } from '../../_shared/device/permissions.ts';
import {
  type Layer,
  type LatLngTuple,
  type LeafletMarker,
  type LeafletMouseEvent,
  polygon,
  polyline,
} from '../../_shared/map/map-view.ts';
import { drawPin, lineStyle } from '../../_shared/map/pins.ts';
import { amount, defineEvents, defineProperties, emit, flag } from '../../_shared/properties.ts';
import { unhonouredMethods } from '../../_shared/unhonoured.ts';
import { type Place, StyledMap } from './styled-map.ts';

type Bounds = Record<'north' | 'east' | 'south' | 'west', number>;
type Kind = 'marker' | 'polyline' | 'polygon';
type Listener = (place: Place) => unknown;

interface Marker extends Place {
  id?: unknown;
  title?: string;
  subtitle?: string;
  icon?: string;
  iconPath?: string;
  selected?: boolean;
  onTap?(marker: Marker): void;
  onCalloutTap?(marker: Marker): void;
  update?(changes: Partial<Marker>): void;
}

type Line = { id?: unknown; points: Place[] } & Partial<
  Record<'width' | 'opacity' | 'strokeWidth' | 'fillOpacity', number> &
    Record<'color' | 'strokeColor' | 'fillColor', AnyColor>
>;

export interface Settings {
  center?: Place;
  zoomLevel?: number;
  showUserLocation?: boolean;
  disableScroll?: boolean;
  disableZoom?: boolean;
  markers?: Marker[];
  delay?: number;
}

const tupleOf = ({ lat, lng }: Place): LatLngTuple => [Number(lat) || 0, Number(lng) || 0];
const cornersOf = ({ north, east, south, west }: Bounds): LatLngTuple[] => [
  [south, west],
  [north, east],
];

export class MapboxView extends StyledMap {
  declare latitude: number;
  declare longitude: number;
  config: Settings = {};
  private drawn: { kind: Kind; id: unknown; layer: Layer }[] = [];

  /** As on a device, it is ready only after its delay. */
  protected onReady(): void {
    const delayMs = this.config.delay || Number(this.get('delay'));
    if (delayMs > 0) setTimeout(() => this.begin(), delayMs);
    else this.begin();
  }

  private begin(): void {
    const own = Object.fromEntries(
      ['zoomLevel', 'showUserLocation', 'disableScroll', 'disableZoom'].map((name) => [name, this.get(name)]),
    );
    const {
      center,
      zoomLevel = 0,
      showUserLocation,
      disableScroll,
      disableZoom,
      markers = [],
    }: Settings = { center: { lat: this.latitude, lng: this.longitude }, ...own, ...this.config };
    this.leaflet.setView(tupleOf(center!), Number(zoomLevel) + 1, { animate: false });
    this.leaflet
      .on('click', ({ latlng }) => emit(this, 'mapClick', { point: { ...latlng.wrap() } }))
      .on('dragstart', () => emit(this, 'moveBeginEvent'))
      .on('drag', () => emit(this, 'scrollEvent'))
      .on('dragend', () => emit(this, 'moveEndEvent'));
    this.allowGestures(!disableScroll, !disableZoom);
    void this.addMarkers(markers);
    if (showUserLocation)
      void requestPermission('location').then((isGranted) => {
        this.showUser(isGranted);
        emit(this, isGranted ? 'locationPermissionGranted' : 'locationPermissionDenied', { map: this });
      });
    emit(this, 'mapReady', { map: this });
  }

  setConfig(config: Settings): void {
    this.config = config;
  }

  getMapboxApi(): this {
    return this;
  }

  async addMarkers(markers: Marker[]): Promise<void> {
    for (const marker of markers) {
      const draw = (layer?: LeafletMarker): LeafletMarker =>
        drawPin(
          this,
          {
            at: tupleOf(marker),
            title: marker.title,
            note: marker.subtitle,
            anchor: [0.5, 0.5],
            icon: marker.icon ?? marker.iconPath?.replace(/^(~?\/)?/, (start) => start || '~/'),
            onNoteTap: () => marker.onCalloutTap?.(marker),
          },
          layer,
        );
      const layer = this.add('marker', marker.id, draw()).on('click', () => marker.onTap?.(marker));
      marker.update = (changes) => {
        Object.assign(marker, changes);
        if (draw(layer) && changes.selected) layer.openPopup();
      };
      if (marker.selected) layer.openPopup();
    }
  }

  async addPolyline({ id, points, color, width = 5, opacity = 1 }: Line): Promise<void> {
    this.add(
      'polyline',
      id,
      polyline(points.map(tupleOf), { ...lineStyle(color, width), opacity, interactive: false }),
    );
  }

  async addPolygon({
    id,
    points,
    strokeColor,
    strokeWidth = 1,
    fillColor,
    fillOpacity = 1,
  }: Line): Promise<void> {
    this.add(
      'polygon',
      id,
      polygon(points.map(tupleOf), {
        ...lineStyle(strokeColor, strokeWidth),
        fillColor: cssColor(fillColor) || 'black',
        fillOpacity,
        interactive: false,
      }),
    );
  }

  removeMarkers = this.remover('marker');
  removePolylines = this.remover('polyline');
  removePolygons = this.remover('polygon');
  setOnMapClickListener = this.listening('click');
  setOnMapLongClickListener = this.listening('contextmenu');
  setOnScrollListener = this.listening('drag');
  setOnMoveBeginListener = this.listening('dragstart');
  setOnMoveEndListener = this.listening('dragend');
  setOnFlingListener = this.listening('dragend');
  setOnCameraMoveListener = this.listening('move');
  setOnCameraIdleListener = this.listening('moveend');

  async getCenter(): Promise<Place> {
    return { ...this.leaflet.getCenter().wrap() };
  }

  setCenter(target: Place): Promise<void> {
    return this.animateCamera({ target, duration: 0 });
  }

  async getZoomLevel(): Promise<number> {
    return this.leaflet.getZoom() - 1;
  }

  setZoomLevel({ level }: { level: number }): Promise<void> {
    return this.animateCamera({ zoomLevel: level, duration: 0 });
  }

  async getViewport(): Promise<{ bounds: Bounds; zoomLevel: number }> {
    const box = this.leaflet.getBounds();
    return {
      bounds: { north: box.getNorth(), east: box.getEast(), south: box.getSouth(), west: box.getWest() },
      zoomLevel: await this.getZoomLevel(),
    };
  }

  async setViewport({ bounds, padding }: { bounds: Bounds; padding?: unknown }): Promise<void> {
    const margin = typeof padding === 'number' ? padding : 25;
    this.leaflet.fitBounds(cornersOf(bounds), { padding: [margin, margin], animate: false });
  }

  async animateCamera({
    target,
    bounds,
    zoomLevel,
    duration = 1000,
  }: {
    target?: Place;
    bounds?: Bounds;
    zoomLevel?: number;
    duration?: number;
  }): Promise<void> {
    if (bounds) return this.setViewport({ bounds });
    const zoom = zoomLevel === undefined ? this.leaflet.getZoom() : zoomLevel + 1;
    this.leaflet.flyTo(tupleOf(target ?? this.leaflet.getCenter()), zoom, {
      animate: duration > 0 && this.isLoaded,
      duration: duration / 1000,
    });
    if (duration > 0) await new Promise((resolve) => setTimeout(resolve, duration));
  }

  project(place: Place): { x: number; y: number } {
    return this.leaflet.latLngToContainerPoint(tupleOf(place));
  }

  projectBack({ x, y }: { x: number; y: number }): Place {
    return this.leaflet.containerPointToLatLng([x, y]);
  }

  async getUserLocation(): Promise<{ location: Place; speed: number }> {
    const { coords } = await new Promise<GeolocationPosition>((resolve, reject) =>
      navigator.geolocation.getCurrentPosition(resolve, reject),
    );
    return { location: { lat: coords.latitude, lng: coords.longitude }, speed: coords.speed ?? 0 };
  }

  async trackUser({ cameraMode, mode = cameraMode }: { cameraMode?: string; mode?: string }): Promise<void> {
    this.showUser(true, (at) => mode?.startsWith('NONE') || this.leaflet.panTo(at));
  }

  showUserLocationMarker(): void {
    this.showUser(true);
  }

  hideUserLocationMarker(): void {
    this.showUser(false);
  }

  requestFineLocationPermission = (): Promise<boolean> => requestPermission('location');
  hasFineLocationPermission = async (): Promise<boolean> => (await permissionState('location')) === 'granted';
  getTilt = async (): Promise<number> => 0;

  async destroy(): Promise<void> {
    this.showUser(false);
  }

  private add<Drawn extends Layer>(kind: Kind, id: unknown, layer: Drawn): Drawn {
    this.drawn.push({ kind, id, layer });
    return layer.addTo(this.leaflet);
  }

  private remover(kind: Kind): (ids?: unknown[]) => Promise<void> {
    return async (ids) => {
      this.drawn = this.drawn.filter(
        (each) => each.kind !== kind || (ids && !ids.includes(each.id)) || !each.layer.remove(),
      );
    };
  }

  private listening(type: string): (listener: Listener) => Promise<void> {
    return async (listener) =>
      void this.leaflet.on(type, (event) =>
        listener({ ...((event as LeafletMouseEvent).latlng ?? this.leaflet.getCenter()).wrap() }),
      );
  }
}

unhonouredMethods(
  MapboxView,
  'MapboxView',
  'setMapStyle setTilt addGeoJsonClustered addExtrusion downloadOfflineRegion deleteOfflineRegion changeUserLocationMarkerMode forceUserLocationUpdate setOnCameraMoveCancelListener',
  async () => {},
);
unhonouredMethods(MapboxView, 'MapboxView', 'listOfflineRegions', async () => []);

defineEvents(MapboxView, 'mapReady locationPermissionGranted locationPermissionDenied');
Object.assign(MapboxView, {
  scrollEvent: 'scrollEvent',
  moveBeginEvent: 'moveBeginEvent',
  moveEndEvent: 'moveEndEvent',
});
defineProperties(MapboxView, {
  latitude: amount(0),
  longitude: amount(0),
  zoomLevel: amount(0),
  delay: amount(0),
  showUserLocation: flag(),
  disableScroll: flag(),
  disableZoom: flag(),
});
