/** The web implementation of @nativescript-community/ui-material-bottomsheet. */
import { Builder, View } from '@nativescript/core';
import { track } from '../../../engine/activity.ts';
import { DragPriority, registerDrag } from '../../../engine/gestures/index.ts';
import { completes } from '../../../engine/release.ts';
import { numbered } from '../../_shared/enums.ts';
import { addMembers } from '../../_shared/members.ts';
import { Panel } from '../../_shared/panel/panel.ts';
import { emit } from '../../_shared/properties.ts';
import { unhonouredOptions } from '../../_shared/unhonoured.ts';

export const StateBottomSheet = numbered('CLOSED COLLAPSED EXPANDED DRAGGING', -1);
export const shownInBottomSheetEvent = 'shownInBottomSheet';
export const showingInBottomSheetEvent = 'showingInBottomSheet';
export const closedSheetEvent = 'closedBottomSheet';

const SLIDE_MS = 250;
const MOST_WIDTH_DIP = 640;

interface Options {
  view: View | string;
  context?: object;
  animated?: boolean;
  transparent?: boolean;
  disableDimBackground?: boolean;
  dismissOnBackgroundTap?: boolean;
  dismissOnDraggingDownSheet?: boolean;
  closeCallback?(...results: unknown[]): void;
  onChangeState?(state: number, offset: number): void;
}

type Close = (...results: unknown[]) => void;

const closers = new WeakMap<object, Close>();

function followDrags(
  { element, layer: { timeline } }: Panel,
  { dismissOnDraggingDownSheet, onChangeState }: Options,
  close: Close,
): void {
  const putBack = (): void => {
    void track(timeline.glide(1, SLIDE_MS));
    onChangeState?.(StateBottomSheet.EXPANDED, 1);
  };
  registerDrag(element, {
    axis: 'y',
    priority: DragPriority.drawer,
    canStart: ({ dy }) => dy > 0 && dismissOnDraggingDownSheet !== false,
    onMove({ dy }) {
      timeline.seek(1 - dy / element.offsetHeight);
      onChangeState?.(StateBottomSheet.DRAGGING, timeline.progress);
    },
    onEnd: ({ velocityY }) => (completes(1 - timeline.progress, velocityY) ? close() : putBack()),
    onCancel: putBack,
  });
}

function showBottomSheet(options: Options): View {
  unhonouredOptions('a bottom sheet', options, 'peekHeight canTouchBehind');
  const view =
    options.view instanceof View ? options.view : Builder.createViewFromEntry({ moduleName: options.view });
  const closeCallback: Close = (...results) => {
    if (!closers.delete(view)) return;
    void track(
      panel.close().then(() => {
        options.onChangeState?.(StateBottomSheet.CLOSED, -1);
        emit(view, closedSheetEvent, { context });
        options.closeCallback?.(...results);
      }),
    );
  };
  const context = Object.assign(options.context ?? {}, { closeCallback });
  const panel = new Panel(view, {
    className: `ns-bottom-sheet ${options.transparent ? 'ns-clear' : ''} ${options.disableDimBackground ? 'ns-undimmed' : ''}`,
    entrance: {
      keyframes: [{ transform: 'translateY(100%)' }, { transform: 'none' }],
      durationMs: options.animated === false ? 0 : SLIDE_MS,
    },
    width: (screen) => Math.min(screen, MOST_WIDTH_DIP),
    onDismiss: () => options.dismissOnBackgroundTap !== false && closeCallback(),
  });
  closers.set(view, closeCallback);
  followDrags(panel, options, closeCallback);
  emit(view, showingInBottomSheetEvent, { context, closeCallback });
  panel.open();
  queueMicrotask(() => emit(view, shownInBottomSheetEvent, { context, closeCallback }));
  return view;
}

function closeBottomSheet(this: View, ...results: unknown[]): void {
  const close = closers.get(this);
  if (close) close(...results);
  else if (this.parent) closeBottomSheet.apply(this.parent as View, results);
}

export function install(): void {
  addMembers(View, { showBottomSheet, closeBottomSheet });
  Object.assign(View, {
    shownInBottomSheetEvent,
    showingInBottomSheetEvent,
    closedBottomSheetEvent: closedSheetEvent,
  });
}

// Apps call `install` for their platform alone, and it harms nothing to have it done.
install();

export { View as ViewWithBottomSheetBase };
