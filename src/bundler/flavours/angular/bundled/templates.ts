/** Rewrites a template of an older Angular for the bundled one, and finds its faults before the browser would. */
import type { Element, Node, ParseSourceSpan } from '@angular/compiler';
import MagicString from 'magic-string';
import { type Place, UserError } from '../../../../project/user-error.ts';
import type { Era } from '../versions.ts';
import type { Compiler } from './packages.ts';

/** Otherwise `<template>` is an unknown element like any other, which shows its children. */
function isOldTemplate({ name, attrs }: Element, era: Era): boolean {
  const has = (prefix: string): boolean => attrs.some((attribute) => attribute.name.startsWith(prefix));
  return name === 'template' && (has('let-') || (era.angularTemplateTag && !has('*')));
}

function rewrite(source: string, compiler: Compiler, era: Era): string {
  const edited = new MagicString(source);
  const textOf = ({ start, end }: ParseSourceSpan): string => source.slice(start.offset, end.offset);
  const change = (span: ParseSourceSpan, find: RegExp, replacement: string): void => {
    const changed = textOf(span).replace(find, replacement);
    if (changed !== textOf(span)) edited.overwrite(span.start.offset, span.end.offset, changed);
  };
  // Blanked and not removed, so that a fault keeps its line.
  const blank = (span: ParseSourceSpan): void => change(span, /\S/g, ' ');

  function rewriteElement(element: Element): void {
    const { attrs, children, startSourceSpan, endSourceSpan } = element;
    if (isOldTemplate(element, era)) {
      edited.appendLeft(startSourceSpan.start.offset + 1, 'ng-');
      if (endSourceSpan?.start.offset !== startSourceSpan.start.offset && endSourceSpan)
        change(endSourceSpan, /template/, 'ng-template');
    }
    for (const { name: attribute, value, sourceSpan } of attrs) {
      // With no translations these did nothing, and now they call `$localize`.
      if (/^i18n(-|$)/.test(attribute)) blank(sourceSpan);
      else if (attribute === 'template') change(sourceSpan, /^template\s*=\s*(['"])\s*(\w+)/, '*$2=$1');
      else if (era.viewEngine && value.includes('{{')) change(sourceSpan, /^(android|ios):/, '');
      else change(sourceSpan, /^\[ngOutletContext\]/, '[ngTemplateOutletContext]');
    }
    children.forEach(visit);
  }

  function visit(node: Node): void {
    if (node instanceof compiler.Element) rewriteElement(node);
    // Today's renderer would put it in place of the `text` attribute.
    else if (node instanceof compiler.Text && era.angularBootstrap) blank(node.sourceSpan);
  }

  const options = { tokenizeBlocks: false, tokenizeLet: false };
  new compiler.HtmlParser().parse(source, '', options).rootNodes.forEach(visit);
  return edited.toString();
}

/** `place` is where the template starts. */
export function adaptTemplate(source: string, place: Place, compiler: Compiler, era: Era): string {
  const template = rewrite(source, compiler, era);
  const { errors } = compiler.parseTemplate(template, place.file);
  const error = errors?.find(({ level }) => level === compiler.ParseErrorLevel.ERROR);
  if (!error) return template;
  const cause = error.msg.replace(/ in \S+@\d+:\d+$/, '').replace(/\s+/g, ' ');
  throw new UserError(`This could not be compiled. Fix it: ${cause}`, {
    file: place.file,
    line: (place.line ?? 1) + error.span.start.line,
    column: place.line ? undefined : error.span.start.col + 1,
  });
}
