/** `@nativescript/unit-test-runner/testing`. As on a device, these raise a view's events and touch no screen. */
import {
  ContentView,
  type EditableTextBase,
  Frame,
  type GestureEventData,
  GestureTypes,
  type LayoutBase,
  View,
} from '@nativescript/core';
import { flushLayout } from '../../engine/scheduler.ts';
import { later } from './run.ts';

export { createHost as createVitestHostPage } from './run.ts';

const DEFAULT_WAIT_MS = 5_000;
const DEFAULT_INTERVAL_MS = 50;

const mounted = new Set<() => Promise<void>>();
let testHost: ContentView | undefined;

/** A host was a layout in nsweb's first releases, and tests may count its children. */
class DefaultHost extends ContentView {
  getChildrenCount(): number {
    return this.content ? 1 : 0;
  }

  getChildAt(index: number): View | undefined {
    return index === 0 ? this.content : undefined;
  }
}

export function setTestHost(view: ContentView): void {
  testHost = view;
}

export async function getTestHost(): Promise<ContentView> {
  if (!testHost) (Frame.topmost().currentPage.content as LayoutBase).addChild((testHost = new DefaultHost()));
  return testHost;
}

export function unmountAll(): void {
  for (const unmount of mounted) void unmount();
}

export function nextRenderPass(): Promise<void> {
  return new Promise((resolve) => later(() => resolve(flushLayout())));
}

export async function waitUntil(
  condition: () => unknown,
  {
    timeout = DEFAULT_WAIT_MS,
    interval = DEFAULT_INTERVAL_MS,
    message,
  }: { timeout?: number; interval?: number; message?: string } = {},
): Promise<void> {
  for (let waited = 0; !condition(); waited += interval) {
    if (waited >= timeout) throw new Error(message ?? `The condition did not hold within ${timeout} ms.`);
    await new Promise((resolve) => later(resolve, interval));
  }
}

export async function waitForLayout(view: View, timeout?: number): Promise<void> {
  await nextRenderPass();
  await waitUntil(() => view.isLoaded && view.isLayoutValid, {
    timeout,
    message: `${view} was not laid out. Mount it first.`,
  });
}

/** It takes the place of the view before it, and unless told otherwise is taken away again when its test ends. */
export async function mount<T extends View>(
  source: T | (() => T),
  { autoUnmount = true, timeout }: { autoUnmount?: boolean; timeout?: number } = {},
): Promise<{ view: T; host: ContentView; unmount(): Promise<void> }> {
  const view = typeof source === 'function' ? source() : source;
  if (!(view instanceof View))
    throw new TypeError(
      'As on a device, mount takes a View or a function that makes one. Have the framework render a component first, ' +
        'as in Vue 3 with mount(createApp(Component).mount().$el.nativeView).',
    );
  const host = await getTestHost();
  const unmount = (): Promise<void> => {
    mounted.delete(unmount);
    if (host.content === view) host.content = null!;
    return nextRenderPass();
  };
  if (autoUnmount) mounted.add(unmount);
  host.content = view;
  await waitForLayout(view, timeout);
  return { view, host, unmount };
}

function gesture(eventName: 'tap' | 'doubleTap' | 'longPress'): (view: View) => Promise<void> {
  return (view) => {
    const type = GestureTypes[eventName];
    const event = {
      eventName,
      type,
      view,
      object: view,
      ios: undefined,
      android: undefined,
    } as GestureEventData;
    // A button's `tap` is a plain event.
    view.notify(event);
    for (const { callback, context } of view.getGestureObservers(type) ?? []) callback.call(context, event);
    return nextRenderPass();
  };
}

export const tap = gesture('tap');
export const doubleTap = gesture('doubleTap');
export const longPress = gesture('longPress');

export function enterText(field: EditableTextBase, text: string): Promise<void> {
  field.text = text;
  return nextRenderPass();
}

export function returnPress(field: View): Promise<void> {
  field.notify({ eventName: 'returnPress', object: field });
  return nextRenderPass();
}
