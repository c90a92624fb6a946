/** PageTransition: the pages fade, while each view with a `sharedTransitionTag` flies to its twin on the other page. */
import type { View } from '@nativescript/core';
import { SharedTransition } from '@nativescript/core/ui/transition/shared-transition';
import { motionDuration } from '../../../engine/motion.ts';
import { flushLayout } from '../../../engine/scheduler.ts';
import { elementOf } from '../core/view/element.ts';
import { FadeTransition } from './fade-transition.ts';

function taggedIn(root: View, found = new Map<string, HTMLElement>()): Map<string, HTMLElement> {
  const element = elementOf(root);
  if (element && root.sharedTransitionTag && !root.sharedTransitionIgnore)
    found.set(root.sharedTransitionTag, element);
  root.eachChildView((child) => !!taggedIn(child, found));
  return found;
}

/** A copy flies, since the view itself would fade with its page, and be cut off by its scroller. */
function fly(from: HTMLElement, to: HTMLElement, timing: KeyframeAnimationOptions): Animation[] {
  const [start, end] = [from, to].map((element) => element.getBoundingClientRect());
  if (!start.width || !start.height || !end.width || !end.height) return [];
  const copy = Object.assign(to.cloneNode(true) as HTMLElement, { inert: true });
  copy.classList.add('ns-flying');
  Object.assign(copy.style, {
    position: 'fixed',
    left: `${end.x}px`,
    top: `${end.y}px`,
    zIndex: 1,
    translate: 'none',
    transformOrigin: '0 0',
  });
  const transform = `translate(${start.x - end.x}px, ${start.y - end.y}px) scale(${start.width / end.width}, ${start.height / end.height})`;
  const flight = document.body.appendChild(copy).animate({ transform: [transform, 'none'] }, timing);
  flight.onfinish = flight.oncancel = () => copy.remove();
  return [flight, ...[from, to].map((element) => element.animate({ opacity: [0, 0] }, timing))];
}

export class PageTransition extends FadeTransition {
  override flyShared(
    leaving: View,
    entering: View,
    durationMs: number,
    easing: string,
    isBack: boolean,
  ): void {
    flushLayout();
    const tell = (eventName: string): void =>
      SharedTransition.notifyEvent(eventName, {
        id: this.id,
        type: 'page',
        action: isBack ? 'dismiss' : 'present',
      });
    const targets = taggedIn(entering);
    const timing = { duration: motionDuration(durationMs), easing };
    tell(SharedTransition.startedEvent);
    const flights = [...taggedIn(leaving)].flatMap(([tag, from]) =>
      targets.has(tag) ? fly(from, targets.get(tag)!, timing) : [],
    );
    void Promise.allSettled(flights.map(({ finished }) => finished)).then(() =>
      tell(SharedTransition.finishedEvent),
    );
  }
}
