/** The web implementation of nativescript-google-maps-sdk. */
import { unhonoured } from '../_shared/unhonoured.ts';
import { type LeafletMouseEvent, TiledMap } from '../_shared/map/map-view.ts';
import { amount, defineEvents, defineProperties, emit, flag } from '../_shared/properties.ts';
import { Bounds, Marker, type Overlay, type Position, positionOf, Shape, tupleOf } from './overlays.ts';

export { Bounds, Circle, Marker, Polygon, Polyline, Position, Shape } from './overlays.ts';
export class Style extends Array {}

export class MapView extends TiledMap {
  declare latitude: number;
  declare longitude: number;
  declare zoom: number;
  declare minZoom: number;
  declare maxZoom: number;
  private readonly overlays = new Set<Overlay>();
  private isFollowing = false;

  readonly settings = new Proxy(
    { scrollGesturesEnabled: true, zoomGesturesEnabled: true },
    {
      set: (settings, name, value) => {
        Reflect.set(settings, name, value);
        this.allowGestures(settings.scrollGesturesEnabled, settings.zoomGesturesEnabled);
        return true;
      },
    },
  );

  get projection(): object {
    const { leaflet } = this;
    const box = leaflet.getBounds();
    const [nearLeft, nearRight, farLeft, farRight] = [
      box.getSouthWest(),
      box.getSouthEast(),
      box.getNorthWest(),
      box.getNorthEast(),
    ].map(positionOf);
    return {
      visibleRegion: {
        nearLeft,
        nearRight,
        farLeft,
        farRight,
        bounds: Bounds.fromCoordinates(nearLeft, farRight),
      },
      fromScreenLocation: ({ x, y }: { x: number; y: number }) =>
        positionOf(leaflet.containerPointToLatLng([x, y])),
      toScreenLocation: (position: Position) => leaflet.latLngToContainerPoint(tupleOf(position)),
    };
  }

  protected onReady(): void {
    const tell =
      (eventName: string) =>
      ({ latlng }: LeafletMouseEvent) =>
        emit(this, eventName, { position: positionOf(latlng) });
    this.updateCamera();
    this.leaflet
      .on('click', tell('coordinateTapped'))
      .on('contextmenu', tell('coordinateLongPress'))
      .on('move', () => emit(this, 'cameraMove', { camera: this.readCamera() }))
      .on('moveend', () => emit(this, 'cameraChanged', { camera: this.readCamera() }));
    this.notifyMapReady();
  }

  notifyMapReady(): void {
    emit(this, 'mapReady');
  }

  updateCamera(): void {
    if (this.isFollowing) return;
    const [place, zoom] = [tupleOf(this), Number(this.zoom) || 0];
    this.isFollowing = true;
    this.leaflet.setMinZoom(this.minZoom).setMaxZoom(this.maxZoom).setView(place, zoom, { animate: false });
    this.isFollowing = false;
  }

  setMinZoomMaxZoom(): void {
    this.updateCamera();
  }

  setViewport({ southwest, northeast }: Bounds, padding = 0): void {
    this.leaflet.fitBounds([tupleOf(southwest), tupleOf(northeast)], {
      padding: [padding / 2, padding / 2],
      animate: false,
    });
  }

  setStyle(): boolean {
    unhonoured("A Google map's style", 'Choose other tiles with the mapTiles setting.');
    return false;
  }

  addMarker(...overlays: Overlay[]): void {
    for (const overlay of overlays) this.place(overlay, true);
  }

  removeMarker(...overlays: Overlay[]): void {
    for (const overlay of overlays) this.place(overlay, false);
  }

  addPolyline = this.addMarker;
  addPolygon = this.addMarker;
  addCircle = this.addMarker;
  removeShape = this.removeMarker;

  removeAllMarkers(): void {
    this.removeMarker(...this.all(Marker));
  }

  removeAllShapes(): void {
    this.removeMarker(...this.all(Shape));
  }

  clear(): void {
    this.removeMarker(...this.overlays);
  }

  findMarker(isIt: (marker: Marker) => boolean): Marker | undefined {
    return this.all(Marker).find(isIt);
  }

  findShape(isIt: (shape: Shape) => boolean): Shape | undefined {
    return this.all(Shape).find(isIt);
  }

  private all<Kind extends Overlay>(kind: abstract new () => Kind): Kind[] {
    return [...this.overlays].filter((overlay) => overlay instanceof kind) as Kind[];
  }

  private place(overlay: Overlay | undefined, isOn: boolean): void {
    if (!overlay) return;
    this.overlays[isOn ? 'add' : 'delete'](overlay);
    overlay._map = isOn ? this : undefined;
    overlay.redraw();
  }

  /** The properties follow the user's moves, but keep what the app is in the middle of setting. */
  private readCamera(): object {
    const camera = {
      ...positionOf(this.leaflet.getCenter()),
      zoom: this.leaflet.getZoom(),
      bearing: 0,
      tilt: 0,
    };
    if (this.isFollowing) return camera;
    this.isFollowing = true;
    Object.assign(this, camera);
    this.isFollowing = false;
    return camera;
  }
}

defineEvents(
  MapView,
  'mapReady myLocationTapped coordinateTapped coordinateLongPress markerSelect markerBeginDragging markerEndDragging markerDrag markerInfoWindowTapped markerInfoWindowClosed shapeSelect cameraChanged cameraMove indoorBuildingFocused indoorLevelActivated',
);
defineProperties(
  MapView,
  { latitude: amount(0), longitude: amount(0), zoom: amount(0), minZoom: amount(0), maxZoom: amount(22) },
  (view) => view.updateCamera(),
);
defineProperties(MapView, { myLocationEnabled: flag() }, (view, _name, isOn) => view.showUser(!!isOn));
