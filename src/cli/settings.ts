/** The settings that a command's options give. */
import { parseLook } from '../project/look.ts';
import { parsePlatform } from '../project/platform.ts';
import type { Settings } from '../project/settings/keys.ts';
import type { Values } from './commands.ts';

export function settingsIn({ look, platform, proxy, pwa, env, urls }: Values): Settings {
  return {
    look: parseLook(look),
    platform: parsePlatform(platform),
    proxy: proxy?.split(','),
    pwa,
    env,
    urls,
  };
}
