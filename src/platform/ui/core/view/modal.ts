/** Shows a view as a modal, and takes it away again. */
import type { ShowModalOptions, View } from '@nativescript/core';
import { raiseShowingModally, raiseShownModally, wrapCloseCallback } from '../../../core-privates.ts';
import { track } from '../../../../engine/activity.ts';
import { createElement } from '../../../../engine/dom.ts';
import { type Entrance, Layer } from '../../../../engine/layer.ts';
import { reportAbsent } from '../../../absent/report.ts';
import { IS_IOS_LOOK } from '../../../look/look.ts';
import { ModalSurface } from './modal-surface.ts';
import './modal.css';

const ENTRANCE: Entrance = IS_IOS_LOOK
  ? { keyframes: [{ transform: 'translateY(100vh)' }, { transform: 'none' }], durationMs: 400 }
  : {
      keyframes: [
        { opacity: 0, transform: 'scale(0.94)' },
        { opacity: 1, transform: 'none' },
      ],
      durationMs: 180,
    };

const modals = new WeakMap<View, { layer: Layer; surface: ModalSurface }>();

/** `register` is core's own bookkeeping, which gives the view its `closeModal`. */
export function showModal(view: View, options: ShowModalOptions, register: () => void): void {
  if (modals.has(view))
    throw new Error(`${view} is still shown as a modal. Wait for its closeCallback, or show a new view.`);
  if (options.transition) reportAbsent("A modal's own transition", "The look's is played in its place.");
  register();
  // Apps keep this function from the events below, and may call it after the user has closed the modal.
  let isOpen = true;
  wrapCloseCallback(view, (close) => (...results: unknown[]) => {
    if (!isOpen) return;
    isOpen = false;
    close(...results);
  });

  const panel = createElement('div', options.fullscreen ? 'ns-modal-panel ns-fullscreen' : 'ns-modal-panel');
  panel.role = 'dialog';
  panel.ariaModal = 'true';
  const isCancelable = options.cancelable ?? options.android?.cancelable ?? true;
  const layer = new Layer(panel, {
    entrance: options.animated === false ? { ...ENTRANCE, durationMs: 0 } : ENTRANCE,
    onDismiss: () => isCancelable && view.closeModal(),
  });
  const surface = new ModalSurface(view, options, panel);
  modals.set(view, { layer, surface });

  try {
    raiseShowingModally(view);
    if (isOpen) surface.mount(panel);
    // Now, not when the entrance ends: apps bind their content in this event, and would slide in empty.
    queueMicrotask(() => isOpen && raiseShownModally(view));
  } catch (error) {
    view.closeModal();
    throw error;
  }
}

export function hideModal(view: View, whenClosed: () => void): void {
  const { layer, surface } = modals.get(view)!;
  const finish = (): void => {
    modals.delete(view);
    try {
      if (view.isLoaded) view.callUnloaded();
    } catch (error) {
      reportError(error);
    }
    try {
      whenClosed();
    } finally {
      if (!modals.has(view)) surface.dispose();
    }
  };
  void track(layer.close().then(finish).catch(reportError));
}
