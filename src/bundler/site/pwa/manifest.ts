/** The web app manifest, and the icons that it names. */
import { readFileSync } from 'node:fs';
import { findIcon, type Icon } from '../../../project/identity/icons.ts';
import { displayName } from '../../../project/identity/name.ts';
import { findSplash } from '../../../project/identity/splash.ts';
import type { Context } from '../../context.ts';
import { escapeHtml } from '../escape-html.ts';
import { descriptionOf, themeColorOf } from '../html.ts';

/** For a home screen, and for a splash screen. */
const ICON_SIZES_PX = [192, 512];
/** Chromium installs no app whose icons are all smaller. */
const MIN_ICON_PX = 144;

export interface Manifest {
  name: string;
  description?: string;
  theme_color?: string;
  background_color?: string;
  start_url: string;
  scope: string;
  display: string;
  icons: { src: string; sizes: string; type: string }[];
}

/** Adds a file to the site, and gives its hashed name. */
type AddAsset = (name: string, source: string | Uint8Array) => string;

function initialIcon(name: string): string {
  const [initial = ''] = name.toUpperCase();
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 512 512" width="512" height="512">
<rect width="512" height="512" rx="112" fill="#3c5afd"/>
<text x="256" y="356" font-family="sans-serif" font-size="280" text-anchor="middle" fill="#fff">${escapeHtml(initial)}</text>
</svg>`;
}

export function manifestOf({ project, logger }: Context, addAsset: AddAsset): Manifest {
  const name = displayName(project);
  const found = ICON_SIZES_PX.map((size) => findIcon(project, size)).filter(
    (icon, index, all): icon is Icon =>
      !!icon && icon.size >= MIN_ICON_PX && icon.file !== all[index - 1]?.file,
  );
  const icons = found.map(({ file, size }) => ({
    src: addAsset(`icon-${size}.png`, readFileSync(file)),
    sizes: `${size}x${size}`,
    type: 'image/png',
  }));
  if (icons.length === 0) {
    logger.warn(
      `App_Resources has no launcher icon of ${MIN_ICON_PX} pixels or more, so the app's initial stands in. ` +
        'Make the icons with "ns resources generate icons".',
    );
    icons.push({ src: addAsset('icon.svg', initialIcon(name)), sizes: 'any', type: 'image/svg+xml' });
  }
  const colors = { theme_color: themeColorOf(project), background_color: findSplash(project)?.color };
  return {
    name,
    description: descriptionOf(project),
    ...colors,
    start_url: './',
    scope: './',
    display: 'standalone',
    icons,
  };
}
