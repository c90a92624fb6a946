/** Android's values, styles and colours, chosen among their folders as a current, upright phone chooses them. */
import { basename, dirname } from 'node:path';
import {
  childrenOf,
  findFiles,
  readXml,
  type Resources,
  treeOf,
  type XmlElement,
} from './native-resources.ts';

export interface Style {
  /** By attribute, such as `colorAccent` or `android:background`. A style's own beat those that it inherits. */
  items: Record<string, string>;
  /** The first ancestor that the app does not define, such as `Theme.AppCompat.Light`. */
  base: string;
}

const PHONE = { api: 35, widthDip: 390, heightDip: 800 };
/** What holds for that phone, in Android's order of precedence. A number must not exceed the phone's. */
const QUALIFIERS: [pattern: RegExp, most?: number][] = [
  [/^ldltr$/],
  [/^sw(\d+)dp$/, PHONE.widthDip],
  [/^w(\d+)dp$/, PHONE.widthDip],
  [/^h(\d+)dp$/, PHONE.heightDip],
  [/^normal$/],
  [/^long$/],
  [/^notround$/],
  [/^port$/],
  [/^(?:not)?night$/],
  [/^\w*dpi$/],
  [/^v(\d+)$/, PHONE.api],
];
const SYSTEM_COLORS: Record<string, string | undefined> = {
  white: '#ffffff',
  black: '#000000',
  transparent: '#00000000',
  darker_gray: '#aaaaaa',
  background_light: '#ffffff',
  background_dark: '#000000',
  holo_blue_light: '#33b5e5',
  holo_blue_dark: '#0099cc',
  holo_blue_bright: '#00ddff',
  holo_green_light: '#99cc00',
  holo_green_dark: '#669900',
  holo_red_light: '#ff4444',
  holo_red_dark: '#cc0000',
  holo_orange_light: '#ffbb33',
  holo_orange_dark: '#ff8800',
  holo_purple: '#aa66cc',
};
/** References may run in a circle. */
const MAX_REFERENCES = 20;

/** How well a folder suits the phone, as a text that sorts; undefined if it does not. */
function rankOf(folder: string, isNight: boolean): string | undefined {
  const ranks = QUALIFIERS.map(() => 0);
  for (const qualifier of folder.split('-').slice(1)) {
    const at = QUALIFIERS.findIndex(([pattern]) => pattern.test(qualifier));
    if (at < 0 || qualifier === (isNight ? 'notnight' : 'night')) return undefined;
    const [pattern, most = 1] = QUALIFIERS[at];
    ranks[at] = Number(pattern.exec(qualifier)![1] ?? 1);
    if (ranks[at] > most) return undefined;
  }
  return ranks.map((rank) => String(rank).padStart(3, '0')).join();
}

/** Android puts alpha first, and CSS last. */
function cssColor(value: string | undefined): string | undefined {
  if (!value || !/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value)) return undefined;
  const digits = (value.length < 6 ? value.replace(/\w/g, '$&$&') : value).slice(1).toLowerCase();
  return `#${digits.slice(-6)}${digits.slice(0, -6).replace('ff', '')}`;
}

/** The colour that a selector has at rest, or that fills a shape or a list of layers. */
function plainColorOf(root: XmlElement | undefined): string | undefined {
  const isAtRest = ({ attributes }: XmlElement): boolean =>
    Object.entries(attributes).every(
      ([name, value]) => !name.includes(':state_') || (value === 'true') === name.endsWith(':state_enabled'),
    );
  return treeOf(root)
    .filter(isAtRest)
    .map(({ attributes }) => attributes['android:color'] ?? attributes['android:drawable'])
    .find(Boolean);
}

export class AndroidValues {
  /** By type and name, such as `color/ns_accent`. */
  private readonly values = new Map<string, () => string | undefined>();
  private readonly styles = new Map<string, XmlElement>();

  constructor(resources: Resources, isNight = false) {
    const worstFirst = findFiles(resources, 'Android/**/{values,color,drawable}{,-*}/*.xml')
      .filter((file) => !/\/src\/(debug|release|test|androidTest)\/res\/[^/]+\/[^/]+$/.test(file))
      .flatMap((file) => {
        const rank = rankOf(basename(dirname(file)), isNight);
        return rank ? [{ file, rank }] : [];
      })
      .sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank));
    for (const { file } of worstFirst) {
      const [type] = basename(dirname(file)).split('-');
      if (type === 'values') childrenOf(readXml(file)).forEach((entry) => this.add(entry));
      else this.values.set(`${type}/${basename(file, '.xml')}`, () => plainColorOf(readXml(file)));
    }
  }

  private add(entry: XmlElement): void {
    const { name, type = entry.name } = entry.attributes;
    if (type === 'style') this.styles.set(name, entry);
    else this.values.set(`${type}/${name}`, () => entry.text.trim());
  }

  /** `reference` is a style's name, with or without `@style/`. Undefined if the app has no such style. */
  style(reference: string | undefined): Style | undefined {
    const nameOf = (text = ''): string => text.trim().replace(/^@?(style\/)?/, '');
    const chain: XmlElement[] = [];
    let name = nameOf(reference);
    for (let style; (style = this.styles.get(name)) && !chain.includes(style);) {
      chain.unshift(style);
      // With no parent, `AppTheme.Dark` extends `AppTheme`.
      name = nameOf(style.attributes.parent ?? name.replace(/\.?[^.]*$/, ''));
    }
    const items = chain.flatMap(childrenOf).map(({ attributes, text }) => [attributes.name, text.trim()]);
    return chain.length > 0 ? { items: Object.fromEntries(items), base: name } : undefined;
  }

  /** Follows references to resources, and to the attributes of `theme`. One to a style is left as it is. */
  resolve(value: string | undefined, theme: Style['items'] = {}): string | undefined {
    for (let step = 0; step < MAX_REFERENCES; step++) {
      if (!value || !/^[@?]/.test(value) || /^@(\w+:)?style\//.test(value)) return value;
      if (value.startsWith('?')) value = theme[value.slice(1).replace('attr/', '')];
      else if (value === '@null') return SYSTEM_COLORS.transparent;
      else if (value.startsWith('@android:color/')) value = SYSTEM_COLORS[value.split('/')[1]];
      else value = this.values.get(value.slice(1))?.();
    }
    return undefined;
  }

  /** As `#rrggbb` or `#rrggbbaa`. */
  color(value: string | undefined, theme?: Style['items']): string | undefined {
    return cssColor(this.resolve(value, theme));
  }
}

/** A colour such as `@color/ns_primary` or `#ff3080c0`, as `#rrggbb`. */
export function androidColor(resources: Resources, reference: string | undefined): string | undefined {
  return new AndroidValues(resources).color(reference)?.slice(0, '#rrggbb'.length);
}
