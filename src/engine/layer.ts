/** A panel above the whole app, such as a dialog, a modal or a menu. It holds the focus, and answers Back and Escape. */
import { track } from './activity.ts';
import { type BackTarget, offerBack, withdrawBack } from './back/back-stack.ts';
import { createElement } from './dom.ts';
import { confineFocus } from './focus-scope.ts';
import { Timeline } from './timeline.ts';
import './layer.css';

export interface Entrance {
  keyframes: Keyframe[];
  durationMs: number;
}

export interface LayerOptions {
  entrance: Entrance;
  /** The user asks to close it: by Back, Escape or a tap outside. */
  onDismiss(): void;
  isSystem?: boolean;
}

/** Unlike a plain `click`, not the late click of the very tap that put the element there. */
export function onOwnClick(element: HTMLElement, listener: () => void): void {
  let wasPressed = false;
  element.addEventListener('pointerdown', () => (wasPressed = true));
  element.addEventListener('click', () => {
    if (wasPressed) listener();
    wasPressed = false;
  });
}

export class Layer {
  readonly element = createElement('div', 'ns-layer');
  readonly timeline: Timeline;
  private readonly target: BackTarget;
  private readonly releaseFocus: () => void;
  private closing?: Promise<void>;

  constructor(
    panel: HTMLElement,
    private readonly options: LayerOptions,
  ) {
    const { element } = this;
    const { entrance, onDismiss, isSystem } = options;
    const covered = [...document.querySelectorAll<HTMLElement>('.ns-window, .ns-layer:not(.ns-leaving)')];
    const scrim = createElement('div', 'ns-scrim');
    onOwnClick(scrim, onDismiss);
    element.append(scrim, panel);
    document.body.append(element);

    this.releaseFocus = confineFocus(panel, covered);
    this.target = { element, steps: () => 1, goBack: onDismiss, dismiss: onDismiss, isSystem };
    offerBack(this.target);
    this.timeline = new Timeline([
      [scrim, [{ opacity: 0 }, { opacity: 1 }]],
      [panel, entrance.keyframes],
    ]);
    void track(this.timeline.glide(1, entrance.durationMs));
  }

  /** What lies beneath is usable at once; the promise waits until the panel has gone from sight. */
  close(): Promise<void> {
    return (this.closing ??= track(this.leave()));
  }

  private async leave(): Promise<void> {
    withdrawBack(this.target);
    this.releaseFocus();
    this.element.classList.add('ns-leaving');
    this.element.inert = true;
    await this.timeline.glide(0, this.options.entrance.durationMs);
    this.element.remove();
    this.timeline.cancel();
  }
}
