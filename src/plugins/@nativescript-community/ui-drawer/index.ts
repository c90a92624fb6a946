/** @nativescript-community/ui-drawer as it is, with what a browser adds to an open drawer: Back, Escape and focus. */
import { Drawer, type Side } from '@nativescript-community/ui-drawer/index.js';
import { type BackTarget, offerBack, withdrawBack } from '../../../engine/back/back-stack.ts';
import { confineFocus } from '../../../engine/focus-scope.ts';

export * from '@nativescript-community/ui-drawer/index.js';

const holds = new WeakMap<Drawer, { side: Side; release(): void }>();

function release(drawer: Drawer): void {
  holds.get(drawer)?.release();
  holds.delete(drawer);
}

function hold(drawer: Drawer, side: Side): void {
  const [panel, main] = [drawer[`${side}Drawer`], drawer.mainContent].map(
    (view) => view?.nativeViewProtected as HTMLElement | undefined,
  );
  // Without a backdrop, the drawer stands beside content that is still in use.
  if (!panel || !drawer.backDrop || holds.get(drawer)?.side === side) return;
  release(drawer);
  const close = (): void => void drawer.close();
  const target: BackTarget = { element: panel, steps: () => 1, goBack: close, dismiss: close };
  // The panel takes the focus only so that Tab starts there.
  panel.style.outline = 'none';
  panel.role ??= 'dialog';
  panel.ariaLabel ??= 'Menu';
  const releaseFocus = confineFocus(panel, main ? [main] : []);
  offerBack(target);
  holds.set(drawer, {
    side,
    release() {
      releaseFocus();
      withdrawBack(target);
    },
  });
}

const { animateToPosition, onUnloaded } = Drawer.prototype;

// Its `open` and `close` events come only after the move, by when a tap on the menu has navigated.
Drawer.prototype.animateToPosition = function (side, position, duration) {
  const moved = animateToPosition.call(this, side, position, duration);
  if (position !== 0) hold(this, side);
  else if (holds.get(this)?.side === side) release(this);
  return moved;
};

Drawer.prototype.onUnloaded = function () {
  release(this);
  onUnloaded.call(this);
};
