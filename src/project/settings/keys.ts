/** What an app may say in nsweb.config, and the shape of each value. docs/settings.md describes them. */
import type { Look } from '../look.ts';
import { boolean, fields, listOf, mapOf, oneOf, type Shapes, string, webAddress } from './shapes.ts';

export interface Settings {
  /** Which platform's markup, styles and widgets to use. Default: `'android'`. */
  look?: Look;
  /** Origins whose requests go through the development server, for servers that do not allow CORS. Default: none. */
  proxy?: string[];
  /** Origins whose cookies are kept and sent back. Each must allow credentials by CORS. Default: none. */
  cookies?: string[];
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
  proxy: listOf(string),
  cookies: listOf(webAddress),
  pwa: boolean,
  env: mapOf(() => undefined),
  files: listOf(string),
  firebase: mapOf(string),
  mapTiles: fields({ url: string, attribution: string }),
};

export const SETTING_NAMES = Object.keys(SHAPES) as (keyof Settings)[];
