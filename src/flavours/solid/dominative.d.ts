/** The little that nsweb uses of the app's own copy, which has no typings. */
declare module 'dominative' {
  export const scope: Record<string, unknown>;
  export function registerDOMElement(name: string, element: unknown): unknown;
  export function makeTweakable(element: unknown): unknown;
  export function makeLayout(viewClass: unknown): unknown;
  export function makeView(viewClass: unknown, options?: { childrenPolicy: string }): unknown;
}
