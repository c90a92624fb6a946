/** Tints a picture from another site, which may not serve as a mask without that site's permission. */
let lastId = 0;

function svg(tag: string, attributes: Record<string, string>, ...children: Element[]): Element {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  element.append(...children);
  return element;
}

export function tintByFilter(image: HTMLElement, color: string): void {
  const id = `ns-tint-${++lastId}`;
  const steps = [
    svg('feFlood', { 'flood-color': color }),
    svg('feComposite', { operator: 'in', in2: 'SourceAlpha' }),
  ];
  image.after(svg('svg', { width: '0', height: '0' }, svg('filter', { id }, ...steps)));
  image.style.filter = `url(#${id})`;
}
