/** What an app puts on the map. Each follows its own properties for as long as it is there. */
import { Color, Image, type View } from '@nativescript/core';
import { SCALE } from '../../platform/platform/screen/index.ts';
import { type AnyColor, cssColor } from '../_shared/colors.ts';
import {
  circle,
  type LatLng,
  type LatLngTuple,
  type Layer,
  type LeafletMap,
  type LeafletMarker,
  polygon,
  polyline,
} from '../_shared/map/map-view.ts';
import { drawPin, lineStyle } from '../_shared/map/pins.ts';
import { emit } from '../_shared/properties.ts';
import { unhonouredProperties } from '../_shared/unhonoured.ts';

export class Position {
  latitude = 0;
  longitude = 0;

  static positionFromLatLng(latitude: number, longitude: number): Position {
    return Object.assign(new Position(), { latitude, longitude });
  }
}

/** Leaflet's longitudes go on beyond the date line. */
export const positionOf = (place: LatLng): Position =>
  Position.positionFromLatLng(place.lat, place.wrap().lng);
export const tupleOf = (position?: Position): LatLngTuple => [
  Number(position?.latitude) || 0,
  Number(position?.longitude) || 0,
];

export class Bounds {
  declare southwest: Position;
  declare northeast: Position;

  static fromCoordinates(southwest: Position, northeast: Position): Bounds {
    return Object.assign(new Bounds(), { southwest, northeast });
  }
}

type Host = View & { leaflet: LeafletMap };

export abstract class Overlay {
  declare visible?: boolean;
  _map?: Host;
  protected layer?: Layer;

  protected abstract draw(host: Host): Layer;

  redraw(): void {
    const layer = this._map && this.visible !== false ? this.draw(this._map) : undefined;
    if (layer !== this.layer) this.layer?.remove();
    this.layer = layer?.addTo(this._map!.leaflet);
  }
}

function redrawFor(type: { prototype: Overlay }, names: string): void {
  for (const name of names.split(' ')) {
    const values = new WeakMap<Overlay, unknown>();
    Object.defineProperty(type.prototype, name, {
      get(this: Overlay): unknown {
        return values.get(this);
      },
      set(this: Overlay, value: unknown) {
        values.set(this, value);
        this.redraw();
      },
    });
  }
}

const DRAG_EVENTS = { dragstart: 'markerBeginDragging', drag: 'markerDrag', dragend: 'markerEndDragging' };

export class Marker extends Overlay {
  declare position?: Position;
  declare title?: string;
  declare snippet?: string;
  declare color: AnyColor;
  declare icon?: Image | string;
  declare anchor?: number[];
  declare rotation?: number;
  declare alpha?: number;
  declare zIndex?: number;
  declare draggable?: boolean;
  declare protected layer?: LeafletMarker;

  protected draw(host: Host): Layer {
    const { title, snippet, color, icon, anchor, rotation } = this;
    const tell = (eventName: string): void => emit(host, eventName, { marker: this });
    const drawn = drawPin(
      host,
      {
        at: tupleOf(this.position),
        title,
        note: snippet,
        anchor,
        rotation,
        // A number is a hue.
        color:
          typeof color === 'number' && color >= 0 && color <= 360 ? `hsl(${color} 80% 55%)` : cssColor(color),
        icon:
          icon instanceof Image
            ? (icon.imageSource ?? icon.src)
            : icon && (icon.includes('/') ? icon : `res://${icon}`),
        onNoteTap: () => tell('markerInfoWindowTapped'),
      },
      this.layer,
    );
    drawn.setOpacity(this.alpha ?? 1).setZIndexOffset(this.zIndex ?? 0).options.draggable = this.draggable;
    drawn.dragging?.[this.draggable ? 'enable' : 'disable']();
    if (this.layer) return drawn;
    drawn.on('click', () => tell('markerSelect')).on('popupclose', () => tell('markerInfoWindowClosed'));
    for (const [own, eventName] of Object.entries(DRAG_EVENTS))
      drawn.on(own, () => {
        if (this.position) Object.assign(this.position, positionOf(drawn.getLatLng()));
        tell(eventName);
      });
    return drawn;
  }

  showInfoWindow(): void {
    this.layer?.openPopup();
  }

  hideInfoWindow(): void {
    this.layer?.closePopup();
  }

  isInfoWindowShown(): boolean {
    return !!this.layer?.isPopupOpen();
  }
}

export abstract class Shape extends Overlay {
  declare clickable?: boolean;
  declare strokeWidth?: number;
  declare strokeColor?: Color;
  declare fillColor?: Color;
  private isStale = false;

  /** Once for a run of changes, since apps add a route's points one by one. */
  override redraw(): void {
    if (this.isStale) return;
    this.isStale = true;
    queueMicrotask(() => {
      this.isStale = false;
      super.redraw();
    });
  }

  /** Widths are in device pixels, as on Android. */
  protected get style(): object {
    const fill = { fillColor: cssColor(this.fillColor) || 'transparent', fillOpacity: 1 };
    return {
      ...lineStyle(this.strokeColor, (this.strokeWidth ?? 10) / SCALE),
      ...fill,
      interactive: !!this.clickable,
      bubblingMouseEvents: false,
    };
  }

  protected selectable(host: Host, layer: Layer): Layer {
    return layer.on('click', () => emit(host, 'shapeSelect', { shape: this }));
  }
}

abstract class Path extends Shape {
  protected points: Position[] = [];

  addPoint(point: Position): void {
    this.addPoints([point]);
  }

  addPoints(points: Position[]): void {
    for (const point of points) this.points.push(point);
    this.redraw();
  }

  removePoint(point: Position): void {
    this.points = this.points.filter((other) => other !== point);
    this.redraw();
  }

  removeAllPoints(): void {
    this.points = [];
    this.redraw();
  }

  getPoints(): Position[] {
    return [...this.points];
  }
}

export class Polyline extends Path {
  readonly shape = 'polyline';
  declare width?: number;
  declare color?: Color;

  protected draw(host: Host): Layer {
    return this.selectable(
      host,
      polyline(this.points.map(tupleOf), {
        ...this.style,
        ...lineStyle(this.color, (this.width ?? 10) / SCALE),
      }),
    );
  }
}

export class Polygon extends Path {
  readonly shape = 'polygon';
  declare holes?: Position[][];

  protected draw(host: Host): Layer {
    return this.selectable(
      host,
      polygon(
        [this.points, ...this.getHoles()].map((ring) => ring.map(tupleOf)),
        this.style,
      ),
    );
  }

  addHole(hole: Position[]): void {
    this.addHoles([hole]);
  }

  addHoles(holes: Position[][]): void {
    this.holes = [...this.getHoles(), ...holes];
  }

  removeHole(hole: Position[]): void {
    this.holes = this.getHoles().filter((other) => other !== hole);
  }

  removeAllHoles(): void {
    this.holes = [];
  }

  getHoles(): Position[][] {
    return this.holes ?? [];
  }
}

export class Circle extends Shape {
  readonly shape = 'circle';
  declare center?: Position;
  declare radius?: number;

  protected draw(host: Host): Layer {
    return this.selectable(host, circle(tupleOf(this.center), { ...this.style, radius: this.radius ?? 0 }));
  }
}

redrawFor(
  Overlay,
  'visible position title snippet color icon anchor rotation alpha zIndex draggable clickable strokeWidth strokeColor fillColor width holes center radius',
);
unhonouredProperties(Marker, 'Marker', 'infoWindowTemplate');
unhonouredProperties(Path, 'Polyline', 'geodesic');
