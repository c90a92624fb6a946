import { takePicture } from '@nativescript/camera';
import { Connectivity, fromObject } from '@nativescript/core';
import { getCurrentLocation } from '@nativescript/geolocation';
import { LocalNotifications } from '@nativescript/local-notifications';
import { shareText } from '@nativescript/social-share';
import { BarcodeScanner } from 'nativescript-barcodescanner';
import { Marker, Position } from 'nativescript-google-maps-sdk';

const model = fromObject({
  latitude: 51.5,
  longitude: -0.12,
  picture: null,
  status: 'The device frame can simulate each of these.',
});

/** A tap handler that shows what the action gives, or why it failed. */
const showing = (action) => (event) =>
  action(event)
    .catch(String)
    .then((status) => model.set('status', status));

export function onNavigatingTo({ object: page }) {
  page.bindingContext = model;
}

export const locate = showing(async ({ object: { page } }) => {
  const { latitude, longitude } = await getCurrentLocation();
  Object.assign(model, { latitude, longitude });
  page.getViewById('map').addMarker(
    Object.assign(new Marker(), {
      title: 'You',
      position: Position.positionFromLatLng(latitude, longitude),
    }),
  );
  return `At ${latitude}, ${longitude}`;
});

export const photograph = showing(async () => {
  model.set('picture', await takePicture());
  return 'Picture taken';
});

export const scan = showing(async () => `Scanned ${(await new BarcodeScanner().scan({})).text}`);

export const notify = showing(async () => {
  await LocalNotifications.schedule([{ title: 'Parcel', body: 'It is on its way' }]);
  return 'Notified';
});

export const checkNetwork = showing(async () =>
  Connectivity.getConnectionType() === Connectivity.connectionType.none ? 'Offline' : 'Online',
);

export function share() {
  shareText(model.status);
}
