/** An element that stands in for a `textarea`, and unlike one can hold styled spans. */
import { createElement } from '../../../engine/dom.ts';

function placeAt(area: HTMLElement, offset: number): [Node, number] {
  const texts = document.createTreeWalker(area, NodeFilter.SHOW_TEXT);
  for (let node; (node = texts.nextNode() as Text | null); offset -= node.length)
    if (offset <= node.length) return [node, offset];
  return [area, area.childNodes.length];
}

export function createRichArea(): HTMLTextAreaElement {
  const area = createElement('div', 'ns-view ns-text-view ns-rich');
  const setReadOnly = (isReadOnly: boolean): void => {
    area.contentEditable = isReadOnly ? 'false' : 'plaintext-only';
    area.role = isReadOnly ? null : 'textbox';
    area.ariaMultiLine = isReadOnly ? null : 'true';
  };
  setReadOnly(false);
  return Object.defineProperties(area, {
    value: {
      get: () => area.textContent,
      set: (text: string) => {
        area.textContent = text;
      },
    },
    placeholder: { get: () => area.getAttribute('placeholder') ?? '' },
    readOnly: { get: () => !area.isContentEditable, set: setReadOnly },
    setSelectionRange: {
      value: (start: number, end: number) =>
        getSelection()!.setBaseAndExtent(...placeAt(area, start), ...placeAt(area, end)),
    },
  }) as HTMLElement as HTMLTextAreaElement;
}
