import { type EventData, type Page, type SegmentedBar, Utils, View } from '@nativescript/core';
import type { RadListView, SwipeActionsEventData } from 'nativescript-ui-listview';
import { type Article, ReadingModel, SwipeStyle } from './reading-model';

const RELEASE_SHARE = 1 / 3;
const STRETCH_SHARE = 0.6;

const modelOf = (view: View): ReadingModel => view.page.bindingContext as ReadingModel;

export function onNavigatingTo(args: EventData): void {
  (args.object as Page).bindingContext ??= new ReadingModel();
}

export function onStyleChanged(args: EventData): void {
  const bar = args.object as SegmentedBar;
  if (!bar.isLoaded) return;
  modelOf(bar).choose(bar.selectedIndex);
  bar.page.getViewById<RadListView>('articles').notifySwipeToExecuteFinished();
}

export function onSwipeStarted({ object: list, swipeView, data }: SwipeActionsEventData): void {
  const limits = data.swipeLimits;
  const width = list.getMeasuredWidth();
  const [readWidth, removeWidth] = ['read-label', 'remove-label'].map((id) =>
    swipeView.getViewById<View>(id).getMeasuredWidth(),
  );
  const { style } = modelOf(list);
  swipeView.className = style === SwipeStyle.Stretch ? 'stretching' : '';
  switch (style) {
    case SwipeStyle.Tap:
      limits.left = readWidth;
      limits.right = removeWidth;
      limits.threshold = readWidth / 2;
      break;
    case SwipeStyle.Release:
      // A threshold that cannot be passed: the row always comes back.
      limits.left = limits.right = limits.threshold = width;
      break;
    case SwipeStyle.Stretch:
      limits.left = limits.right = Math.round(width * STRETCH_SHARE);
      limits.threshold = readWidth;
  }
}

/** Gives the uncovered action the whole gap, or the whole row, and the other one nothing. */
export function onSwipeChanged({ object: list, swipeView, data }: SwipeActionsEventData): void {
  const { style } = modelOf(list);
  if (style === SwipeStyle.Tap || data.x === 0) return;
  const [width, height] = [swipeView.getMeasuredWidth(), swipeView.getMeasuredHeight()];
  const exactly = (size: number): number => Utils.layout.makeMeasureSpec(size, Utils.layout.EXACTLY);
  const place = (id: string, left: number, size: number): void => {
    const action = swipeView.getViewById<View>(id);
    View.measureChild(swipeView, action, exactly(size), exactly(height));
    View.layoutChild(swipeView, action, left, 0, left + size, height);
  };
  const size = style === SwipeStyle.Stretch ? Math.abs(data.x) : width;
  place('read', 0, data.x > 0 ? size : 0);
  place('remove', width - size, data.x < 0 ? size : 0);
}

export function onSwipeEnded({ object: list, index, data }: SwipeActionsEventData): void {
  const model = modelOf(list);
  if (model.style !== SwipeStyle.Release || Math.abs(data.x) < list.getMeasuredWidth() * RELEASE_SHARE)
    return;
  const article = model.articles.getItem(index);
  if (data.x > 0) model.toggleRead(article);
  else model.remove(article);
}

export function onRead(args: EventData): void {
  const action = args.object as View;
  modelOf(action).toggleRead(action.bindingContext as Article);
  action.page.getViewById<RadListView>('articles').notifySwipeToExecuteFinished();
}

export function onRemove(args: EventData): void {
  const action = args.object as View;
  modelOf(action).remove(action.bindingContext as Article);
}

export function onRefresh(args: EventData): void {
  const list = args.object as RadListView;
  modelOf(list).restore();
  list.notifyPullToRefreshFinished();
}
