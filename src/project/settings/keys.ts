/** What an app may say in nsweb.config, and the shape of each value. docs/settings.md describes them. */
import type { Look } from '../look.ts';
import { boolean, either, fields, listOf, mapOf, oneOf, type Shapes, string, webAddress } from './shapes.ts';

/** By its path in the source folder, each page that a link may open, with the parameters that it may be given. */
export type ListedPages = Record<string, string[] | Record<string, 'string' | 'number' | 'boolean'>>;

export interface Settings {
  /** Which platform's markup, styles and widgets to use. Default: `'android'`. */
  look?: Look;
  /** What the app is told that it runs on. A device's also sets the look. Default: `'web'`. */
  platform?: 'web' | Look;
  /** Draw widgets as the look's device does, or in nsweb's own earlier style. Default: `'device'`. */
  drawing?: 'device' | 'classic';
  /** Origins whose requests go through the development server, for servers that do not allow CORS. Default: none. */
  proxy?: string[];
  /** Origins whose cookies are kept and sent back. Each must allow credentials by CORS. Default: none. */
  cookies?: string[];
  /**
   * Give each page an address, and return to it after a reload. A link opens only the listed `pages`,
   * and waits while a page of `waitAt`, such as the login, is in front. Default: `false`.
   */
  urls?: boolean | { pages?: ListedPages; waitAt?: string[] };
  /** How a wide window shows the app. Default: a column on a desktop, unless the app adapts to width. */
  desktop?: 'column' | 'fill';
  /** The language of the app's text, such as `'pt-BR'`. Default: the development region of Info.plist, or `'en'`. */
  lang?: string;
  /** For search engines and previews of links. Default: that of package.json. */
  description?: string;
  /** The colour of the browser's bars, and of the backdrop on a desktop. Default: that of the page in front. */
  themeColor?: string;
  /** Where the site is published. A preview of a link needs it to show the app's icon. Default: none. */
  siteUrl?: string;
  /** Make a build installable, and able to start offline. Default: `false`. */
  pwa?: boolean;
  /** What `--env.name=value` gives the app's webpack configuration. Default: none. */
  env?: Record<string, unknown>;
  /** Patterns of more files of the source folder to ship, so that the app can read them. Default: none. */
  files?: string[];
  /** The configuration of a Firebase web app. Default: the project in App_Resources. */
  firebase?: Record<string, string>;
  /** Where maps get their tiles, and whom they credit for them. Default: OpenStreetMap. */
  mapTiles?: { url?: string; attribution?: string };
}

export const SHAPES: Shapes<Settings> = {
  look: oneOf('android', 'ios'),
  platform: oneOf('web', 'android', 'ios'),
  drawing: oneOf('device', 'classic'),
  proxy: listOf(string),
  cookies: listOf(webAddress),
  urls: either(
    boolean,
    fields({
      pages: mapOf(either(mapOf(oneOf('string', 'number', 'boolean')), listOf(string))),
      waitAt: listOf(string),
    }),
  ),
  desktop: oneOf('column', 'fill'),
  lang: string,
  description: string,
  themeColor: string,
  siteUrl: webAddress,
  pwa: boolean,
  env: mapOf(() => undefined),
  files: listOf(string),
  firebase: mapOf(string),
  mapTiles: fields({ url: string, attribution: string }),
};

export const SETTING_NAMES = Object.keys(SHAPES) as (keyof Settings)[];
