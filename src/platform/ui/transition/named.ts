/** The keyframes of the transitions that have names, on the way forward. */

export interface Moves {
  enter: Keyframe[];
  exit: Keyframe[];
  /** Whether the older page is drawn over the newer. */
  isOlderOnTop?: boolean;
  /** Whether a page with no background of its own is given one, so that the other does not show through it. */
  isOpaque?: boolean;
}

const AT_REST = { transform: 'none', opacity: 1 };
const DEPTH = 'perspective(1200px)';

function between(from: Keyframe, to: Keyframe): Moves {
  return { enter: [{ ...AT_REST, ...from }, AT_REST], exit: [AT_REST, { ...AT_REST, ...to }] };
}

function slide(x: number, y: number): Moves {
  return between({ transform: `translate(${-x}%, ${-y}%)` }, { transform: `translate(${x}%, ${y}%)` });
}

function flip(degrees: number): Moves {
  const turned = (angle: number): Keyframe => ({
    transform: `${DEPTH} rotateY(${angle}deg)`,
    backfaceVisibility: 'hidden',
  });
  return { enter: [turned(-degrees), turned(0)], exit: [turned(0), turned(degrees)] };
}

/** A sheet that lifts about its top edge, as on a notepad. */
function curl(isUp: boolean): Moves {
  const sheet = [0, 90].map((angle) => ({
    transform: `${DEPTH} rotateX(${angle}deg) skewX(${angle / 9}deg)`,
    transformOrigin: '50% 0',
  }));
  const under = [{}, {}];
  return isUp
    ? { enter: under, exit: sheet, isOlderOnTop: true, isOpaque: true }
    : { enter: sheet.reverse(), exit: under, isOpaque: true };
}

/** iOS's own: the new page covers the old, which gives way by a third. */
export function push(isRtl: boolean): Moves {
  const sign = isRtl ? -1 : 1;
  return {
    enter: [
      { transform: `translateX(${sign * 100}%)`, boxShadow: '0 0 24px rgb(0 0 0 / 0)' },
      { transform: 'none', boxShadow: '0 0 24px rgb(0 0 0 / 0.2)' },
    ],
    exit: [{ transform: 'none' }, { transform: `translateX(${(-sign * 100) / 3}%)` }],
  };
}

const NAMED: Record<string, (isRtl: boolean) => Moves> = {
  fade: () => between({ opacity: 0 }, { opacity: 0 }),
  slide: (isRtl) => slide(isRtl ? 100 : -100, 0),
  slideleft: () => slide(-100, 0),
  slideright: () => slide(100, 0),
  slidetop: () => slide(0, -100),
  slidebottom: () => slide(0, 100),
  flip: () => flip(180),
  flipright: () => flip(180),
  flipleft: () => flip(-180),
  explode: () => between({ transform: 'scale(0.6)', opacity: 0 }, { transform: 'scale(1.6)', opacity: 0 }),
  curl: () => curl(true),
  curlup: () => curl(true),
  curldown: () => curl(false),
};

export function namedMoves(name: string, isRtl = false): Moves | undefined {
  return Object.hasOwn(NAMED, name.toLowerCase()) ? NAMED[name.toLowerCase()](isRtl) : undefined;
}
