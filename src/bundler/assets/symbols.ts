/** Draws a system image, such as `sys://star.fill`, with the nearest of Lucide's icons. Apple's own may not be used. */
import { createRequire } from 'node:module';
import type { Drawing } from './vector-drawable.ts';

interface IconSet {
  icons: Record<string, { body: string } | undefined>;
  aliases: Record<string, { parent: string } | undefined>;
}

const SIZE_DIP = 24;
/** iOS's tint, which an untinted symbol has. */
const COLOR = '#007aff';

/** Where Apple's or Android's word is not Lucide's. */
const WORDS: Record<string, string> = {
  add: 'plus',
  'arrow.clockwise': 'rotate-cw',
  'arrow.counterclockwise': 'rotate-ccw',
  'arrow.triangle.2.circlepath': 'refresh-cw',
  backward: 'rewind',
  bag: 'shopping-bag',
  bolt: 'zap',
  'bubble.left': 'message-square',
  'bubble.right': 'message-square',
  call: 'phone',
  cart: 'shopping-cart',
  'chart.bar': 'chart-column',
  checkmark: 'check',
  'chevron.backward': 'chevron-left',
  'chevron.forward': 'chevron-right',
  creditcard: 'credit-card',
  delete: 'trash-2',
  doc: 'file',
  'doc.on.doc': 'copy',
  'doc.text': 'file-text',
  edit: 'pencil',
  envelope: 'mail',
  exclamationmark: 'alert',
  'eye.slash': 'eye-off',
  forward: 'fast-forward',
  gallery: 'image',
  gear: 'settings',
  gearshape: 'settings',
  'hand.thumbsdown': 'thumbs-down',
  'hand.thumbsup': 'thumbs-up',
  'line.3.horizontal': 'menu',
  'line.3.horizontal.decrease': 'list-filter',
  'line.horizontal.3': 'menu',
  'list.bullet': 'list',
  location: 'navigation',
  magnifyingglass: 'search',
  mappin: 'map-pin',
  message: 'message-circle',
  paperplane: 'send',
  person: 'user',
  'person.2': 'users',
  'person.3': 'users',
  'person.crop': 'user',
  photo: 'image',
  preferences: 'settings',
  qrcode: 'qr-code',
  questionmark: 'help',
  'slider.horizontal.3': 'sliders-horizontal',
  speaker: 'volume-2',
  'speaker.slash': 'volume-x',
  'square.and.arrow.down': 'download',
  'square.and.arrow.up': 'share',
  'square.and.pencil': 'square-pen',
  'square.grid.2x2': 'layout-grid',
  stop: 'square',
  tray: 'inbox',
  xmark: 'x',
};

/** From the whole name down to its first word. Each is tried with its frame, such as `circle`, and then without. */
function candidatesFor(symbol: string): string[] {
  const words = symbol
    .replace(/^ic_(menu|media|input|dialog)_/, '')
    .split(/[._]/)
    .filter((word) => word !== 'fill');
  const frame =
    words.length > 1 && /^(circle|square|triangle)$/.test(words.at(-1)!) ? words.pop() : undefined;
  return words.flatMap((_, dropped) => {
    const kept = words.slice(0, words.length - dropped);
    const name = Object.hasOwn(WORDS, kept.join('.')) ? WORDS[kept.join('.')] : kept.join('-');
    return frame ? [`${frame}-${name}`, `${name}-${frame}`, name] : [name];
  });
}

export function drawSymbol(symbol: string): Drawing | undefined {
  const { icons, aliases } = createRequire(import.meta.url)('@iconify-json/lucide/icons.json') as IconSet;
  const body = candidatesFor(symbol)
    .map((name) => icons[aliases[name]?.parent ?? name]?.body)
    .find(Boolean);
  if (!body) return undefined;
  // Filling an icon of several strokes would blot the inner ones out.
  const isFilled =
    symbol.endsWith('.fill') &&
    body.match(/<(path|circle|rect)/g)?.length === 1 &&
    !/ d="[^"]+[Mm]/.test(body);
  const shown = isFilled ? body.replaceAll('fill="none"', 'fill="currentColor"') : body;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${SIZE_DIP}" height="${SIZE_DIP}" viewBox="0 0 24 24" color="${COLOR}">${shown}</svg>`;
  return { svg, width: SIZE_DIP, height: SIZE_DIP };
}
