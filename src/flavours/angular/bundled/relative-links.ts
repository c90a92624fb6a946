/** Gives the router's links the meaning that they had before 11. */
import type { ActivatedRouteSnapshot, Router, UrlCreationOptions } from '@angular/router';

/**
 * A last route with an empty path, such as a lazy module's first, took itself to be too deep in the URL: by the number of
 * segments before those of the route above it. So many of a link's `..` therefore led nowhere.
 */
function idleStepsAt(route: ActivatedRouteSnapshot): number {
  const consumes = (start: ActivatedRouteSnapshot): boolean =>
    start.url.length > 0 || start.children.some(consumes);
  if (consumes(route)) return 0;
  const above = route.pathFromRoot.slice(
    0,
    route.pathFromRoot.findLastIndex(({ url }) => url.length > 0) + 1,
  );
  // A named outlet starts a group of segments of its own.
  const start = above.findLastIndex(
    ({ outlet, parent }) => outlet !== 'primary' || (parent?.children.length ?? 0) > 1,
  );
  return above.slice(Math.max(start, 0), -1).reduce((count, { url }) => count + url.length, 0);
}

export function resolveLinksAsBefore(router: Router): void {
  const createUrlTree = router.createUrlTree.bind(router);
  router.createUrlTree = (
    [first, ...rest],
    options: UrlCreationOptions & { preserveQueryParams?: boolean } = {},
  ) => {
    const steps = options.relativeTo?.snapshot ? idleStepsAt(options.relativeTo.snapshot) : 0;
    const path =
      typeof first === 'string' && first.startsWith('..') && steps > 0
        ? first.replace(new RegExp(`^(\\.\\.(/|$)){1,${steps}}`), './')
        : (first as unknown);
    const queryParamsHandling = options.preserveQueryParams ? 'preserve' : options.queryParamsHandling;
    return createUrlTree(path === undefined ? [] : [path, ...rest], { ...options, queryParamsHandling });
  };
}
