/** What the running app offers to tests, and the selector engine that finds views with it. */

export interface View {
  id?: string;
  testID?: string;
  text?: unknown;
  title?: unknown;
  typeName: string;
  cssType?: string;
}

declare global {
  /** Set by the platform as the app starts. */
  var __nsweb: {
    isAtRest(): boolean;
    flushLayout(): void;
    layoutPassCount(): number;
    viewOf(element: Element): View | undefined;
  };
  /** In development: the calls in a stack trace, at the lines of the app's own files. */
  var __nswebTrace: ((stack: string) => Promise<string[]>) | undefined;
}

/** A view must match every field that is given. */
export interface ViewQuery {
  /** The view's whole `text` as the app set it, before any `text-transform`. */
  text?: string;
  id?: string;
  testID?: string;
  /** As in a stylesheet, such as `Button`. */
  type?: string;
}

/** Playwright runs this function's source in the page, so it can use nothing from outside it. */
export function viewSelectorEngine(): { queryAll(root: ParentNode, query: string): Element[] } {
  return {
    queryAll(root, query) {
      const { text, id, testID, type } = JSON.parse(decodeURIComponent(query)) as ViewQuery;
      return [...root.querySelectorAll('*')].filter((element) => {
        const view = globalThis.__nsweb?.viewOf(element);
        return (
          view &&
          // Pages in a frame's history, and whatever lies under a modal, are inert.
          !element.closest('[inert]') &&
          (text === undefined || String(view.text ?? '') === text) &&
          (id === undefined || view.id === id) &&
          (testID === undefined || view.testID === testID) &&
          (type === undefined || [view.cssType, view.typeName.toLowerCase()].includes(type.toLowerCase()))
        );
      });
    },
  };
}
