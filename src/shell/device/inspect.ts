/** Describes the view at a point of the screen. */
import type { View, ViewBase } from '@nativescript/core';
import { SCALE } from '../../platform/platform/screen/index.ts';
import { elementOf, viewOf } from '../../platform/ui/core/view/element.ts';
import type { Inspection, Sides } from '../link.ts';
import { markupOf } from '../views.ts';

const SIDES = ['Top', 'Right', 'Bottom', 'Left'] as const;

function sidesOf(view: View, property: 'Margin' | 'Padding'): Sides {
  return SIDES.map((side) => (view[`effective${property}${side}`] || 0) / SCALE) as Sides;
}

/** The browser's search passes over views that take no touches. */
function untouchableIn(view: ViewBase, x: number, y: number): ViewBase {
  let found: ViewBase | undefined;
  view.eachChild((child) => {
    const element = elementOf(child);
    if (!element) return true;
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const { pointerEvents, visibility } = getComputedStyle(element);
    const isUnder = x >= left && x < right && y >= top && y < bottom;
    if (isUnder && pointerEvents === 'none' && visibility === 'visible') found = child;
    return true;
  });
  return found ? untouchableIn(found, x, y) : view;
}

function lineage(view: ViewBase | undefined): ViewBase[] {
  return view ? [view, ...lineage(view.parent)] : [];
}

export function inspect(x: number, y: number): Inspection | undefined {
  let element = document.elementFromPoint(x, y);
  while (element && !viewOf(element)) element = element.parentElement;
  if (!element) return undefined;
  const hit = viewOf(element)!;
  const view = untouchableIn(hit, x, y) as View;
  const views = lineage(view);
  const written = views.find(markupOf);
  const markup = written && markupOf(written);
  return {
    type: view.typeName,
    id: view.id,
    // Core gives the system's classes to every view that has one of its own. They are of use on a root.
    classes: view.parent ? (view.className?.match(/\S+/g) ?? []) : [...view.cssClasses],
    box: (view === hit ? element : elementOf(view)!).getBoundingClientRect(),
    margin: sidesOf(view, 'Margin'),
    padding: sidesOf(view, 'Padding'),
    source: markup && { place: `${markup.file}:${markup.line}`, isOwn: written === view },
    path: views
      .slice(1)
      .map(({ typeName }) => typeName)
      .reverse(),
  };
}
