/** The platform that an app is told it runs on, and the look that goes with it. */
import type { Look } from './look.ts';
import type { Settings } from './settings/keys.ts';
import { UserError } from './user-error.ts';

export type Platform = 'web' | Look;

/** What chooses among an app's files. */
export interface Target {
  look: Look;
  platform: Platform;
}

export function parsePlatform(value: string | undefined): Platform | undefined {
  if (value === undefined || value === 'web' || value === 'android' || value === 'ios') return value;
  throw new UserError(`There is no platform "${value}". Use web, android or ios.`);
}

/** A device's platform has its own look. `options` are the command's, and are among the `settings` too. */
export function targetOf(settings: Settings, options: Settings): Target {
  const { platform = 'web', look = 'android' } = settings;
  if (platform === 'web') return { platform, look };
  if (options.look && !options.platform) return { platform: look, look };
  if (look !== platform && settings.look && !options.platform === !options.look)
    throw new UserError(
      `The platform ${platform} cannot have the ${look} look. Give only the platform, which sets the look.`,
    );
  return { platform, look: platform };
}
