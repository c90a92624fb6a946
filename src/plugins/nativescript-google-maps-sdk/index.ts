/** The web implementation of nativescript-google-maps-sdk. */
import { absentApi } from '../../platform/absent/api.ts';
import { IS_IOS_LOOK } from '../../platform/look/look.ts';
import { SCALE } from '../../platform/platform/screen/index.ts';
import { type LeafletMouseEvent, TiledMap } from '../_shared/map/map-view.ts';
import { amount, defineEvents, defineProperties, emit, flag, plain } from '../_shared/properties.ts';
import { unhonoured, unhonouredProperties } from '../_shared/unhonoured.ts';
import {
  Bounds,
  Circle,
  Marker,
  type Overlay,
  Polygon,
  Polyline,
  type Position,
  positionOf,
  Shape,
  tupleOf,
} from './overlays.ts';
import { UISettings } from './settings.ts';

export { Bounds, Circle, Marker, Polygon, Polyline, Position, Shape } from './overlays.ts';
export { UISettings };
export class Style extends Array {}

export class MapView extends TiledMap {
  declare latitude: number;
  declare longitude: number;
  declare zoom: number;
  declare minZoom: number;
  declare maxZoom: number;
  declare padding: number[] | string;
  declare myLocationEnabled: boolean;
  private readonly overlays = new Set<Overlay>();
  private isFollowing = false;

  readonly settings: UISettings = new UISettings(this);
  /** The native map. Apps test it to learn whether the map is ready. */
  gMap?: object;

  /** Top, bottom, left and right, in dips. Android's are given in pixels. */
  private get insets(): number[] {
    const given = Array.isArray(this.padding) ? this.padding : String(this.padding ?? 0).split(',');
    const sides = given.map((side) => (parseInt(String(side)) || 0) / (IS_IOS_LOOK ? 1 : SCALE));
    const [top = 0, second = top, third = second, fourth = third] = sides;
    return sides.length === 2 ? [top, top, second, second] : [top, second, third, fourth];
  }

  /** From the middle of the view to the middle of what the padding leaves, where the camera looks. */
  private get shift(): [number, number] {
    const [top, bottom, left, right] = this.insets;
    return [(left - right) / 2, (top - bottom) / 2];
  }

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
    this.gMap = absentApi('MapView.gMap');
    this.updatePadding();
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
    const zoom = Number(this.zoom) || 0;
    const place = this.leaflet.unproject(
      this.leaflet.project(tupleOf(this), zoom).subtract(this.shift),
      zoom,
    );
    this.isFollowing = true;
    this.leaflet.setMinZoom(this.minZoom).setMaxZoom(this.maxZoom).setView(place, zoom, { animate: false });
    this.isFollowing = false;
  }

  updatePadding(): void {
    const [top, bottom, left, right] = this.insets;
    this.leaflet
      .getContainer()
      .style.setProperty('--ns-map-padding', `${top}px ${right}px ${bottom}px ${left}px`);
    this.updateCamera();
  }

  goToUser(): void {
    emit(this, 'myLocationTapped');
    if (this.userDot) Object.assign(this, positionOf(this.userDot.getLatLng()));
  }

  setMinZoomMaxZoom(): void {
    this.updateCamera();
  }

  setViewport({ southwest, northeast }: Bounds, padding = 0): void {
    const [top, bottom, left, right] = this.insets;
    const margin = padding / (IS_IOS_LOOK ? 1 : SCALE);
    this.leaflet.fitBounds([tupleOf(southwest), tupleOf(northeast)], {
      paddingTopLeft: [left + margin, top + margin],
      paddingBottomRight: [right + margin, bottom + margin],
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

  removeAllPolylines(): void {
    this.removeMarker(...this.all(Polyline));
  }

  removeAllPolygons(): void {
    this.removeMarker(...this.all(Polygon));
  }

  removeAllCircles(): void {
    this.removeMarker(...this.all(Circle));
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
    const { leaflet } = this;
    const centre = leaflet.unproject(leaflet.project(leaflet.getCenter()).add(this.shift));
    const camera = { ...positionOf(centre), zoom: leaflet.getZoom(), bearing: 0, tilt: 0 };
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
defineProperties(MapView, { myLocationEnabled: flag() }, (view) => {
  view.showUser(view.myLocationEnabled);
  view.settings._apply();
});
unhonouredProperties(MapView, 'MapView', 'bearing tilt infoWindowTemplate infoWindowTemplates');
// It hides the padding that every view has.
defineProperties(MapView, { padding: plain() }, (view) => view.updatePadding());
