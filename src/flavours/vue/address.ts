/** With the setting `urls`, joins vue-router 3 or 4 to the address bar, and to Back. */
import type { View } from '@nativescript/core';
import { PageBase } from '@nativescript/core/ui/page/page-common';
import { holdHistory, offerBack } from '../../engine/back/back-stack.ts';
import { type Address, joinRouter, startingTrail } from '../../platform/address/router.ts';
import { elementOf } from '../../platform/ui/core/view/element.ts';

interface Route {
  fullPath: string;
  matched: { instances: { default?: { $el?: { nativeView?: View } } | null } }[];
}

/** Version 4's history in memory. */
interface MemoryHistory {
  push(...args: unknown[]): void;
  go(steps: number, ...args: unknown[]): void;
}

interface Router {
  /** Version 4 has it in a ref. */
  currentRoute: Route & { value?: Route };
  options: { history?: MemoryHistory };
  /** Version 3's. */
  history?: { index: number };
  resolve(url: string): Route & { route?: Route };
  push(url: string): Promise<unknown> | undefined;
  back(): void;
  afterEach(hook: () => void): void;
}

function currentRoute({ currentRoute: route }: Router): Route {
  return route.value ?? route;
}

/** Version 4 does not tell how far its history has come, so its moves are counted. */
function positionIn(router: Router): () => number {
  const { history } = router.options;
  if (!history) return () => Math.max(router.history?.index ?? 0, 0);
  const { push, go } = history;
  let position = 0;
  let last = 0;
  history.push = (...args) => {
    last = ++position;
    push.apply(history, args);
  };
  history.go = (steps, ...args) => {
    position = Math.min(Math.max(position + steps, 0), last);
    go.call(history, steps, ...args);
  };
  return () => position;
}

async function open(router: Router, url: string): Promise<void> {
  const resolved = router.resolve(url);
  if ((resolved.route ?? resolved).matched.length === 0) throw new Error(`No route has ${url}.`);
  // Version 3 rejects when a guard redirects.
  await router.push(url)?.catch(() => {});
}

export function followRouter<Given extends Router>(router: Given): Given {
  const address: Address = joinRouter({
    open: (url) => open(router, url),
    url: () => currentRoute(router).fullPath,
  });
  const trail = startingTrail();
  const position = positionIn(router);
  const nowhere = document.createElement('div');
  offerBack({
    get element() {
      const view = currentRoute(router).matched[0]?.instances.default?.$el?.nativeView;
      // A route that is a page has its Frame's history.
      return (view && !(view instanceof PageBase) && elementOf(view.parent ?? view)) || nowhere;
    },
    steps: position,
    goBack: () => router.back(),
  });
  // A moment later, when the route's view is there.
  const later = (work: () => void): void =>
    void holdHistory(new Promise((resolve) => setTimeout(resolve)).then(work));
  const show = (): void => later(() => address.show(currentRoute(router).fullPath));
  router.afterEach(show);
  // After the app's own first navigation, which would otherwise cancel the link's.
  later(() => trail.length > 0 && address.retrace(trail));
  show();
  return router;
}
