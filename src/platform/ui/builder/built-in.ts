/** The elements that markup can use without a namespace. Each module adds those that its markup names. */

export const builtInElements: Record<string, unknown> = {};

export function addElements(elements: object): void {
  Object.assign(builtInElements, elements);
}
