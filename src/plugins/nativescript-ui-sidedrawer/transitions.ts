/** The eight ways in which a drawer opens. */

/** The keyframes from closed to open. */
export interface DrawerMoves {
  panel: Keyframe[];
  main: Keyframe[];
  /** The panel lies beneath the main content, which uncovers it. */
  isBeneath?: boolean;
}

/** From one place to another, in drawer sizes from the drawer's edge. The two variables follow its size and side. */
function travel(...places: number[]): Keyframe[] {
  return places.map((place) => ({
    transform: `translate(calc(var(--ns-drawer-x) * ${place}), calc(var(--ns-drawer-y) * ${place}))`,
  }));
}

function uncovered(panel: Keyframe[]): DrawerMoves {
  return { panel, main: travel(0, 1), isBeneath: true };
}

export class DrawerTransitionBase {
  getNativeContent(): DrawerMoves | undefined {
    return undefined;
  }
}

export class SlideInOnTopTransition extends DrawerTransitionBase {
  override getNativeContent(): DrawerMoves {
    return { panel: travel(-1, 0), main: [] };
  }
}

export class FadeTransition extends DrawerTransitionBase {
  override getNativeContent(): DrawerMoves {
    return { panel: [{ opacity: 0 }, { opacity: 1 }], main: [] };
  }
}

export class PushTransition extends DrawerTransitionBase {
  override getNativeContent(): DrawerMoves {
    return { panel: travel(-1, 0), main: travel(0, 1) };
  }
}

export class ScaleDownPusherTransition extends DrawerTransitionBase {
  override getNativeContent(): DrawerMoves {
    return { panel: travel(-1, 0), main: [{ scale: 1 }, { scale: 0.9 }] };
  }
}

export class RevealTransition extends DrawerTransitionBase {
  override getNativeContent(): DrawerMoves {
    return uncovered([]);
  }
}

export class SlideAlongTransition extends DrawerTransitionBase {
  override getNativeContent(): DrawerMoves {
    return uncovered(travel(-0.5, 0));
  }
}

export class ReverseSlideOutTransition extends DrawerTransitionBase {
  override getNativeContent(): DrawerMoves {
    return uncovered(travel(0.5, 0));
  }
}

export class ScaleUpTransition extends DrawerTransitionBase {
  override getNativeContent(): DrawerMoves {
    return uncovered([{ scale: 0.85 }, { scale: 1 }]);
  }
}

const TRANSITIONS = {
  SlideInOnTopTransition,
  FadeTransition,
  PushTransition,
  ScaleDownPusherTransition,
  RevealTransition,
  SlideAlongTransition,
  ReverseSlideOutTransition,
  ScaleUpTransition,
};

/** As on a device, an unknown name is reported, and stands for the usual transition. */
export function transitionNamed(name: string): DrawerTransitionBase {
  const found = Object.entries(TRANSITIONS).find(
    ([known]) => known.toLowerCase() === name.trim().toLowerCase(),
  );
  if (!found)
    console.warn(`A drawer has no transition "${name}". Use one of ${Object.keys(TRANSITIONS).join(', ')}.`);
  return new (found?.[1] ?? SlideInOnTopTransition)();
}
