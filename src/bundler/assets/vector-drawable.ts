/** Turns Android's vector drawable into SVG. */
import { escapeHtml } from '../site/escape-html.ts';

export interface Drawing {
  svg: string;
  /** In dips. */
  width: number;
  height: number;
}

type Attributes = Record<string, string | undefined>;

const TAG = /<(\/?)([\w:-]+)((?:\s+[\w:-]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(\/?)>/g;

function attributesOf(text: string): Attributes {
  return Object.fromEntries(
    [...text.matchAll(/(?:\w+:)?(\w+)\s*=\s*(["'])([^]*?)\2/g)].map(([, name, , value]) => [name, value]),
  );
}

function element(tag: string, attributes: Attributes): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `<${tag}${given.map(([name, value]) => ` ${name}="${escapeHtml(value!)}"`).join('')}>`;
}

/** Android puts alpha first. A colour of the theme's is taken for black. */
function colorOf(value: string | undefined, named: Record<string, string>): string | undefined {
  const color = value?.startsWith('@color/') ? named[value.slice('@color/'.length)] : value;
  if (color?.startsWith('#')) return color.replace(/^#(.)(.{3})$|^#(..)(.{6})$/, '#$2$1$4$3');
  return value && (/^@android:color\/(white|transparent)$/.exec(value)?.[1] ?? 'black');
}

function transformOf({
  pivotX = '0',
  pivotY = '0',
  translateX = '0',
  translateY = '0',
  rotation = '0',
  scaleX = '1',
  scaleY = '1',
}: Attributes): string {
  const [x, y] = [Number(pivotX), Number(pivotY)];
  return `translate(${x + Number(translateX)} ${y + Number(translateY)}) rotate(${rotation}) scale(${scaleX} ${scaleY}) translate(${-x} ${-y})`;
}

/** Undefined for any other kind of drawable. `colors` are the app's, by name. */
export function drawingOf(xml: string, colors: Record<string, string> = {}): Drawing | undefined {
  const tags = [...xml.replace(/<!--[^]*?-->/g, '').matchAll(TAG)];
  if (tags[0]?.[2] !== 'vector') return undefined;
  const root = attributesOf(tags[0][3]);
  const paint = (color?: string): string => (color ? colorOf(root.tint ?? color, colors)! : 'none');
  // What each open group must close: a clip applies to the rest of its group.
  const closers = [''];
  const body = tags.slice(1).map(([, isEnd, tag, text, isEmpty], index) => {
    const own = attributesOf(text);
    if (tag === 'group' && isEnd) return closers.pop();
    if (isEnd) return '';
    if (tag === 'group' && !isEmpty) {
      closers.push('</g>');
      return element('g', { transform: transformOf(own) });
    }
    if (tag === 'clip-path') {
      closers.push(`${closers.pop()}</g>`);
      return `<clipPath id="c${index}">${element('path', { d: own.pathData })}</path></clipPath><g clip-path="url(#c${index})">`;
    }
    if (tag !== 'path') return '';
    return `${element('path', {
      d: own.pathData,
      fill: paint(own.fillColor),
      'fill-opacity': own.fillAlpha,
      'fill-rule': own.fillType?.toLowerCase(),
      stroke: paint(own.strokeColor),
      'stroke-opacity': own.strokeAlpha,
      'stroke-width': own.strokeWidth ?? '0',
      'stroke-linecap': own.strokeLineCap,
      'stroke-linejoin': own.strokeLineJoin,
    })}</path>`;
  });
  const [width, height] = [root.width, root.height].map((length) => parseFloat(length ?? '') || 24);
  const start = element('svg', {
    xmlns: 'http://www.w3.org/2000/svg',
    width: String(width),
    height: String(height),
    viewBox: `0 0 ${root.viewportWidth} ${root.viewportHeight}`,
    opacity: root.alpha,
  });
  return { svg: `${start}${body.join('')}${closers.join('')}</svg>`, width, height };
}
