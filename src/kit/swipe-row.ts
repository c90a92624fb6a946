/** A row whose content slides aside to uncover actions. */
import {
  CSSType,
  type EventData,
  GestureStateTypes,
  GridLayout,
  type PanGestureEventData,
  Property,
  TouchAction,
  type TouchGestureEventData,
  View,
} from '@nativescript/core';
import { Glide } from './glide.ts';
import { runAction, type SidedView, SwipeLayers } from './swipe-layers.ts';
import {
  isSideways,
  type Opening,
  release,
  sideAt,
  Speedometer,
  type SwipeSide,
  travel,
} from './swipe-rules.ts';
import { isUnset } from './unset.ts';
import { oneOf, toNumber } from './values.ts';

export interface SwipeEventData extends EventData {
  object: SwipeRow;
  side: SwipeSide;
}

const SIDES = ['leading', 'trailing'] as const;
const FULL_SWIPES = ['none', ...SIDES, 'both'] as const;
const SHARE = { wanted: 'a number from 0 to 1', accepts: (value: number) => value >= 0 && value <= 1 };
const DEFAULT_THRESHOLD = 0.5;

/** The one row that is open, or being dragged. */
const active = new Set<SwipeRow>();

/** Children with a `swipeSide` are the actions, and the rest are the content. */
export class SwipeRow extends GridLayout {
  static readonly openedEvent = 'opened';
  static readonly closedEvent = 'closed';

  private readonly layers = new SwipeLayers(this);
  private readonly glide = new Glide();
  private side?: SwipeSide;
  private offset = 0;
  private drag?: { from: number; meter: Speedometer; isLocked: boolean; side?: SwipeSide; opening?: Opening };
  /** A full swipe is on its way to running its action. */
  private isRunning = false;
  private focusedAction?: View;
  private ownThreshold = DEFAULT_THRESHOLD;
  private ownFullSwipe: (typeof FULL_SWIPES)[number] = 'none';

  constructor() {
    super();
    this.on('pan', (args) => this.onPan(args as PanGestureEventData));
    this.on('touch', (args) => this.onTouch(args as TouchGestureEventData));
    this.on('layoutChanged', this.realign, this);
    // A list has given the row to another item.
    this.on('bindingContextChange', () => this.close({ animated: false }));
    this.style.on('directionChange', () => this._onChildrenChanged());
    this.layers.shield.on('tap', () => this.close());
  }

  /** Makes a view an action on that side, as the `swipeSide` attribute does. */
  static setSide(view: View, side: SwipeSide | undefined): void {
    (view as SidedView).swipeSide = side;
  }

  /** The side whose actions show, if any. */
  get openSide(): SwipeSide | undefined {
    return this.side;
  }

  /** The share of the actions' width past which a slow release opens the row. Default: 0.5. */
  get threshold(): number {
    return this.ownThreshold;
  }

  set threshold(value: number) {
    this.ownThreshold = isUnset(value) ? DEFAULT_THRESHOLD : toNumber('SwipeRow.threshold', value, SHARE);
  }

  /** The sides on which a long swipe runs the first action. Default: `none`. */
  get fullSwipe(): 'none' | SwipeSide | 'both' {
    return this.ownFullSwipe;
  }

  set fullSwipe(value: 'none' | SwipeSide | 'both') {
    this.ownFullSwipe = isUnset(value) ? 'none' : oneOf('SwipeRow.fullSwipe', value, FULL_SWIPES);
  }

  /** Uncovers one side's actions, and closes any other row. */
  open(side: SwipeSide, { animated = true } = {}): void {
    if (this.layers.actions(oneOf("A SwipeRow's side", side, SIDES)).length === 0)
      throw new Error(`This SwipeRow has no ${side} actions. Give it a child with swipeSide="${side}".`);
    this.rest(side, animated);
  }

  close({ animated = true } = {}): void {
    if (this.side || this.offset !== 0 || this.drag) this.rest(undefined, animated);
  }

  override onLoaded(): void {
    this.arrange();
    super.onLoaded();
  }

  override onUnloaded(): void {
    this.close({ animated: false });
    this.glide.jump();
    this.focusedAction = undefined;
    super.onUnloaded();
  }

  override addChild(child: View): void {
    this.insertChild(child, this.layers.indexFor(child));
  }

  override insertChild(child: View, atIndex: number): boolean {
    const isInserted = super.insertChild(child, atIndex);
    this._onChildrenChanged();
    return isInserted;
  }

  override removeChild(child: View): void {
    this.listenTo(child, 'off');
    super.removeChild(child);
    // Not rearranged, which would put the row's own layers back while `removeChildren` takes them out.
    this.realign();
  }

  /** @internal */
  _onChildrenChanged(): void {
    if (this.isLoaded) this.arrange();
  }

  private arrange(): void {
    this.layers.arrange();
    for (const child of this.layers.children()) this.listenTo(child, 'off');
    for (const action of SIDES.flatMap((side) => this.layers.children(side))) this.listenTo(action, 'on');
    this.realign();
  }

  private listenTo(action: View, how: 'on' | 'off'): void {
    const listeners = {
      layoutChanged: this.realign,
      tap: this.onActionTap,
      accessibilityFocus: this.onActionFocus,
      accessibilityBlur: this.onActionBlur,
    };
    for (const [name, listener] of Object.entries(listeners)) {
      action.off(name, listener, this);
      if (how === 'on') action.on(name, listener, this);
    }
    // A collapsed view has no layout to report.
    action.style.off('visibilityChange', this.realign, this);
    if (how === 'on') action.style.on('visibilityChange', this.realign, this);
  }

  private onActionTap({ object }: EventData): void {
    // A focused action must stay in sight.
    if (object !== this.focusedAction) this.close();
  }

  private onActionFocus({ object }: EventData): void {
    this.focusedAction = object as View;
    this.rest((object as SidedView).swipeSide, true);
  }

  private onActionBlur(): void {
    this.focusedAction = undefined;
    // By then the focus has arrived, perhaps at the next action.
    void Promise.resolve().then(() => this.focusedAction || this.drag || this.close());
  }

  /** Sizes or children have changed. */
  private realign(): void {
    if (this.drag) this.drag.opening = undefined;
    if (this.drag || this.isRunning) return;
    this.rest(this.side && this.layers.actions(this.side).length > 0 ? this.side : undefined, false);
  }

  private opening(offset: number): Opening {
    const side = sideAt(offset);
    return {
      actionsWidth: this.layers.widthOf(side),
      rowWidth: this.getActualSize().width,
      threshold: this.threshold,
      allowsFullSwipe: [side, 'both'].includes(this.fullSwipe) && !!this.layers.actions(side)[0]?.isEnabled,
    };
  }

  /** A pan that the system interrupts still reports `ended`, and must not run an action as a release would. */
  private onTouch({ action }: TouchGestureEventData): void {
    if (action === TouchAction.cancel && (this.drag?.isLocked || this.isRunning)) this.rest(this.side, true);
  }

  /** The web's pan events say when they happened, which on a busy page is earlier than now. */
  private onPan({
    state,
    deltaX,
    deltaY,
    timeStamp = Date.now(),
  }: PanGestureEventData & { timeStamp?: number }): void {
    if (state === GestureStateTypes.began && !this.isRunning)
      this.drag = { from: this.offset, meter: new Speedometer(), isLocked: false };
    const { drag } = this;
    if (!drag || state === GestureStateTypes.began) return;
    if (state !== GestureStateTypes.changed) {
      this.drag = undefined;
      if (drag.isLocked) void this.letGo(drag.meter.speedAt(timeStamp), state === GestureStateTypes.ended);
      return;
    }
    if (!drag.isLocked && !isSideways(deltaX, deltaY)) return void (this.drag = undefined);
    if (!drag.isLocked) this.closeOthers();
    drag.isLocked = true;
    const pulled = drag.from + deltaX * this.layers.sign;
    drag.meter.record(pulled, timeStamp);
    if (!drag.opening || drag.side !== sideAt(pulled)) {
      drag.side = sideAt(pulled);
      drag.opening = this.opening(pulled);
      this.layers.raise(drag.side);
    }
    this.offset = travel(pulled, drag.opening);
    const places = this.layers.placesAt(this.offset);
    // It cannot be seen, and takes no tap while the finger is down.
    places.delete(this.layers.shield);
    this.glide.jump(places);
  }

  private async letGo(speed: number, mayRun: boolean): Promise<void> {
    const side = sideAt(this.offset);
    const opening = this.opening(this.offset);
    const outcome = release(this.offset, speed, opening);
    if (outcome !== 'run' || !mayRun) return this.rest(outcome === 'open' ? side : undefined, true);
    const [action] = this.layers.actions(side);
    this.offset = Math.sign(this.offset) * opening.rowWidth;
    this.isRunning = true;
    if (!(await this.glide.to(this.layers.placesAt(this.offset), 'easeOut'))) return;
    this.close();
    runAction(action);
  }

  private closeOthers(): void {
    for (const row of active) if (row !== this && !row.isRunning) row.close();
    active.add(this);
  }

  private rest(side: SwipeSide | undefined, animated: boolean): void {
    const before = this.side;
    this.side = side;
    this.drag = undefined;
    this.isRunning = false;
    this.offset = side ? this.layers.widthOf(side) * (side === 'leading' ? 1 : -1) : 0;
    this.layers.setShielded(!!side);
    if (side) {
      this.closeOthers();
      this.layers.raise(side);
    } else active.delete(this);
    const places = this.layers.placesAt(this.offset);
    const clearBackdrop = (hasArrived: boolean): void => {
      if (hasArrived && !this.side && !this.drag?.isLocked) this.layers.raise(undefined);
    };
    if (animated && this.isLoaded) void this.glide.to(places, 'easeOut').then(clearBackdrop);
    else {
      this.glide.jump(places);
      clearBackdrop(true);
    }
    if (before === side) return;
    if (before) this.notify({ eventName: SwipeRow.closedEvent, object: this, side: before });
    if (side) this.notify({ eventName: SwipeRow.openedEvent, object: this, side });
  }
}

CSSType('SwipeRow')(SwipeRow);

new Property<View, SwipeSide | undefined>({
  name: 'swipeSide',
  valueConverter: (side) => oneOf('swipeSide', side, SIDES),
  valueChanged: ({ parent }) => parent instanceof SwipeRow && parent._onChildrenChanged(),
}).register(View);
