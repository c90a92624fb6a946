/** The web implementation of @nativescript-community/ui-label. */
import { FormattedString, Label as CoreLabel, Span } from '@nativescript/core';
import { elementOf } from '../../../platform/ui/core/view/element.ts';
import { type AnyColor, toColor } from '../../_shared/colors.ts';
import {
  colour,
  defineEvents,
  defineProperties,
  defineStyles,
  emit,
  plain,
} from '../../_shared/properties.ts';
import { unhonouredProperties } from '../../_shared/unhonoured.ts';

const ALIGNMENTS: Record<string, string> = {
  top: 'start',
  middle: 'safe center',
  center: 'safe center',
  bottom: 'end',
};
const DECORATIONS: Record<string, string> = { U: 'underline', S: 'line-through', STRIKE: 'line-through' };
const BLOCK = /^(P|DIV|LI|H\d|TR)$/;

export class Label extends CoreLabel {
  declare html?: string;
  declare linkColor: AnyColor;
  declare verticalTextAlignment?: string;

  constructor() {
    super();
    this.textWrap = true;
  }

  /** The markup is parsed in a document of its own, where nothing runs or loads, and only its text is taken. */
  showHtml(): void {
    const formatted = new FormattedString();
    const visit = (node: Node, inherited: object, link?: string): void => {
      if (node instanceof HTMLElement) {
        if (node.matches('script, style')) return;
        const href = node.getAttribute('href') ?? link;
        const own = {
          ...inherited,
          ...styleOf(node),
          ...(href && { color: toColor(this.linkColor), textDecoration: 'underline' }),
        };
        for (const child of node.childNodes) visit(child, own, href);
        if (node.tagName === 'BR' || (BLOCK.test(node.tagName) && node.nextSibling))
          formatted.spans.push(Object.assign(new Span(), { text: '\n' }));
      } else if (node instanceof Text) {
        const span = Object.assign(new Span(), inherited, { text: node.data });
        if (link) span.on('linkTap', () => emit(this, 'linkTap', { link }));
        formatted.spans.push(span);
      }
    };
    visit(new DOMParser().parseFromString(this.html ?? '', 'text/html').body, {});
    this.formattedText = formatted;
  }
}

function styleOf(element: HTMLElement): object {
  const { color, fontSize, fontWeight } = element.style;
  const wanted = {
    fontWeight: element.matches('b, strong, h1, h2, h3, h4') ? 'bold' : fontWeight,
    fontStyle: element.matches('i, em') && 'italic',
    textDecoration: DECORATIONS[element.tagName],
    color: toColor(element.getAttribute('color') ?? color),
    fontSize: parseFloat(element.getAttribute('size') ?? fontSize),
    fontFamily: element.getAttribute('face'),
  };
  return Object.fromEntries(Object.entries(wanted).filter(([, value]) => value));
}

defineEvents(Label, 'linkTap');
defineProperties(Label, { html: plain() }, (view) => view.showHtml());
defineStyles(Label, { linkColor: colour }, (view) => view.html && view.showHtml());
defineStyles(Label, { verticalTextAlignment: plain() }, (view) =>
  elementOf(view)!.style.setProperty('align-content', ALIGNMENTS[view.verticalTextAlignment!] ?? ''),
);

/** On iOS these choose how markup is drawn. */
export function enableIOSDTCoreText(): void {}

unhonouredProperties(Label, 'Label', 'autoFontSize minFontSize maxFontSize linkUnderline lineBreak');
