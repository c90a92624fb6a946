/** Material's ink, which spreads from where an element is pressed. */
import { ENDLESS } from './activity.ts';
import { motionDuration } from './motion.ts';
import './ripple.css';

const SPREAD_MS = 250;

function spread({ target, clientX, clientY }: PointerEvent): void {
  const element = (target as Element).closest('.ns-ripple');
  if (!element) return;
  const { left, top, width, height } = element.getBoundingClientRect();
  const circle = (radius: number): string => `circle(${radius}px at ${clientX - left}px ${clientY - top}px)`;
  const ink = getComputedStyle(element).getPropertyValue('--ns-ink-opacity') || 0.12;
  // It shows a quick tap too, and moves nothing, so no one need wait for it.
  element.animate(
    { clipPath: [circle(0), circle(Math.hypot(width, height))], opacity: [Number(ink), Number(ink)] },
    { pseudoElement: '::after', duration: motionDuration(SPREAD_MS), easing: 'ease-out', id: ENDLESS },
  );
}

export function setRipple(element: Element, hasRipple = true): void {
  element.classList.toggle('ns-ripple', hasRipple);
  document.addEventListener('pointerdown', spread, { capture: true, passive: true });
}
