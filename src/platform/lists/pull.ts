/** Pull to refresh: a downward drag where nothing is left to scroll. Its indicator is also a button, for the keyboard. */
import type { Color } from '@nativescript/core';
import { createElement, setAttribute } from '../../engine/dom.ts';
import { DragPriority, registerDrag } from '../../engine/gestures/index.ts';
import { colorCss } from '../ui/styling/css-values.ts';
import '../ui/activity-indicator/activity-indicator.css';
import './pull.css';

/** The indicator rests here while the app refreshes, and a release beyond here starts that. */
const TRIGGER_DIP = 64;
const MAX_PULL_DIP = 110;
/** The indicator covers this share of the finger's way. */
const DRAG_RATE = 0.5;

export class Pull {
  private readonly indicator = createElement('button', 'ns-pull');
  private readonly stop: () => void;
  private isRefreshing = false;

  constructor(
    private readonly host: HTMLElement,
    private readonly owner: { isEnabled: boolean },
    private readonly onRefresh: () => void,
  ) {
    const { indicator } = this;
    indicator.type = 'button';
    indicator.ariaLabel = 'Refresh';
    indicator.appendChild(createElement('span', 'ns-activity')).append(createElement('span', 'ns-spinner'));
    indicator.addEventListener('click', () => this.trigger());
    host.append(indicator);
    host.classList.add('ns-pull-host');
    this.stop = registerDrag(host, {
      axis: 'y',
      priority: DragPriority.refresh,
      canStart: ({ dy }) => dy > 0 && !this.isRefreshing && owner.isEnabled,
      onMove: ({ dy }) => this.isRefreshing || this.show('pulling', Math.max(dy * DRAG_RATE, 0)),
      onEnd: ({ dy }) => (dy * DRAG_RATE >= TRIGGER_DIP ? this.trigger() : this.settle()),
      onCancel: () => this.settle(),
    });
    this.settle();
  }

  setRefreshing(isRefreshing: boolean): void {
    this.isRefreshing = isRefreshing;
    this.settle();
  }

  setColors(color: Color | undefined, fill: Color | undefined): void {
    this.indicator.style.setProperty('--ns-spinner', colorCss(color));
    this.indicator.style.setProperty('--ns-pull-fill', colorCss(fill));
  }

  dispose(): void {
    this.stop();
    this.setRefreshing(false);
    this.indicator.remove();
    this.host.classList.remove('ns-pull-host');
  }

  private trigger(): void {
    if (this.isRefreshing || !this.owner.isEnabled) return this.settle();
    this.setRefreshing(true);
    this.onRefresh();
  }

  private settle(): void {
    this.show(this.isRefreshing ? 'refreshing' : 'idle', this.isRefreshing ? TRIGGER_DIP : 0);
    setAttribute(this.indicator, 'aria-busy', this.isRefreshing || undefined);
  }

  private show(state: 'idle' | 'pulling' | 'refreshing', distance: number): void {
    this.host.dataset.pull = state;
    this.host.style.setProperty('--ns-pull', String(Math.min(distance, MAX_PULL_DIP)));
  }
}
