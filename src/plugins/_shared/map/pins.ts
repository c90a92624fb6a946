/** Markers, and the notes that they open. */
import type { View } from '@nativescript/core';
import { divIcon, type LatLngTuple, marker, type Marker } from 'leaflet';
import { createElement } from '../../../engine/dom.ts';
import { type AnyColor, cssColor } from '../colors.ts';
import { pictureOf } from '../surface/surface.ts';

export interface Pin {
  at: LatLngTuple;
  title?: string;
  note?: string;
  color?: string;
  icon?: unknown;
  /** The point of the icon that lies on the place, in shares of its size. */
  anchor?: number[];
  rotation?: number;
  onNoteTap?(): void;
}

export function lineStyle(color: AnyColor, weight: number): { color: string; weight: number } {
  return { color: cssColor(color) || 'black', weight };
}

/** Draws the marker afresh, or makes one. */
export function drawPin(view: View, pin: Pin, drawn: Marker = marker(pin.at)): Marker {
  const { at, title, note, color = '', anchor: [x, y] = [0.5, 1], rotation = 0 } = pin;
  const picture = pictureOf(pin.icon, view);
  const html = picture
    ? Object.assign(createElement('img', ''), { src: picture.url, alt: '' })
    : createElement('div', 'ns-pin');
  if (picture)
    html.style.transform = `rotate(${rotation}deg) scale(${1 / picture.density}) translate(${-x * 100}%, ${-y * 100}%)`;
  html.style.setProperty('--ns-pin', color);
  Object.assign(drawn.options, { title: title || 'Marker' });
  drawn.setLatLng(at).setIcon(
    divIcon({
      html,
      className: 'ns-map-icon',
      iconSize: picture ? [0, 0] : [24, 29],
      iconAnchor: picture ? [0, 0] : [12, 29],
    }),
  );
  if (!title) return drawn.unbindPopup();
  // Leaflet would read a string as HTML.
  const content = createElement('div', '');
  content.append(
    Object.assign(createElement('strong', ''), { textContent: title }),
    Object.assign(createElement('div', ''), { textContent: note }),
  );
  content.onclick = () => pin.onNoteTap?.();
  return drawn.getPopup()
    ? drawn.setPopupContent(content)
    : drawn.bindPopup(content, { closeButton: false, offset: [0, -22] });
}
