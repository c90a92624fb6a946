/** The map's `settings`: which gestures it takes, and which buttons it shows. */
import { createElement } from '../../engine/dom.ts';
import { IS_IOS_LOOK } from '../../platform/look/look.ts';
import { control, type TiledMap } from '../_shared/map/map-view.ts';
import { addMembers } from '../_shared/members.ts';

export class UISettings {
  declare scrollGesturesEnabled: boolean;
  declare zoomGesturesEnabled: boolean;
  declare zoomControlsEnabled: boolean;
  declare myLocationButtonEnabled: boolean;
  readonly _values: Record<string, boolean> = {
    scrollGesturesEnabled: true,
    zoomGesturesEnabled: true,
    zoomControlsEnabled: false,
    myLocationButtonEnabled: !IS_IOS_LOOK,
  };
  private readonly zoomButtons = control.zoom({ position: 'bottomright' });
  private readonly locationButton = Object.assign(control.zoom({ position: 'topright' }), {
    onAdd: () =>
      Object.assign(createElement('button', 'ns-map-button'), {
        textContent: '◎',
        ariaLabel: 'My location',
        onclick: (event: Event) => (event.stopPropagation(), this.map.goToUser()),
      }),
  });

  constructor(private readonly map: TiledMap & { myLocationEnabled: boolean; goToUser(): void }) {}

  _apply(): void {
    const { leaflet, myLocationEnabled } = this.map;
    this.map.allowGestures(this.scrollGesturesEnabled, this.zoomGesturesEnabled);
    for (const buttons of [this.zoomButtons, this.locationButton]) buttons.remove();
    // Only Android's map has buttons to zoom.
    if (this.zoomControlsEnabled && !IS_IOS_LOOK) this.zoomButtons.addTo(leaflet);
    if (this.myLocationButtonEnabled && myLocationEnabled) this.locationButton.addTo(leaflet);
  }
}

for (const name of [
  'scrollGesturesEnabled',
  'zoomGesturesEnabled',
  'zoomControlsEnabled',
  'myLocationButtonEnabled',
])
  addMembers(UISettings, {
    get [name](): boolean {
      return this._values[name];
    },
    set [name](isOn: boolean) {
      this._values[name] = isOn;
      this._apply();
    },
  });
