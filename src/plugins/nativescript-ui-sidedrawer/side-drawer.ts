/**
 * RadSideDrawer: its properties, events and layout.
 * It does not extend the plugin's shared file, whose name and package have changed between the versions in use.
 */
import { booleanConverter, Color, ContainerView, CSSType, Property, View } from '@nativescript/core';
import { SCALE } from '../../platform/platform/screen/index.ts';
import { exactly, pixels } from '../../platform/ui/core/view/box.ts';
import { tint } from '../../platform/ui/styling/control-colors.ts';
import { type Side, Stage } from './stage.ts';
import { type DrawerTransitionBase, SlideInOnTopTransition, transitionNamed } from './transitions.ts';

export const SideDrawerLocation = { Left: 'Left', Right: 'Right', Top: 'Top', Bottom: 'Bottom' } as const;

type Location = keyof typeof SideDrawerLocation;

const DEFAULT_SIZE_DIP = 280;
const MIRRORED: Partial<Record<Side, Side>> = { left: 'right', right: 'left' };

function parseLocation(text: string): Location {
  const locations = Object.values(SideDrawerLocation);
  const found = locations.find((location) => location.toLowerCase() === text.trim().toLowerCase());
  // A device passes over it too.
  if (!found)
    console.warn(
      `A drawer has no location "${text}", so it is on the left. Use one of ${locations.join(', ')}.`,
    );
  return found ?? 'Left';
}

function contentProperty(name: string): Property<RadSideDrawer, View> {
  return new Property({
    name,
    affectsLayout: true,
    valueChanged(drawer, before, now) {
      if (before?.parent === drawer) drawer._removeView(before);
      if (now) drawer._addView(now);
    },
  });
}

function switchProperty(name: string): Property<RadSideDrawer, boolean> {
  return new Property({ name, defaultValue: true, valueConverter: booleanConverter });
}

export class RadSideDrawer extends ContainerView {
  static drawerOpeningEvent = 'drawerOpening';
  static drawerOpenedEvent = 'drawerOpened';
  static drawerClosingEvent = 'drawerClosing';
  static drawerClosedEvent = 'drawerClosed';
  static drawerPanEvent = 'drawerPan';

  static mainContentProperty = contentProperty('mainContent');
  static drawerContentProperty = contentProperty('drawerContent');
  static gesturesEnabledProperty = switchProperty('gesturesEnabled');
  static allowEdgeSwipeProperty = switchProperty('allowEdgeSwipe');
  static drawerTransitionProperty = new Property<RadSideDrawer, DrawerTransitionBase>({
    name: 'drawerTransition',
    valueConverter: transitionNamed,
  });
  static drawerContentSizeProperty = new Property<RadSideDrawer, number>({
    name: 'drawerContentSize',
    defaultValue: DEFAULT_SIZE_DIP,
    affectsLayout: true,
    valueConverter: parseFloat,
  });
  static drawerLocationProperty = new Property<RadSideDrawer, Location>({
    name: 'drawerLocation',
    defaultValue: SideDrawerLocation.Left,
    affectsLayout: true,
    valueConverter: parseLocation,
  });
  static shadowColorProperty = new Property<RadSideDrawer, Color>({
    name: 'shadowColor',
    defaultValue: new Color('black'),
    affectsLayout: true,
    valueConverter: (text) => new Color(text),
  });

  declare mainContent: View | undefined;
  declare drawerContent: View | undefined;
  declare gesturesEnabled: boolean;
  declare allowEdgeSwipe: boolean;
  declare drawerTransition: DrawerTransitionBase | undefined;
  declare drawerContentSize: number;
  declare drawerLocation: Location | undefined;
  declare shadowColor: Color | undefined;
  private stage?: Stage;
  /** `drawerOpened` or `drawerClosed`, until the drawer has come to rest. */
  private owedEvent?: string;

  showDrawer(): void {
    this.ask(true);
  }

  closeDrawer(): void {
    this.ask(false);
  }

  toggleDrawerState(): void {
    this.ask(!this.getIsOpen());
  }

  getIsOpen(): boolean {
    return !!this.stage?.isOpen;
  }

  override createNativeView(): HTMLElement {
    this.stage = new Stage({
      moves: () =>
        this.drawerTransition?.getNativeContent() ?? new SlideInOnTopTransition().getNativeContent(),
      allowsDrag: () => this.gesturesEnabled && (this.allowEdgeSwipe || this.getIsOpen()),
      ask: (isOpen) => this.ask(isOpen),
      onPan: () => this.notify({ eventName: RadSideDrawer.drawerPanEvent, object: this }),
      onRest: () => {
        const eventName = this.owedEvent;
        this.owedEvent = undefined;
        if (eventName) this.notify({ eventName, object: this });
      },
    });
    return this.stage.element;
  }

  override disposeNativeView(): void {
    this.stage?.dispose();
    this.stage = this.owedEvent = undefined;
    super.disposeNativeView();
  }

  /** As on a device, a drawer in a page is found closed when the user returns. */
  override onUnloaded(): void {
    this.closeDrawer();
    super.onUnloaded();
  }

  override eachChildView(visit: (child: View) => boolean): void {
    for (const child of [this.mainContent, this.drawerContent]) if (child?.parent === this) visit(child);
  }

  /** The child is a content view, or stands for one that is a ProxyViewContainer. */
  override _contentElement(child: View): HTMLElement | undefined {
    const { drawerContent } = this;
    const isInPanel = !!drawerContent && (child === drawerContent || child._hasAncestorView(drawerContent));
    return isInPanel ? this.stage?.panel : this.stage?.main;
  }

  override _contentOrigin(): { x: number; y: number } {
    return { x: 0, y: 0 };
  }

  override _reachesEdges = true;

  override onMeasure(widthSpec: number, heightSpec: number): void {
    let size = { measuredWidth: 0, measuredHeight: 0 };
    this.mainContent?._eachLayoutView(
      (view) => (size = View.measureChild(this, view, widthSpec, heightSpec)),
    );
    this._setContentSize(size.measuredWidth, size.measuredHeight, widthSpec, heightSpec);
  }

  override onLayout(left: number, top: number, right: number, bottom: number): void {
    const [width, height] = [right - left, bottom - top];
    const given = (this.drawerLocation ?? SideDrawerLocation.Left).toLowerCase() as Side;
    const side = (this.direction === 'rtl' && MIRRORED[given]) || given;
    const isUpright = side in MIRRORED;
    const wanted = this.drawerContentSize > 0 ? this.drawerContentSize : DEFAULT_SIZE_DIP;
    const size = Math.min(pixels(wanted), isUpright ? width : height);
    const [panelWidth, panelHeight] = isUpright ? [size, height] : [width, size];

    this.stage!.place(side, size / SCALE);
    tint(this, 'drawer-shade', this.shadowColor);
    this.mainContent?._eachLayoutView((view) => View.layoutChild(this, view, 0, 0, width, height));
    // Measured here, since its room follows from the drawer's own size and adds nothing to it.
    this.drawerContent?._eachLayoutView((view) => {
      const safe = this.getSafeAreaInsets();
      View.measureChild(null!, view, exactly(panelWidth), exactly(panelHeight - safe.top - safe.bottom));
      View.layoutChild(this, view, 0, 0, panelWidth, panelHeight);
    });
  }

  /** As on Android, a handler that sets `returnValue` to true keeps the drawer as it is. */
  private ask(isOpen: boolean): void {
    if (!this.stage || isOpen === this.stage.isOpen) return;
    const eventName = isOpen ? RadSideDrawer.drawerOpeningEvent : RadSideDrawer.drawerClosingEvent;
    const args = { eventName, object: this, returnValue: false };
    this.notify(args);
    if (args.returnValue) return;
    this.owedEvent = isOpen ? RadSideDrawer.drawerOpenedEvent : RadSideDrawer.drawerClosedEvent;
    this.stage?.setOpen(isOpen);
  }
}

CSSType('RadSideDrawer')(RadSideDrawer);
for (const member of Object.values(RadSideDrawer))
  if (member instanceof Property) member.register(RadSideDrawer);
