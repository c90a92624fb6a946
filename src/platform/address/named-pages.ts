/** The pages that can be opened by a name: a module's, a component's, or a navigator's own. */
import type { Frame, NavigationEntry } from '@nativescript/core';
import type { Revisitable } from '../ui/frame/revisit.ts';

/** Opens the component as the entry asks. Its `context` is the component's props. */
type Opener = (frame: Frame, entry: NavigationEntry) => void;

const namesOfComponents = new WeakMap<object, string>();
const openers = new Map<string, Opener>();

export function nameComponent(name: string, component: unknown, open: Opener): void {
  if (Object(component) !== component) return;
  namesOfComponents.set(component as object, name);
  openers.set(name, open);
}

/** As a path in the source folder, without its ending. */
export function pageName(moduleName: string): string {
  return moduleName.replace(/^[~.]?\/+|\.(xml|[jt]s|vue)$/g, '');
}

export function nameOfEntry({ moduleName, _visit }: Revisitable): string | undefined {
  return moduleName
    ? pageName(moduleName)
    : (_visit?.name ?? namesOfComponents.get(_visit?.component as object));
}

export function contextOfEntry({ context, _visit }: Revisitable): unknown {
  return _visit ? _visit.props : context;
}

export function openPage(frame: Frame, name: string, entry: NavigationEntry): void {
  const open = openers.get(name);
  const navigator = (frame.currentEntry as Revisitable | null)?._visit;
  if (navigator?.open) navigator.open(name, entry);
  else if (open) open(frame, entry);
  else frame.navigate({ ...entry, moduleName: name });
}
