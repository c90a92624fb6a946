/** What an app may say in nsweb.config, and the shape of each value. docs/settings.md describes them. */
import type { Look } from '../look.ts';
import { boolean, listOf, oneOf, type Shapes, string } from './shapes.ts';

export interface Settings {
  /** Which platform's markup, styles and widgets to use. Default: `'android'`. */
  look?: Look;
  /** Origins whose requests go through the development server, for servers that do not allow CORS. Default: none. */
  proxy?: string[];
  /** Make a build installable, and able to start offline. Default: `false`. */
  pwa?: boolean;
}

export const SHAPES: Shapes<Settings> = {
  look: oneOf('android', 'ios'),
  proxy: listOf(string),
  pwa: boolean,
};

export const SETTING_NAMES = Object.keys(SHAPES) as (keyof Settings)[];
