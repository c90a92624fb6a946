/** The names that are replaced by values as the app is bundled. */
import { envVariables } from '../project/env.ts';
import { SETTING_NAMES } from '../project/settings/keys.ts';
import type { Context } from './context.ts';
import { hasPixelLengths } from './site/pixel-lengths.ts';

export function defines(context: Context): Record<string, string> {
  const { project, additions, isDev, tests } = context;
  const values = {
    __WEB__: true,
    __ANDROID__: project.platform === 'android',
    __IOS__: project.platform === 'ios',
    __APPLE__: project.platform === 'ios',
    __VISIONOS__: false,
    __DEV__: isDev || !!tests,
    __TEST__: false,
    __CI__: !!process.env.CI,
    __NS_DEV_HOST_IPS__: [],
    __COMMONJS__: false,
    __NS_WEBPACK__: false,
    __NS_ENV_VERBOSE__: false,
    __CSS_PARSER__: 'rework',
    __UI_USE_XML_PARSER__: true,
    __UI_USE_EXTERNAL_RENDERER__: false,
    __NSWEB_PLATFORM__: project.platform,
    __NSWEB_LOOK__: project.look,
    __NSWEB_APP_ID__: project.id,
    __NSWEB_HAS_PIXEL_LENGTHS__: hasPixelLengths(context),
    // One by one, so that a site holds only those that its code reads.
    ...Object.fromEntries(
      SETTING_NAMES.map((name) => [`__NSWEB_SETTINGS__.${name}`, project.settings[name]]),
    ),
    // Only those that code names end up in the bundle, as with NativeScript's own bundlers.
    ...Object.fromEntries(
      envVariables(project, isDev).map(([name, value]) => [`process.env.${name}`, value]),
    ),
  };
  return {
    ...Object.fromEntries(
      Object.entries(values).map(([name, value]) => [name, String(JSON.stringify(value))]),
    ),
    ...additions.defines,
  };
}
