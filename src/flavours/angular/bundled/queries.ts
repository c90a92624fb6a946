/**
 * Before 9, a query for one child was answered before `ngOnInit` unless the child lay under `*ngIf` or the like.
 * Today the app must say which it is, so such a query is made both ways, and the first to find the child sets it.
 */
import * as angular from '@angular/core';
import { ERA } from './era.ts';

type Query = (selector: unknown, options?: { static?: boolean }) => (prototype: object, name: string) => void;

function queryBothWays(query: Query, selector: unknown, options?: object): ReturnType<Query> {
  return (prototype, name) => {
    const answeredEarly = new WeakSet<object>();
    const ask = (isStatic: boolean, set: (this: Record<string, unknown>, child: unknown) => void): void => {
      const field = `${name}$${isStatic ? 'early' : 'late'}`;
      Object.defineProperty(prototype, field, { set });
      query(selector, { ...options, static: isStatic })(prototype, field);
    };
    ask(true, function (child) {
      if (child === undefined) return;
      answeredEarly.add(this);
      this[name] = child;
    });
    ask(false, function (child) {
      if (!answeredEarly.delete(this)) this[name] = child;
    });
  };
}

function timedAsBefore<Decorator extends object>(decorator: Decorator): Decorator {
  if (!ERA.viewEngine) return decorator;
  const query = decorator as Query;
  return new Proxy(decorator, {
    apply: (_target, _self, [selector, options]: Parameters<Query>) =>
      options?.static === undefined ? queryBothWays(query, selector, options) : query(selector, options),
  });
}

export const ViewChild = timedAsBefore(angular.ViewChild);
export const ContentChild = timedAsBefore(angular.ContentChild);
