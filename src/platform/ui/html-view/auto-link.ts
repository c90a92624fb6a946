/** Makes links of the bare web and mail addresses in a piece of HTML. */
const ADDRESS = /((?:https?:\/\/|\bwww\.)[^\s<>"]*[^\s<>".,;:!?)']|\b[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+)/i;

function linkTo(address: string): HTMLElement {
  const scheme = /^https?:/i.test(address) ? '' : /^www\./i.test(address) ? 'http://' : 'mailto:';
  return Object.assign(document.createElement('a'), { href: scheme + address, textContent: address });
}

export function linkAddresses(parent: Node): void {
  for (const node of Array.from(parent.childNodes)) {
    if (node instanceof Text)
      node.replaceWith(...node.data.split(ADDRESS).map((part, index) => (index % 2 ? linkTo(part) : part)));
    else if (node.nodeName !== 'A') linkAddresses(node);
  }
}
