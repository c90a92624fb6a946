/** The visible side of a navigation: two pages' elements on the move, and the focus between them. */
import { moveFocus } from '../../../engine/focus-scope.ts';
import { Timeline } from '../../../engine/timeline.ts';
import type { Plan } from '../transition/plan.ts';

const lastFocused = new WeakMap<HTMLElement, Element>();

/** Makes `entering` the page that the user can reach, with the focus where it was when they left it. */
export function handOver(leaving: HTMLElement | undefined, entering: HTMLElement): void {
  const active = document.activeElement!;
  const hadFocus = !!leaving?.contains(active);
  entering.inert = false;
  if (!leaving) return;
  if (hadFocus) lastFocused.set(leaving, active);
  leaving.inert = true;
  if (!hadFocus && active !== document.body) return;
  const remembered = lastFocused.get(entering);
  lastFocused.delete(entering);
  moveFocus(remembered?.isConnected ? remembered : entering);
}

function onOwnGround(page: HTMLElement, keyframes: Keyframe[]): Keyframe[] {
  let backgroundColor = '';
  for (let each: Element | null = page; each && /^$|, 0\)$/.test(backgroundColor); each = each.parentElement)
    ({ backgroundColor } = getComputedStyle(each));
  return keyframes.map((keyframe) => ({ ...keyframe, backgroundColor }));
}

export class PageChange extends Timeline {
  constructor(
    private readonly leaving: HTMLElement,
    private readonly entering: HTMLElement,
    readonly plan: Plan,
    isBack: boolean,
  ) {
    super([
      [entering, plan.isOpaque ? onOwnGround(entering, plan.enter) : plan.enter],
      [leaving, plan.isOpaque ? onOwnGround(leaving, plan.exit) : plan.exit],
    ]);
    for (const page of [leaving, entering]) page.classList.add('ns-moving');
    (isBack === !!plan.isOlderOnTop ? entering : leaving).classList.add('ns-on-top');
  }

  override cancel(): void {
    super.cancel();
    for (const page of [this.leaving, this.entering]) page.classList.remove('ns-moving', 'ns-on-top');
  }
}
