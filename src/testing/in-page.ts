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

/** A view must match every field that is given: a string as a whole, and a regular expression anywhere. */
export interface ViewQuery {
  /** The view's `text` as the app set it, before any `text-transform`. If no view has it: a title, a tab or the like. */
  text?: string | RegExp;
  id?: string | RegExp;
  testID?: string | RegExp;
  /** As in a stylesheet, such as `Button`. */
  type?: string | RegExp;
}

type Sent = string | [source: string, flags: string];

/** Playwright runs this function's source in the page, so it can use nothing from outside it. */
export function viewSelectorEngine(): { queryAll(root: ParentNode, query: string): Element[] } {
  return {
    queryAll(root, query) {
      const { text, id, testID, type } = JSON.parse(query) as Record<string, Sent | undefined>;
      const matches = (wanted: Sent | undefined, value: unknown): boolean =>
        wanted === undefined ||
        (typeof wanted === 'string'
          ? String(value ?? '') === wanted
          : value != null && new RegExp(...wanted).test(String(value)));
      // Pages in a frame's history, and whatever lies under a modal, are inert.
      const elements = [...root.querySelectorAll('*')];
      const views = elements.filter((element) => {
        const view = globalThis.__nsweb?.viewOf(element);
        return (
          view &&
          !element.closest('[inert]') &&
          matches(text, view.text) &&
          matches(id, view.id) &&
          matches(testID, view.testID) &&
          (typeof type === 'string'
            ? [view.cssType, view.typeName.toLowerCase()].includes(type.toLowerCase())
            : matches(type, view.typeName))
        );
      });
      if (views.length > 0 || text === undefined || (id ?? testID ?? type) !== undefined) return views;

      // Text that a widget draws for itself: a bar's title, a tab, a segment, a menu's item or a dialog.
      const isOfTextView = (element: Element | null): boolean => {
        const view = element && globalThis.__nsweb?.viewOf(element);
        return view ? view.text !== undefined : !!element && isOfTextView(element.parentElement);
      };
      const ownText = ({ childNodes }: Element): string | undefined =>
        [...childNodes].find((node) => node instanceof Text && node.data)?.textContent ?? undefined;
      return elements.filter(
        (element) =>
          ownText(element) !== undefined &&
          matches(text, ownText(element)) &&
          !element.closest('[inert], [aria-hidden=true]') &&
          element.checkVisibility() &&
          !isOfTextView(element),
      );
    },
  };
}
